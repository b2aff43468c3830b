"""The Python and TOML examples beside the parsers that come with the Python that runs this file."""
import ast
import io
import keyword
import platform
import random
import subprocess
import sys
import sysconfig
import time
import token
import tokenize
import warnings
from collections.abc import Callable
from pathlib import Path

from throughput import Contender, link, race
from workshop import BENCH, Workshop, run

SLIP_KINDS = "deleted", "inserted", "replaced", "doubled"
SLIPS_OF_A_KIND = 1000
LARGEST_SLIPPED_FILE = 20_000  # bytes; ast.parse has to judge each slip
FIXED_TOKENS = sorted([*keyword.kwlist, *keyword.softkwlist, *token.EXACT_TOKEN_TYPES])
TOML_FILES = 300
WORDS = ("alpha build cache client core data debug engine event format graph http index json level limit log macro "
         "net path pool query retry server stream test time token util worker").split()

# The examples hold no C, so this goes behind the rules.
ENTRY = """%%
#include "bench.h"
#define API(name) {name}_##name
#define TOKEN_NODE {NAME}_NODE_TOKEN
#include "visit.h"

int bench_parse(char *text, size_t length) {{
  API(parser) *parser = API(new)(&(API(options)){{.build_tree = settings.build_tree}});
  const int failed = !parser || API(parse)(parser, text, length) != {NAME}_OK ||
                     (settings.build_tree && !visit_finds_every_token(parser));
  API(free)(parser);
  return failed;
}}
"""


def grammar_of(language: str) -> Path:
    return BENCH.parent / "examples" / language / f"{language}.gram"


def seconds_of(parse: Callable[[bytes], object], texts: list[bytes]) -> float:
    start = time.process_time()
    for text in texts:
        parse(text)
    return time.process_time() - start


def compare(shop: Workshop, language: str, peer: str, parse: Callable[[bytes], object], files: list[Path]) -> None:
    """Prints the speed with a tree and without, also as a multiple of the peer's."""
    folder = shop.new_folder()
    run(shop.gramc, "-", "-o", "parser.c", folder=folder,
        text=grammar_of(language).read_text(encoding="utf-8") + ENTRY.format(name=language, NAME=language.upper()))
    program = link(folder, "parser.c")
    contenders = [Contender("gramc", program), Contender("gramc, with a tree", program, ("tree",))]
    texts = [path.read_bytes() for path in files]
    one_pass = Workshop(shop.gramc, shop.scratch, passes=1)
    times: dict[str, list[float]] = {}
    for _ in range(shop.passes):  # interleaved, so that a slow moment of the machine hits all alike
        times.setdefault(peer, []).append(seconds_of(parse, texts))
        for contender, result in race(one_pass, contenders, files, repeats=1).items():
            times.setdefault(contender.name, []).append(result.seconds)
    size = sum(map(len, texts))
    print(f"{len(files)} files, {size / 1e6:.1f} MB; Python {platform.python_version()}")
    for name, seconds in times.items():
        print(f"{name:26}{size / min(seconds) / 1e6:7.1f} MB/s{min(times[peer]) / min(seconds):7.1f}x")


def is_python(source: bytes) -> bool:
    try:
        ast.parse(source)
    except (SyntaxError, ValueError):
        return False
    return True


def rejected_by_gramc(shop: Workshop, files: list[Path]) -> set[Path]:
    done = subprocess.run([shop.gramc, "parse", "--quiet", grammar_of("python"), *files], capture_output=True)
    if done.returncode not in (0, 1, 3):  # 3: an input had more errors than the limit
        sys.exit(f"{done.stderr[-2000:].decode(errors='replace')}gramc parse: status {done.returncode}")
    named = {line.partition(b":")[0] for line in done.stderr.splitlines()}
    return {path for path in files if bytes(path) in named}


def tokens_of(source: bytes) -> tuple[str, list[tuple[int, int]]]:
    """The text, and the span of each token that has any, comments and blank lines aside."""
    encoding, _ = tokenize.detect_encoding(io.BytesIO(source).readline)
    lines = io.TextIOWrapper(io.BytesIO(source), encoding).readlines()
    starts = [0, 0]  # by the number of a line
    for line in lines:
        starts.append(starts[-1] + len(line))
    text = "".join(lines)
    return text, [(starts[each.start[0]] + each.start[1], starts[each.end[0]] + each.end[1])
                  for each in tokenize.generate_tokens(io.StringIO(text).readline)
                  if each.string and each.type not in (token.COMMENT, token.NL)]


def slip(chance: random.Random, kind: str, files: list[Path]) -> bytes:
    """A new token is as often one of the file's own as any keyword or operator."""
    text, spans = "", list[tuple[int, int]]()
    while not spans:
        text, spans = tokens_of(chance.choice(files).read_bytes())
    begin, end = chance.choice(spans)
    own = text[begin:end]
    other = chance.choice([text[slice(*chance.choice(spans))], chance.choice(FIXED_TOKENS)])
    new = {"deleted": "", "inserted": f"{other} {own}", "replaced": f"{other} ", "doubled": f"{own} {own}"}[kind]
    return (text[:begin] + new + text[end:]).encode()


