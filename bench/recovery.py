"""Automatic recovery, on real Lua files with one token deleted, doubled or replaced."""
import random
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from growth import children_seconds
from inputs import lua_files
from workshop import BENCH, Workshop, run

# Comments match too, so that nothing in them is taken for a token.
LUA_TOKEN = re.compile(rb"""(?P<comment>--(?:\[(=*)\[.*?\]\2\]|[^\n]*))|\[(=*)\[.*?\]\3\]
    |"(?:\\z\s*|\\.|[^"\\])*"|'(?:\\z\s*|\\.|[^'\\])*'|[A-Za-z_]\w*|\.?\d(?:[eEpP][+-]|[\w.])*
    |\.\.\.?|[<>=~]=|<<|>>|//|::|\S""", re.DOTALL | re.VERBOSE)
KINDS = "deleted", "doubled", "replaced"
LEAST_GAP = 20  # tokens between two mistakes
Span = tuple[int, int]


@dataclass(frozen=True)
class Mistake:
    span: Span
    text: bytes

    def made_in(self, source: bytes) -> bytes:
        return source[:self.span[0]] + self.text + source[self.span[1]:]


@dataclass(frozen=True)
class Outcome:
    lines: list[int]  # of the errors
    seconds: float


def choose_mistake(chance: random.Random, kind: str, source: bytes, tokens: list[Span], at: int) -> Mistake:
    """Each keeps the lines of the file as they are."""
    own, other = (source[begin:end] for begin, end in (tokens[at], chance.choice(tokens)))
    added = {"deleted": b"", "doubled": own + b" " + own, "replaced": other}[kind].replace(b"\n", b" ")
    return Mistake(tokens[at], b" " + added + b" " + b"\n" * own.count(b"\n"))


def parse(parser: Path, source: bytes) -> Outcome:
    before = children_seconds()
    messages = subprocess.run([parser, "--quiet"], input=source, capture_output=True).stderr
    lines = [int(line) for line in re.findall(rb"^<stdin>:(\d+):\d+: error:", messages, re.MULTILINE)]
    return Outcome(lines, children_seconds() - before)


def build_parser(shop: Workshop) -> Path:
    folder = shop.new_folder()
    run(shop.gramc, BENCH.parent / "examples/lua/lua.gram", "--main", "-o", "lua.c", folder=folder)
    run("cc", "-O2", "lua.c", "-o", "lua", folder=folder)
    return folder / "lua"


def measure(parser: Path, kind: str) -> None:
    """A second mistake is found if there is an error on the line where it would give its first when alone."""
    chance = random.Random(kind)
    singles: list[Outcome] = []
    pairs: list[Outcome] = []
    found = 0
    for path in lua_files():
        source = path.read_bytes()
        tokens = [match.span() for match in LUA_TOKEN.finditer(source) if not match["comment"]]
        at = chance.randrange(len(tokens))
        first = choose_mistake(chance, kind, source, tokens, at)
        alone = parse(parser, first.made_in(source))
        if not alone.lines:
            continue
        singles.append(alone)
        if at + LEAST_GAP >= len(tokens):
            continue
        later = chance.randrange(at + LEAST_GAP, len(tokens))
        second = choose_mistake(chance, chance.choice(KINDS), source, tokens, later).made_in(source)
        wanted = parse(parser, second).lines[:1]
        if wanted:
            pairs.append(parse(parser, first.made_in(second)))
            found += wanted[0] in pairs[-1].lines
    exact = sum(len(outcome.lines) == 1 for outcome in singles)
    slowest = max(outcome.seconds for outcome in singles + pairs)
    print(f"{kind:9} exactly one error in {exact / len(singles):6.1%} of {len(singles)} broken files;"
          f" a second mistake found in {found / len(pairs):6.1%} of {len(pairs)}; slowest {slowest:.3f} s")


def recovery(shop: Workshop) -> None:
    """Errors reported for real Lua with one or two wrong tokens, and the CPU time of the slowest file"""
    parser = build_parser(shop)
    for kind in KINDS:
        measure(parser, kind)
