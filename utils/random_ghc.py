"""Random Flat GHC programs.

A program starts out well-moded, with streams, replies, vectors and mergers, and
then some of its variables are swapped for others. Each predicate's first argument
counts down, so that every run ends.
"""

import random
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Struct:
    """A function symbol and its arguments. The name of a vector is `{}`."""

    name: str | int
    arguments: tuple["Term", ...] = ()


# A string names a variable.
Term = Struct | str


def make(name: str | int, *arguments: Term) -> Struct:
    return Struct(name, arguments)


@dataclass
class Clause:
    head: Struct
    guard: list[Struct] = field(default_factory=list)
    body: list[Struct] = field(default_factory=list)
    follows_otherwise: bool = False
    # Set by `spell_program`: the line of the first goal. Each has its own.
    line: int = 0


@dataclass
class Program:
    clauses: list[Clause]
    # Whether every schedule has the same outcome.
    is_deterministic: bool


def spell(term: Term) -> str:
    if isinstance(term, str):
        return term
    parts = [spell(argument) for argument in term.arguments]
    if term.name == ".":
        return f"[{parts[0]}|{parts[1]}]"
    if term.name == "{}":
        return "{" + ",".join(parts) + "}"
    if term.name in ("=", ":=", ">", "-"):
        return f" {term.name} ".join(parts)
    return f"{term.name}({','.join(parts)})" if parts else str(term.name)


def spell_program(program: Program) -> str:
    lines = [":- module main."]
    for clause in program.clauses:
        if clause.follows_otherwise:
            lines.append("otherwise.")
        guard = ", ".join(map(spell, clause.guard)) or "true"
        lines.append(f"{spell(clause.head)} :- {guard} |")
        clause.line = len(lines) + 1
        lines += [f"    {spell(goal)}," for goal in clause.body] + ["    true."]
    return "\n".join(lines) + "\n"


SYMBOLS = [("[]", 0), ("a", 0), (".", 2), ("f", 1), ("ask", 1), ("{}", 2)]


class ClauseBuilder:
    """Keeps the variables that the body may read, and those that it must write."""

    def __init__(self, choose: random.Random, noise: float) -> None:
        self.choose = choose
        self.noise = noise
        self.variables: list[str] = []
        self.readable: list[str] = []
        self.owed: list[str] = []
        self.body: list[Struct] = []

    def fresh(self, pool: list[str]) -> str:
        self.variables.append(f"V{len(self.variables)}")
        pool.append(self.variables[-1])
        return self.variables[-1]

    def slip(self, variable: str) -> str:
        if self.choose.random() < self.noise:
            return self.choose.choice(self.variables)
        return variable

    def pattern(self, name: str, arity: int) -> Struct:
        pool = self.owed if name == "ask" else self.readable
        return make(name, *(self.fresh(pool) for _ in range(arity)))

    def term(self, depth: int = 2) -> Term:
        if self.readable and self.choose.random() < (0.4 if depth else 0.8):
            return self.slip(self.choose.choice(self.readable))
        name, arity = self.choose.choice(SYMBOLS if depth else SYMBOLS[:2])
        if name == "ask" and self.noise:
            return make(name, self.fresh([]))
        if name == "ask":
            return make("[]")
        return make(name, *(self.term(depth - 1) for _ in range(arity)))

    def output(self) -> str:
        if self.owed and self.choose.random() < 0.6:
            return self.slip(self.owed.pop(self.choose.randrange(len(self.owed))))
        return self.slip(self.fresh(self.readable))

    def call(self, name: str, modes: str, fuel: Term) -> None:
        inputs = [self.term() if mode == "i" else None for mode in modes]
        self.body.append(make(name, fuel, *(t or self.output() for t in inputs)))

    def builtin(self, may_merge: bool) -> None:
        index = make(self.choose.randrange(2))
        vector = make("{}", self.term(1), self.term(1))
        kind = self.choose.randrange(3 if may_merge else 2)
        if kind == 0:
            self.body.append(make("vector_element", vector, index, self.output()))
        elif kind == 1:
            new = self.term(1)
            old = self.output()
            self.body.append(
                make("set_vector_element", vector, index, old, new, self.output())
            )
        else:
            lists = (make(".", self.term(1), make("[]")) for _ in range(2))
            self.body.append(
                make("generic:new", make("merge"), make("{}", *lists), self.output())
            )

    def finish(self) -> list[Struct]:
        """Writes what is still owed, at times leaving a part to a later goal."""
        while self.owed:
            target = self.slip(self.owed.pop())
            self.body.append(make("=", target, self.term()))
        self.choose.shuffle(self.body)
        return self.body


class Generator:
    def __init__(self, seed: int) -> None:
        self.choose = random.Random(seed)
        self.noise = self.choose.choice([0, 0.02, 0.05, 0.15])
        self.is_deterministic = self.choose.random() < 0.6
        self.modes = {
            f"p{index}": "i" + "".join(self.choose.choices("io", k=2)) + "o"
            for index in range(self.choose.randint(1, 3))
        }

    def add_goals(self, builder: ClauseBuilder, fuel: Term) -> None:
        if builder.owed and self.choose.random() < 0.6:
            # A cell of a stream, whose tail is then owed.
            target, element = builder.slip(builder.owed.pop()), builder.term(1)
            cell = make(".", element, builder.fresh(builder.owed))
            builder.body.append(make("=", target, cell))
        for _ in range(self.choose.randint(1, 2)):
            name = self.choose.choice(list(self.modes))
            builder.call(name, self.modes[name], fuel)
        if self.choose.random() < 0.2:
            builder.builtin(may_merge=not self.is_deterministic)

    def clause(self, name: str, symbol: tuple[str, int] | None, ends: bool) -> Clause:
        builder = ClauseBuilder(self.choose, self.noise)
        arguments: list[Term] = [
            builder.fresh(builder.readable if mode == "i" else builder.owed)
            for mode in self.modes[name]
        ]
        guard = [] if ends else [make(">", "N", make(0))]
        if symbol and self.choose.random() < 0.3:
            guard.append(make("=", arguments[0], builder.pattern(*symbol)))
        elif symbol:
            builder.readable.pop(0)
            arguments[0] = builder.pattern(*symbol)
        if not ends:
            builder.body.append(make(":=", "M", make("-", "N", make(1))))
            self.add_goals(builder, "M")
        head = make(name, make(0) if ends else "N", *arguments)
        return Clause(head, guard, builder.finish())

    def predicate(self, name: str) -> list[Clause]:
        count = self.choose.randint(0, 3)
        symbols = self.choose.sample(SYMBOLS * (2 - self.is_deterministic), count)
        clauses = [self.clause(name, None, ends=True)]
        for symbol in symbols:
            clauses.append(self.clause(name, symbol, ends=False))
        clauses.append(self.clause(name, None, ends=False))
        clauses[-1].follows_otherwise = (
            self.is_deterministic or self.choose.random() < 0.5
        )
        return clauses

    def program(self) -> Program:
        builder = ClauseBuilder(self.choose, self.noise)
        result = builder.fresh(builder.owed)
        self.add_goals(builder, make(self.choose.randint(1, 6)))
        body = [*builder.finish(), make("builtin:print", result)]
        clauses = [Clause(make("main"), [], body)]
        for name in self.modes:
            clauses += self.predicate(name)
        return Program(clauses, self.is_deterministic)


def generate(seed: int) -> Program:
    return Generator(seed).program()