def judge_slips(shop: Workshop, kind: str, files: list[Path]) -> None:
    chance = random.Random(kind)
    folder = shop.new_folder()
    slips = [folder / f"{number}.py" for number in range(SLIPS_OF_A_KIND)]
    for path in slips:
        path.write_bytes(slip(chance, kind, files))
    wrong = {path for path in slips if not is_python(path.read_bytes())}
    harmless = set(slips) - wrong
    rejected = rejected_by_gramc(shop, slips)
    print(f"a token {kind:9} rejected {len(wrong & rejected) / len(wrong):7.2%} of {len(wrong)} that ast.parse rejects;"
          f" accepted {len(harmless - rejected)} of the other {len(harmless)}")


def python(shop: Workshop) -> None:
    """Python's standard library beside ast.parse: the verdicts, also with one wrong token, and the speed"""
    if sys.version_info[:2] != (3, 11):
        print(f"left out: the grammar is that of Python 3.11, and this is {platform.python_version()}")
        return
    library = Path(sysconfig.get_path("stdlib"))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of odd escapes, and of `1if`
        files = [path for path in sorted(library.rglob("*.py"))
                 if "site-packages" not in path.relative_to(library).parts and is_python(path.read_bytes())]
        rejected = rejected_by_gramc(shop, files)
        accepted = [path for path in files if path not in rejected]
        print(f"accepted {len(accepted) / len(files):.2%} of the {len(files)} files that ast.parse accepts")
        small = [path for path in accepted if path.stat().st_size <= LARGEST_SLIPPED_FILE]
        for kind in SLIP_KINDS:
            judge_slips(shop, kind, small)
        compare(shop, "python", "ast.parse", ast.parse, accepted)


class TomlWriter:
    """Makes up the three usual kinds of TOML file: a manifest, a lock file and a program's settings."""

    def __init__(self, seed: int) -> None:
        self.chance = random.Random(seed)

    def names(self, least: int, most: int) -> list[str]:
        """No two are the same, so they can be the keys of one table."""
        pairs = self.chance.sample(range(len(WORDS) ** 2), self.chance.randint(least, most))
        return [WORDS[pair // len(WORDS)] + self.chance.choice("-_") + WORDS[pair % len(WORDS)] for pair in pairs]

    def prose(self) -> str:
        return " ".join(self.chance.choices(WORDS, k=self.chance.randint(3, 12)))

    def version(self) -> str:
        return f'"{self.chance.randrange(4)}.{self.chance.randrange(30)}.{self.chance.randrange(10)}"'

    def strings(self) -> str:
        items = [f'"{name}"' for name in self.names(1, 8)]
        return f"[{', '.join(items)}]" if len(items) < 4 else "[\n" + "".join(f"  {item},\n" for item in items) + "]"

    def setting(self) -> str:
        number = self.chance.randrange(10_000)
        day = f"20{number % 30:02}-{number % 12 + 1:02}-{number % 28 + 1:02}"
        path = f"'/var/{self.chance.choice(WORDS)}'"
        usual = [str(number), "true", "false", f'"{self.prose()}"', path, self.strings()]
        rare = [str(number / 100), day, f"{day}T08:{number % 60:02}:00Z", f'"caf\\u00e9\\t{number} °C"',
                f"[[{number}, 1], [2, 3]]", f'"""\n{self.prose()}\n{self.prose()}"""']
        return self.chance.choice(usual * 4 + rare)

    def manifest(self) -> list[str]:
        lines = ["[package]", f'name = "{self.names(1, 1)[0]}"', f"version = {self.version()}",
                 f'description = "{self.prose()}"', f"keywords = {self.strings()}"]
        for table in "dependencies", "dev-dependencies", "target.'cfg(unix)'.dependencies":
            lines += ["", f"[{table}]"]
            for name in self.names(3, 30):
                detailed = f"{{ version = {self.version()}, features = {self.strings()}, optional = true }}"
                lines.append(f"{name} = {self.chance.choice([self.version(), self.version(), detailed])}")
        return lines

    def lock_file(self) -> list[str]:
        lines = ["version = 3"]
        for name in self.names(10, 100):
            lines += ["", "[[package]]", f'name = "{name}"', f"version = {self.version()}",
                      f'checksum = "{self.chance.randbytes(32).hex()}"', f"dependencies = {self.strings()}"]
        return lines

    def settings(self) -> list[str]:
        lines = []
        for table in self.names(5, 40):
            lines += [f"# {self.prose()}", f"[{self.chance.choice(WORDS)}.{table}]"]
            lines += [f"{name} = {self.setting()}" for name in self.names(2, 12)] + [""]
        return lines


def toml(shop: Workshop) -> None:
    """Made-up manifests, lock files and settings, beside tomllib"""
    if sys.version_info < (3, 11):
        print("left out: tomllib comes with Python 3.11")
        return
    import tomllib
    writer = TomlWriter(seed=1)
    kinds = writer.manifest, writer.lock_file, writer.settings
    folder = shop.new_folder()
    files = [folder / f"{number}.toml" for number in range(TOML_FILES)]
    for number, path in enumerate(files):
        path.write_text("\n".join(kinds[number % len(kinds)]()) + "\n", encoding="utf-8")
    compare(shop, "toml", "tomllib", lambda text: tomllib.loads(text.decode()), files)
