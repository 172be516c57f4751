#!/usr/bin/env python3
"""Makes the tables of lib/Base/Api from a listing of Julia's API.

The listing is a folder with names.tsv, types.tsv and methods.tsv, made by
reflection in Julia 1.10. lib/Base/Api/README.md describes both formats.
"""
import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

# Methods that other packages add can only be reached through those packages.
PACKAGES = {
    "Base",
    "Core",
    "Dates",
    "LinearAlgebra",
    "Printf",
    "Random",
    "Test",
    "Unicode",
}

# Modules that the listing lacks, with the functions and macros that they export.
UNLISTED = {
    "Base.Cartesian": "@nall @nany @ncall @nexprs @nextract @nif @nloops @nref @ntuple",
    "Base.CoreLogging": "@logmsg current_logger disable_logging global_logger"
    " with_logger",
    "Statistics": "cor cov mean mean! median median! middle quantile quantile! "
    "std stdm var varm",
}


def read(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        yield line.split("\t")


def write(path: Path, rows: Iterable[Iterable[str]]) -> None:
    """The loader searches the lines by bisection, comparing bytes."""
    path.write_bytes(
        b"".join(sorted({("\t".join(row) + "\n").encode() for row in rows}))
    )


def split_name(qualified: str) -> tuple[str, str]:
    module, _, name = qualified[:-1].rpartition(".")
    return module, name + qualified[-1]


def name_rows(path: Path) -> Iterator[list[str]]:
    for module, name, kind, visibility, *_ in read(path):
        yield [module, name, visibility, kind]
    for module, functions in UNLISTED.items():
        yield [module, module.rpartition(".")[2], "exported", "module"]
        for name in functions.split():
            yield [
                module,
                name,
                "exported",
                "macro" if name.startswith("@") else "function",
            ]


def type_rows(path: Path) -> Iterator[list[str]]:
    for qualified, form, parameters, supertype, fields in read(path):
        module, name = split_name(qualified)
        header = f"{name}{{{parameters}}}" if parameters else name
        yield [
            name,
            module,
            "abstract" if form == "abstract" else "concrete",
            header,
            supertype,
            fields,
        ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("listing", type=Path)
    listing = parser.parse_args().listing
    api = Path(__file__).resolve().parent.parent / "lib" / "Base" / "Api"
    write(api / "names.tsv", name_rows(listing / "names.tsv"))
    write(api / "types.tsv", type_rows(listing / "types.tsv"))
    write(
        api / "methods.tsv",
        (
            [split_name(function)[1], signature, keywords]
            for function, package, signature, keywords in read(listing / "methods.tsv")
            if package in PACKAGES
        ),
    )


if __name__ == "__main__":
    main()
