#!/usr/bin/env python3
"""Prints a random Julia program. The same seed gives the same program.

The program ends, catches its own errors, and prints the same text on each run.
"""

import argparse
import random
import re
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import random_grammar as grammar

# Calls are left out once a function would run about this many expressions.
MAX_COST = 3000
# The largest `$digit`, which bounds every loop and recursion.
MAX_REPEATS = 4


@dataclass(frozen=True)
class Variable:
    name: str
    kind: str
    assignable: bool = True
    is_global: bool = False


@dataclass(frozen=True)
class Function:
    # Templates of calls, such as `f1($int; k2=$num)`.
    calls: Sequence[str]
    result: str
    cost: int


@dataclass
class Scope:
    """What the code at some place may use."""

    variables: list[Variable] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    # The kind that `return` gives; None at the top level.
    result: str | None = None
    in_loop: bool = False
    # How often the code may run in one call of its function.
    repeats: int = 1

    def inner(self, *variables: Variable) -> "Scope":
        """A scope in this one. New variables hide those of the same name."""
        hidden = {variable.name for variable in variables}
        kept = [v for v in self.variables if v.name not in hidden]
        return replace(
            self, variables=[*kept, *variables], functions=list(self.functions)
        )

    def repeated(self, *variables: Variable) -> "Scope":
        return replace(self.inner(*variables), repeats=self.repeats * MAX_REPEATS)


def fits(kind: str, wanted: str) -> bool:
    return kind == wanted or kind in grammar.NARROWER.get(wanted, [])


def indent(lines: Sequence[str]) -> str:
    return textwrap.indent("\n".join(lines), "    ")


def enclose(header: str, *lines: str) -> str:
    return f"{header}\n{indent(lines)}\nend"


class Expressions:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = 0
        self.cost = 0

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def name(self, prefix: str) -> str:
        self.names += 1
        return f"{prefix}{self.names}"

    def kind(self) -> str:
        return self.random.choice(grammar.VARIABLE_KINDS)

    def fill(self, template: str, scope: Scope, depth: int = 2) -> str:
        return re.sub(
            r"\$([a-z]+)", lambda hole: self.expression(hole[1], scope, depth), template
        )

    def expression(self, kind: str, scope: Scope, depth: int = 2) -> str:
        self.cost += scope.repeats
        if kind == "fault":
            return self.fill(self.random.choice(grammar.EXPRESSIONS[kind]), scope, 1)
        if kind not in grammar.EXPRESSIONS or depth <= 0 or self.chance(0.2):
            return self.leaf(kind, scope)
        if self.chance(0.3) and (call := self.call(kind, scope, depth - 1)):
            return call
        if self.chance(0.08):
            return self.narrowing(kind, scope, depth - 1)
        if kind == "num" and self.chance(0.1):
            return self.higher_order(scope, depth - 1)
        is_generic = self.chance(0.2)
        templates = grammar.OF_EVERY_KIND if is_generic else grammar.EXPRESSIONS[kind]
        template = self.random.choice(templates).replace("$same", f"${kind}")
        return self.fill(template, scope, depth - 1)

    def leaf(self, kind: str, scope: Scope) -> str:
        names = [v.name for v in scope.variables if fits(v.kind, kind)]
        if names and self.chance(0.7):
            # Locals stand last, and matter more than globals.
            return self.random.choice(names[-4:] if self.chance(0.7) else names)
        return self.fill(self.random.choice(grammar.LEAVES[kind]), scope, 0)

    def call(self, kind: str, scope: Scope, depth: int) -> str | None:
        affordable = [
            function
            for function in scope.functions
            if fits(function.result, kind)
            and self.cost + scope.repeats * function.cost <= MAX_COST
        ]
        if not affordable:
            return None
        function = self.random.choice(affordable)
        self.cost += scope.repeats * function.cost
        return self.fill(self.random.choice(function.calls), scope, depth)

    def type_test(self, name: str) -> tuple[str, Variable]:
        """A condition, and what the variable is where that holds."""
        spelling, kind = self.random.choice(list(grammar.KIND_BY_TYPE.items()))
        return f"{name} isa {spelling}", Variable(name, kind, assignable=False)

    def narrowing(self, kind: str, scope: Scope, depth: int) -> str:
        name = self.name("n")
        if self.chance(0.4):
            tested, test = "maybe", f"{name} !== nothing"
            narrowed = Variable(name, "num", assignable=False)
        else:
            tested, (test, narrowed) = "any", self.type_test(name)
        value = self.expression(tested, scope, depth)
        then = self.expression(kind, scope.inner(narrowed), depth)
        otherwise = self.expression(kind, scope, depth)
        return f"(let {name} = {value}; {test} ? {then} : {otherwise}; end)"

    def higher_order(self, scope: Scope, depth: int) -> str:
        parameter = Variable(self.name("p"), "num")
        body = self.expression("num", scope.repeated(parameter), depth)
        return self.fill(f"twice({parameter.name} -> {body}, $num)", scope, depth)


