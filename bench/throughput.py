"""Generated parsers beside Bison's, on the same files in the same run."""
import sys
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import inputs
import tree_sitter_json
from workshop import BENCH, Workshop, run

SCANNERS = {"flex": "scanner.l", "flex -Cfa": "scanner.l", "re2c": "scanner.re", "re2c -b": "scanner.re"}


@dataclass(frozen=True)
class Contender:
    name: str
    program: Path
    settings: tuple[str, ...] = ()
    keeps_tally: bool = True


@dataclass(frozen=True)
class Result:
    seconds: float
    size: int
    tally: str


def link(folder: Path, *sources: str | Path) -> Path:
    run("cc", "-O2", "-I.", f"-I{BENCH}", BENCH / "driver.c", *sources, "-o", "run", folder=folder)
    return folder / "run"


@cache
def peers(shop: Workshop, language: str) -> list[Contender]:
    contenders = []
    for tool, scanner in SCANNERS.items():
        folder = shop.new_folder()
        run("bison", "-Wnone", "-o", "parser.c", BENCH / language / "parser.y", folder=folder)
        run(*tool.split(), "-o", "scanner.c", BENCH / language / scanner, folder=folder)
        contenders.append(Contender(f"bison + {tool}", link(folder, "parser.c")))
    return contenders


@cache
def simdjson(shop: Workshop) -> Contender:
    program = link(shop.new_folder(), BENCH / "json/simdjson.cc", "-lsimdjson", "-lstdc++")
    return Contender("simdjson", program, keeps_tally=False)


def tree_sitter(shop: Workshop) -> Contender | None:
    folder = shop.new_folder()
    try:
        flags = tree_sitter_json.library_flags(folder)
        grammar = tree_sitter_json.grammar_source(folder)
    except tree_sitter_json.Unavailable as cause:
        print(f"tree-sitter is left out: {cause}")
        return None
    return Contender("tree-sitter", link(folder, BENCH / "json/tree_sitter.cc", grammar, *flags, "-lstdc++"))


@cache
def gramc(shop: Workshop, language: str, engine: str = "auto", edit: tuple[str, str] = ("", "")) -> Contender:
    grammar = (BENCH / language / f"{language}.gram").read_text()
    folder = shop.new_folder()
    run(shop.gramc, "-", "-o", "parser.c", f"--engine={engine}", folder=folder,
        text=grammar.replace(*edit))
    return Contender("gramc" if engine == "auto" else f"gramc --engine={engine}", link(folder, "parser.c"))


def race(shop: Workshop, contenders: list[Contender], files: list[Path], repeats: int) -> dict[Contender, Result]:
    names = "".join(f"{path}\n" for path in files)
    best: dict[Contender, Result] = {}
    for _ in range(shop.passes):  # interleaved, so that a slow moment of the machine hits all alike
        for contender in contenders:
            seconds, size, tally = run(contender.program, str(repeats), *contender.settings, text=names).stdout.split()
            if contender not in best or float(seconds) < best[contender].seconds:
                best[contender] = Result(float(seconds), int(size), tally)
    return best


def compare(shop: Workshop, language: str, others: list[Contender], files: list[Path],
            repeats: int = 1) -> dict[Contender, Result]:
    """Prints each contender's speed, also as a multiple of the fastest Bison build's."""
    results = race(shop, peers(shop, language) + others, files, repeats)
    fastest_peer = min(results[peer].seconds for peer in peers(shop, language))
    for contender, result in results.items():
        each = f"{result.seconds / repeats / len(files) * 1e9:6.0f} ns each" if repeats > 1 else ""
        print(f"{contender.name:26}{result.size / result.seconds / 1e6:7.0f} MB/s{fastest_peer / result.seconds:7.2f}x"
              f"{each}  {result.tally if contender.keeps_tally else ''}".rstrip())
    if len({result.tally for contender, result in results.items() if contender.keeps_tally}) != 1:
        sys.exit("the tallies differ: the contenders did not find the same trees")
    return results


def json(shop: Workshop) -> None:
    """JSON as people publish it: indented, with long strings"""
    compare(shop, "json", [gramc(shop, "json"), simdjson(shop)], inputs.json_files())


def json_min(shop: Workshop) -> None:
    """JSON with no white space and no prose"""
    compare(shop, "json", [gramc(shop, "json"), simdjson(shop)], inputs.dense_json(shop))


def lua(shop: Workshop) -> None:
    """Lua, with the grammar in the shape of its manual"""
    compare(shop, "lua", [gramc(shop, "lua")], inputs.lua_files())


def lua_error(shop: Workshop) -> None:
    """Lua with a rule for the `error` token"""
    compare(shop, "lua", [gramc(shop, "lua", edit=("stat  : ';'", "stat  : ';' | error ';'"))], inputs.lua_files())


def lua_ambiguous(shop: Workshop) -> None:
    """Lua without its two restrictions, which makes most calls ambiguous"""
    compare(shop, "lua", [gramc(shop, "lua", edit=(" !'('", ""))], inputs.lua_files())


def lua_earley(shop: Workshop) -> None:
    """Lua with Earley throughout"""
    compare(shop, "lua", [gramc(shop, "lua", engine="earley")], inputs.lua_files())


def compare_trees(shop: Workshop, label: str, language: str, files: list[Path], rival: Contender | None) -> None:
    print(f"-- {label}")
    plain = gramc(shop, language)
    with_tree = replace(plain, name="gramc, with a tree", settings=("tree",))
    results = compare(shop, language, [plain, with_tree, *([rival] if rival else [])], files)
    if rival:
        print(f"{with_tree.name}: {results[rival].seconds / results[with_tree].seconds:.2f}x {rival.name}'s speed")


def tree(shop: Workshop) -> None:
    """Building a tree and visiting each node, beside tree-sitter; the Bison peers build none"""
    rival = tree_sitter(shop)
    for label, files in inputs.json_kinds(shop).items():
        compare_trees(shop, label, "json", files, rival)
    compare_trees(shop, "Lua", "lua", inputs.lua_files(), None)


def small(shop: Workshop) -> None:
    """JSON inputs of 100 bytes"""
    fresh = replace(gramc(shop, "json"), name="gramc, a new parser each")
    reused = replace(fresh, name="gramc, one parser reused", settings=("reuse",))
    compare(shop, "json", [fresh, reused, simdjson(shop)], inputs.small_json(shop), repeats=100)
