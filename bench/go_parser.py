"""The parser of examples/go beside Go's own, on the sources of the `go` on PATH."""
import sys
from pathlib import Path

from throughput import Contender, link, race
from workshop import BENCH, Workshop, run

EXAMPLE = Path("examples/go")


def go_setting(name: str) -> str:
    return run("go", "env", name).stdout.strip()


def library_files() -> list[Path]:
    """Test data is left out, since much of it is wrong on purpose."""
    sources = Path(go_setting("GOROOT"), "src").resolve()
    files = sorted(path for path in sources.rglob("*.go")
                   if path.is_file() and "testdata" not in path.relative_to(sources).parts)
    if not files:
        sys.exit(f"there are no Go files in {sources}: run ./quickstart packages bench")
    return files


def go_parser(shop: Workshop) -> Contender:
    folder = shop.new_folder()
    run("go", "build", "-o", "run", BENCH / "go/main.go", folder=folder)
    return Contender("go/parser", folder / "run")


def gramc(shop: Workshop) -> Contender:
    folder = shop.new_folder()
    (folder / EXAMPLE).mkdir(parents=True)
    run(shop.gramc, BENCH.parent / EXAMPLE / "go.gram", folder=folder / EXAMPLE)
    return Contender("gramc", link(folder, BENCH / "go/gramc.c", EXAMPLE / "go.c"))


def go(shop: Workshop) -> None:
    """Go's standard library and commands, beside go/parser; both build a tree"""
    files = library_files()
    peer = go_parser(shop)
    results = race(shop, [peer, gramc(shop)], files, repeats=1)
    print(f"-- {go_setting('GOVERSION')}: {len(files)} files, {results[peer].size / 1e6:.0f} MB")
    for contender, result in results.items():
        print(f"{contender.name:26}{result.size / result.seconds / 1e6:7.0f} MB/s"
              f"{results[peer].seconds / result.seconds:7.2f}x  {result.tally}")
    if len({result.tally for result in results.values()}) != 1:
        sys.exit("the tallies differ: the contenders did not find the same trees")
