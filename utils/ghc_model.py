"""A plain interpreter for the programs of random_ghc, to check jabs against.

Each function symbol remembers the unification that wrote it, so a run shows its
multiple writes.
"""

import random
from dataclasses import dataclass, field

from random_ghc import Clause, Program, Struct, Term


@dataclass(eq=False)
class Cell:
    """A function symbol, or a variable if it has no name."""

    name: str | int | None = None
    arguments: tuple["Cell", ...] = ()
    # That of the unification or builtin that wrote it, or else 0.
    line: int = 0
    binding: "Cell | None" = None

    def resolve(self) -> "Cell":
        cell = self
        while cell.binding:
            cell = cell.binding
        return cell


class Waits(Exception):
    pass


class Fails(Exception):
    pass


def bound(cell: Cell) -> Cell:
    if cell.resolve().name is None:
        raise Waits
    return cell.resolve()


def integer(cell: Cell) -> int:
    value = bound(cell).name
    if not isinstance(value, int):
        raise Fails
    return value


def build(term: Term, names: dict[str, Cell], line: int = 0) -> Cell:
    if isinstance(term, str):
        return names.setdefault(term, Cell())
    return Cell(term.name, tuple(build(t, names, line) for t in term.arguments), line)


def match(pattern: Term, cell: Cell, names: dict[str, Cell]) -> None:
    if isinstance(pattern, str):
        names[pattern] = cell
    elif bound(cell).name != pattern.name:
        raise Fails
    else:
        for inner, argument in zip(pattern.arguments, bound(cell).arguments):
            match(inner, argument, names)


class TooLong(Exception):
    """Terms share parts, so their text may be vast."""


def show(cell: Cell, ancestors: tuple[Cell, ...] = ()) -> str:
    cell = bound(cell)
    if cell in ancestors:
        raise Fails
    parts = [show(argument, (*ancestors, cell)) for argument in cell.arguments]
    if sum(map(len, parts)) > 10000:
        raise TooLong
    if cell.name == ".":
        rest = "," + parts[1][1:] if parts[1][0] == "[" else f"|{parts[1]}]"
        return "[" + parts[0] + ("]" if parts[1] == "[]" else rest)
    if cell.name == "{}":
        return "{" + ",".join(parts) + "}"
    return f"{cell.name}({','.join(parts)})" if parts else str(cell.name)


@dataclass
class Outcome:
    output: str = ""
    has_failed: bool = False
    has_deadlocked: bool = False
    # The lines whose symbols have met another.
    culprits: set[int] = field(default_factory=set)


class Model:
    def __init__(self, program: Program, seed: int) -> None:
        self.program = program
        self.choose = random.Random(seed)
        self.outcome = Outcome()
        # Each goal with its line.
        self.goals: list[tuple[Cell, int]] = [(Cell("main"), 0)]

    def unify(self, first: Cell, second: Cell) -> None:
        pending = [(first, second)]
        seen = set()
        while pending:
            a, b = (cell.resolve() for cell in pending.pop())
            if a is b or (a, b) in seen:
                continue
            seen.add((a, b))
            if a.name is None:
                a.binding = b
            elif b.name is None:
                b.binding = a
            else:
                self.outcome.culprits |= {a.line, b.line} - {0}
                if a.name != b.name:
                    raise Fails
                pending += zip(a.arguments, b.arguments)

    def try_clause(self, clause: Clause, goal: Cell) -> dict[str, Cell]:
        names: dict[str, Cell] = {}
        match(clause.head, goal, names)
        for test in clause.guard:
            subject = build(test.arguments[0], names)
            if test.name == "=":
                match(test.arguments[1], subject, names)
            elif integer(subject) <= integer(build(test.arguments[1], names)):
                raise Fails
        return names

    def call(self, goal: Cell) -> None:
        candidates: list[tuple[Clause, dict[str, Cell]]] = []
        waits = False
        for clause in self.program.clauses:
            if clause.head.name != goal.name:
                continue
            if clause.follows_otherwise and (candidates or waits):
                break
            try:
                candidates.append((clause, self.try_clause(clause, goal)))
            except Waits:
                waits = True
            except Fails:
                pass
        if not candidates:
            raise Waits if waits else Fails
        clause, names = self.choose.choice(candidates)
        for line, source in enumerate(clause.body, clause.line):
            self.start(source, names, line)

    def start(self, source: Struct, names: dict[str, Cell], line: int) -> None:
        self.goals.append((build(source, names, line * (source.name == "=")), line))

    def reduce(self, goal: Cell, line: int) -> None:
        cells = goal.arguments
        if goal.name == "=":
            self.unify(*cells)
        elif goal.name == ":=":
            left, right = map(integer, cells[1].arguments)
            self.unify(cells[0], Cell(left - right, (), line))
        elif goal.name == "builtin:print":
            self.outcome.output += show(cells[0]) + "\n"
        elif goal.name == "generic:new":
            merged = Cell("[]", (), line)
            for source in self.choose.sample(cells[1].arguments, k=2):
                merged = Cell(".", (source.arguments[0], merged), line)
            self.unify(cells[2], merged)
        elif goal.name in ("vector_element", "set_vector_element"):
            elements, index = list(cells[0].arguments), integer(cells[1])
            self.unify(cells[2], elements[index])
            if goal.name == "set_vector_element":
                elements[index] = cells[3]
                self.unify(cells[4], Cell("{}", tuple(elements), line))
        else:
            self.call(goal)

    def step(self) -> bool:
        """Reduces a random goal among those that can be."""
        self.choose.shuffle(self.goals)
        for index, (goal, line) in enumerate(self.goals):
            try:
                self.reduce(goal, line)
            except Waits:
                continue
            del self.goals[index]
            return True
        return False

    def run(self) -> Outcome:
        try:
            while self.step():
                pass
        except Fails:
            self.outcome.has_failed = True
        self.outcome.has_deadlocked = bool(self.goals)
        return self.outcome
