"""How time and memory grow with the length of an input, and with the size of a grammar."""
import random
import resource
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from workshop import Workshop, run


@dataclass(frozen=True)
class Family:
    name: str
    grammar: str
    sentence: Callable[[int], str]  # of about that many tokens
    lengths: tuple[int, ...] = (100_000, 1_000_000)


def palindrome(length: int) -> str:
    half = "".join(random.Random(1).choices("ab", k=length // 2))
    return half + half[::-1]


PALINDROMES = "s : 'a' s 'a' | 'b' s 'b' | ;"
# Only the token after the brackets tells `a` from `b`, and each level holds the same choice again.
NESTED = "s : a 'x' | b 'y' ; a : '(' a ')' | '[' s ']' | 'n' ; b : '(' b ')' | '[' s ']' | 'n' ;"
FAMILIES = [
    Family("left recursion", "s : s 'a' | 'a' ;", lambda n: "a" * n),
    Family("right recursion", "s : 'a' s | 'a' ;", lambda n: "a" * n),
    Family("LR(2) right recursion", "s : r 'a' 'b' ; r : 'a' r | ;", lambda n: "a" * (n - 1) + "b"),
    Family("operator with no precedence", "e : e '-' e | 'n' ;", lambda n: "n-" * (n // 2) + "n"),
    Family("dangling else", "s : 'i' s | 'i' s 'e' s | 'x' ;", lambda n: "i" * (n // 2) + "x" + "ex" * (n // 4)),
    Family("random palindromes", PALINDROMES, palindrome),
    Family("palindromes of one letter", PALINDROMES, lambda n: "a" * n, (400, 4000)),
    Family("nested fallback", NESTED, lambda n: "([" * (n // 5) + "nx" + "])y" * (n // 5)),
]
TRIPLES = Family("S : S S S | 'a'", "S : S S S | 'a' ;", lambda n: "a" * n, (101, 201, 401))


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(shop: Workshop, *command: str | Path) -> tuple[float, str]:
    """The least CPU time of the whole process, and the last line of its standard error."""
    times = []
    for _ in range(shop.passes):
        before = children_seconds()
        errors = run(*command).stderr
        times.append(children_seconds() - before)
    return min(times), errors.splitlines()[-1]


def print_rows(label: str, unit: str, rows: list[tuple[int, float, int, str]]) -> None:
    """Each row has a size, seconds, bytes and a remark, and is printed with its ratios to the row before."""
    for before, (size, seconds, memory, remark) in zip([None, *rows], rows):
        ratios = f"time x{seconds / before[1]:.1f}, memory x{memory / before[2]:.1f}" if before else ""
        print(f"{'' if before else label:34}{size:9} {unit}{seconds * 1e3:9.1f} ms{memory / 1e6:9.2f} MB"
              f"  {remark}  {ratios}".rstrip())


def measure(shop: Workshop, family: Family) -> None:
    for engine in "auto", "earley":
        folder = shop.new_folder()
        run(shop.gramc, "-", "--main", f"--engine={engine}", "-o", "g.c", folder=folder, text=family.grammar)
        run("cc", "-O2", "g.c", "-o", "g", folder=folder)
        rows = []
        for length in family.lengths:
            (folder / "input").write_text(family.sentence(length))
            seconds, line = timed(shop, folder / "g", "--quiet", "--stats", folder / "input")
            stats = {name: int(value) for name, value in (word.split("=") for word in line.split())}
            share = f"{stats['earley_tokens'] / stats['tokens']:4.0%} Earley"
            rows.append((length, seconds, stats["peak_bytes"], share))
        print_rows(f"{family.name}, {engine}", "tokens", rows)


def scaling(shop: Workshop) -> None:
    """Recognising n and 10n tokens: the process's CPU time, and the parser's peak memory"""
    for family in FAMILIES:
        measure(shop, family)


def cubic(shop: Workshop) -> None:
    """Recognising the worst case, where every way to bracket the input in threes is a tree"""
    measure(shop, TRIPLES)


def check(shop: Workshop) -> None:
    """gramc check on a chain of rules: CPU time, and peak resident memory"""
    rows = []
    for count in 10_000, 100_000:
        grammar = shop.new_folder() / "chain.gram"
        grammar.write_text("".join(f"r{i} : r{i + 1} 'a' ;\n" for i in range(1, count)) + f"r{count} : 'b' ;\n")
        seconds, kibibytes = timed(shop, "time", "--format=%M", shop.gramc, "check", grammar)
        rows.append((count, seconds, int(kibibytes) * 1024, ""))
    print_rows("gramc check", "rules", rows)