class Statements(Expressions):
    def block(self, scope: Scope, depth: int, *variables: Variable) -> list[str]:
        inner = scope.inner(*variables)
        return [self.statement(inner, depth) for _ in range(self.random.randint(1, 3))]

    def statement(self, scope: Scope, depth: int) -> str:
        """A statement. What it defines is added to `scope`."""
        makers: list[Callable[[Scope, int], str]] = [
            self.declaration, self.declaration, self.assignment, self.assignment,
            self.assignment, self.simple, self.simple, self.destructuring, self.jump,
            self.caught_fault,
        ]
        if depth > 0:
            makers += [
                self.conditional, self.type_switch, self.for_loop, self.while_loop,
                self.try_block, self.closure, self.maybe_unset,
            ]
        return self.random.choice(makers)(scope, depth - 1)

    def simple(self, scope: Scope, depth: int) -> str:
        return self.fill(self.random.choice(grammar.STATEMENTS), scope)

    def declaration(self, scope: Scope, depth: int) -> str:
        name, kind = self.name("v"), self.kind()
        value = self.expression(kind, scope)
        scope.variables.append(Variable(name, kind))
        if kind == "float" and self.chance(0.4):
            return f"local {name}::Float64 = {value}"
        return f"{name} = {value}"

    def destructuring(self, scope: Scope, depth: int) -> str:
        first, second = (Variable(self.name("v"), self.kind()) for _ in range(2))
        values = self.fill(f"${first.kind}, ${second.kind}", scope, 1)
        scope.variables += [first, second]
        return f"{first.name}, {second.name} = {values}"

    def assignment(self, scope: Scope, depth: int) -> str:
        candidates = [v for v in scope.variables if v.assignable]
        if not candidates:
            return self.declaration(scope, depth)
        variable = self.random.choice(candidates[-6:])
        operators = ["=", "+=", "-=", "*="] if fits(variable.kind, "num") else ["="]
        prefix = "global " if variable.is_global else ""
        operator = self.random.choice(operators)
        return self.fill(f"{prefix}{variable.name} {operator} ${variable.kind}", scope)

    def jump(self, scope: Scope, depth: int) -> str:
        jumps = ["break", "continue"] if scope.in_loop else []
        if scope.result:
            jumps.append(f"return ${scope.result}")
        if not jumps:
            return self.simple(scope, depth)
        return self.fill(f"$bool && {self.random.choice(jumps)}", scope)

    def branches(self, test: str, then: list[str], scope: Scope, depth: int) -> str:
        text = f"if {test}\n{indent(then)}\n"
        if self.chance(0.2):
            test = self.expression("bool", scope)
            text += f"elseif {test}\n{indent(self.block(scope, depth))}\n"
        if self.chance(0.5):
            text += f"else\n{indent(self.block(scope, depth))}\n"
        return text + "end"

    def conditional(self, scope: Scope, depth: int) -> str:
        test = self.expression("bool", scope)
        return self.branches(test, self.block(scope, depth), scope, depth)

    def type_switch(self, scope: Scope, depth: int) -> str:
        if not scope.variables:
            return self.conditional(scope, depth)
        test, narrowed = self.type_test(self.random.choice(scope.variables[-6:]).name)
        return self.branches(test, self.block(scope, depth, narrowed), scope, depth)

    def maybe_unset(self, scope: Scope, depth: int) -> str:
        name = self.name("u")
        assignment = self.fill(f"$bool && ({name} = $any)", scope)
        return assignment + "\n" + self.guarded([f"report({name})"])

    def for_loop(self, scope: Scope, depth: int) -> str:
        values, kind = self.random.choice(
            [("1:$digit", "int"), ("$digit:-1:1", "int"), ("($any, $num, $num)", "any")]
        )
        item = Variable(self.name("i"), kind)
        header = self.fill(f"for {item.name} in {values}", scope, 1)
        body = replace(scope.repeated(item), in_loop=True)
        return enclose(header, *self.block(body, depth))

    def while_loop(self, scope: Scope, depth: int) -> str:
        counter = Variable(self.name("w"), "int", assignable=False)
        body = replace(scope.repeated(counter), in_loop=True)
        test = self.random.choice(["", " && $bool"])
        header = self.fill(f"while {counter.name} < $digit{test}", body)
        loop = enclose(header, f"{counter.name} += 1", *self.block(body, depth))
        return f"{counter.name} = 0\n{loop}"

    def guarded(self, body: Sequence[str], *handler: str) -> str:
        error = self.name("e")
        caught = indent([f'println("caught ", typeof({error}))', *handler])
        return f"try\n{indent(body)}\ncatch {error}\n{caught}\nend"

    def caught_fault(self, scope: Scope, depth: int) -> str:
        """An operation that may throw, whose result is often unused."""
        template = self.random.choice(["$fault", "report($fault)"])
        return self.guarded([self.fill(template, scope)])

    def try_block(self, scope: Scope, depth: int) -> str:
        body = self.block(scope, depth)
        body += [self.expression("fault", scope), self.assignment(scope.inner(), 0)]
        handler = self.block(scope, 0)
        if self.chance(0.1):
            handler.append(self.fill("$bool && rethrow()", scope))
        text = self.guarded(body, *handler)
        if self.chance(0.4):
            cleanup = self.block(replace(scope, result=None, in_loop=False), 0)
            text = text.removesuffix("end") + enclose("finally", *cleanup)
        return text

    def body(
        self, scope: Scope, parameters: Sequence[Variable], result: str, depth: int
    ) -> tuple[list[str], int]:
        """The lines of a function, and what one call of it costs."""
        outer_cost, self.cost = self.cost, 0
        inner = scope.inner(*parameters)
        inner = replace(inner, result=result, in_loop=False, repeats=1)
        count = self.random.randint(0, 2 * depth + 1)
        lines = [self.statement(inner, depth) for _ in range(count)]
        lines.append(self.fill(f"return ${result}", inner))
        cost, self.cost = self.cost, outer_cost
        return lines, cost

    def closure(self, scope: Scope, depth: int) -> str:
        name, result = self.name("c"), self.kind()
        parameter = Variable(self.name("p"), self.kind())
        lines, cost = self.body(scope, [parameter], result, depth)
        change = self.assignment(scope.inner(), 0)
        call = f"{name}(${parameter.kind})"
        header = self.random.choice([f"function {name}", f"{name} = function "])
        definition = enclose(f"{header}({parameter.name})", change, *lines)
        self.cost += scope.repeats * cost
        use = self.fill(f"report({call})", scope)
        scope.functions.append(Function([call], result, cost))
        return f"{definition}\n{use}"


