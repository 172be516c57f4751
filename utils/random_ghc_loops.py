"""Random Flat GHC loops over integers, in the shapes that native code treats apart.

The two clauses of each loop differ in a few operands, and an order chooses between
them. They divide by an argument, and use results that a later goal binds. Every
program is deterministic, and a long one outlasts some collections.
"""

import random

ORDERS = [("<", ">="), ("=<", ">"), (">", "=<"), (">=", "<")]
NUMBERS = [0, 1, -1, 2, 7, -13, 1000003, 2**40 + 1, 2**59 - 1, 1 - 2**59]

SUPPORT = """
numbers(0, _, L) :- L = [].
numbers(N, X, L) :- N > 0, Y := X * 48271 + 11, M := N - 1 |
    H := Y >> (N mod 60), L = [H|T], numbers(M, Y, T).
digest([], S, R) :- R = S.
digest([H|T], S, R) :- U := S * 31 + H, digest(T, U, R).
copy(X, Y) :- Y = X.
"""


def body_pair(choose: random.Random) -> tuple[str, str]:
    def operands(*choices: str) -> tuple[str, str]:
        first = choose.choice(choices)
        return first, choose.choice(choices) if choose.random() < 0.3 else first

    late = choose.random() < 0.3
    left = choose.choice(["W"] if late else ["H", "A", "B", "(H + B)"])
    operator = choose.choice(["/", "mod", "/", "mod", "+", "*", "xor"])
    start = "copy(H, W), " * late + f"S := {left} {operator} D"
    holes = [
        operands("H", "S", "A", "3"),
        operands("A", "H", "S"),
        operands("B", "S", "A"),
        operands("D", "D", "D", "5"),
        operands("X", "Y"),
    ]

    def body(element: str, a: str, b: str, divisor: str, output: str) -> str:
        outputs = "Z, Y" if output == "X" else "X, Z"
        return (
            f"{start}, {output} = [{element}|Z], "
            f"loop(T, {a}, {b}, {divisor}, {outputs})"
        )

    first, second = zip(*holes)
    return body(*first), body(*second)


def generate_loop(seed: int) -> str:
    choose = random.Random(seed)
    a, b, start = choose.choices(NUMBERS, k=3)
    divisor = choose.choice([*NUMBERS, "none"])
    goals = [
        f"numbers({choose.choice([0, 5, 100, 50000])}, {start}, L)",
        f"copy({a}, A), copy({b}, B), copy({divisor}, D)",
        "loop(L, A, B, D, X, Y)",
        "digest(X, 0, P), digest(Y, P, R), builtin:print(R)",
    ]
    choose.shuffle(goals)
    lines = [
        ":- module main.",
        f"main :- {', '.join(goals)}.",
        "loop([], A, B, _, X, Y) :- X = [A], Y = [B].",
    ]
    left, right = choose.sample(["H", "A", "B"], 2)
    for order, body in zip(choose.choice(ORDERS), body_pair(choose)):
        lines.append(f"loop([H|T], A, B, D, X, Y) :- {left} {order} {right} | {body}.")
    return "\n".join(lines) + SUPPORT