class Program(Statements):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.top = Scope()
        # Each gives a method that replaces or overrides an earlier one.
        self.redefinitions: list[tuple[Function, Callable[[], str]]] = []

    def parameter(self, kind: str | None = None) -> Variable:
        return Variable(self.name("a"), kind or self.kind())

    def without_calls(self) -> Scope:
        """For later methods: a call could close a cycle, or add to a cost."""
        return Scope(variables=list(self.top.variables))

    def global_variable(self) -> str:
        name = self.name("g")
        kind = self.random.choice(["int", "float", "num", "maybe", "cell"])
        value = self.leaf(kind, self.top)
        is_const = self.chance(0.35)
        self.top.variables.append(Variable(name, kind, not is_const, is_global=True))
        if is_const:
            return f"const {name} = {value}"
        declared = {"int": "Integer", "float": "Float64", "cell": "Cell"}.get(kind)
        if declared and self.chance(0.6):
            return f"{name}::{declared} = {value}"
        return f"{name} = {value}"

    def plain_function(self) -> str:
        """One method, perhaps with optional, keyword or variadic arguments."""
        name, result = self.name("f"), self.kind()
        parameters = [self.parameter() for _ in range(self.random.randint(1, 3))]
        signature = ", ".join(parameter.name for parameter in parameters)
        arguments = [", ".join(f"${parameter.kind}" for parameter in parameters)]

        if self.chance(0.25):
            extra = self.parameter()
            default = self.expression(extra.kind, Scope(list(parameters)), 1)
            parameters.append(extra)
            signature += f", {extra.name}={default}"
            arguments.append(f"{arguments[0]}, ${extra.kind}")
        elif self.chance(0.3):
            parameters.append(self.parameter("tuple"))
            signature += f", {parameters[-1].name}..."
            tails = ["$num", "$int, $num", "$tuple...", "$tuple..., $num"]
            arguments = [f"{arguments[0]}, {tail}" for tail in tails]
        if self.chance(0.3):
            keyword = self.parameter()
            default = self.expression(keyword.kind, Scope(list(parameters)), 1)
            parameters.append(keyword)
            signature += f"; {keyword.name}={default}"
            arguments += [f"{a}; {keyword.name}=${keyword.kind}" for a in arguments]

        def redefinition() -> str:
            lines, _ = self.body(self.without_calls(), parameters, result, 0)
            return enclose(f"function {name}({signature})", *lines)

        lines, cost = self.body(self.top, parameters, result, 2)
        calls = [f"{name}({text})" for text in arguments]
        self.top.functions.append(Function(calls, result, cost))
        self.redefinitions.append((self.top.functions[-1], redefinition))
        return enclose(f"function {name}({signature})", *lines)

    def dispatching_function(self) -> str:
        """Methods on two arguments, which may be ambiguous."""
        name, result = self.name("d"), self.kind()

        def method(signature: str, kinds: Sequence[str]) -> str:
            parameters = [Variable(n, kind) for n, kind in zip("xy", kinds)]
            lines, _ = self.body(self.without_calls(), parameters, result, 0)
            return enclose(f"function {name}{signature}", *lines)

        def special_method() -> str:
            if self.chance(0.15):
                return method("(x::T, y::T) where {T<:Signed}", ["int", "int"])
            types = self.random.sample(sorted(grammar.KIND_BY_TYPE), 2)
            kinds = [grammar.KIND_BY_TYPE[spelling] for spelling in types]
            if self.chance(0.7):
                return method(f"(x::{types[0]}, y)", [kinds[0], "any"])
            return method(f"(x::{types[0]}, y::{types[1]})", kinds)

        methods = [method("(x, y)", ["any", "any"])]
        methods += [special_method() for _ in range(self.random.randint(2, 4))]
        calls = [f"{name}($any, $any)", f"{name}($maybe, $num)"]
        self.top.functions.append(Function(calls, result, cost=30))
        self.redefinitions.append((self.top.functions[-1], special_method))
        return "\n".join(methods)

    def recursive_functions(self) -> str:
        """A cycle of one or two functions, whose argument may grow in type."""
        names = [self.name("r") for _ in range(self.random.randint(1, 2))]
        state = self.parameter()
        scope = self.top.repeated(Variable("n", "int"), state)
        self.cost = 0
        lines = []
        for name, following in zip(names, reversed(names)):
            step = self.fill(f"{following}(n - 1, ${state.kind})", scope)
            if fits(state.kind, "num") and self.chance(0.5):
                step = self.fill(f"${state.kind} + {step}", scope, 1)
            lines.append(f"{name}(n, {state.name}) = n <= 0 ? {state.name} : {step}")
        call = f"{names[0]}($digit, ${state.kind})"
        self.top.functions.append(Function([call], state.kind, self.cost))
        return "\n".join(lines)

    def use(self, function: Function) -> str:
        self.cost = function.cost
        call = self.fill(self.random.choice(function.calls), self.top, 1)
        return self.guarded([f"report({call})"])

    def redefinition(self) -> str:
        if not self.redefinitions:
            return self.top_level_code()
        function, method = self.random.choice(self.redefinitions)
        # The same call stands before and after, to expose a stale result.
        use = self.use(function)
        return "\n".join([use, method(), use])

    def top_level_code(self) -> str:
        self.cost = 0
        return self.guarded(self.block(self.top, 2))

    def text(self, size: int) -> str:
        parts = [self.fill(grammar.PRELUDE, self.top, 0)]
        parts += [self.global_variable() for _ in range(3)]
        functions = [self.plain_function] * 3
        functions += [self.dispatching_function, self.recursive_functions]
        others = [self.global_variable, self.redefinition, self.top_level_code]
        for _ in range(size):
            parts.append(self.random.choice(functions)())
            parts += [self.use(self.top.functions[-1]) for _ in range(2)]
            parts.append(self.random.choice(others)())
        parts += [f"report({variable.name})" for variable in self.top.variables]
        return "\n".join(parts) + "\n"


def generate(seed: int, size: int = 6) -> str:
    """A program that defines and calls `size` random functions."""
    return Program(seed).text(size)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    parser.add_argument("--size", type=int, default=6, help="the number of functions")
    options = parser.parse_args()
    print(generate(options.seed, options.size), end="")


if __name__ == "__main__":
    main()
