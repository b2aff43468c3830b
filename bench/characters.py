"""Grammars in ABNF, whose tokens are characters."""
import os
import shutil
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import inputs
from growth import print_rows, timed
from throughput import Contender, compare, link
from workshop import BENCH, Workshop, run


def grammar() -> Path:
    return Path(os.environ.get("JSON_ABNF", BENCH / "json/rfc_style.abnf"))


def json_abnf(shop: Workshop) -> None:
    """JSON by a grammar in ABNF: ours, or the file that $JSON_ABNF names"""
    folder = shop.new_folder()
    shutil.copy(grammar(), folder / "rfc_style.abnf")
    run(shop.gramc, "rfc_style.abnf", "-o", "rfc_style.c", folder=folder)
    plain = Contender("gramc", link(folder, "rfc_style.c", BENCH / "json/recognize.c"), keeps_tally=False)
    with_tree = replace(plain, name="gramc, with a tree", settings=("tree",))
    for label, files in inputs.json_kinds(shop).items():
        print(f"-- {label}")
        compare(shop, "json", [plain], files)
    print("-- a twentieth of the indented JSON")
    compare(shop, "json", [with_tree], inputs.json_files()[::20])


HARD_JSON: dict[str, Callable[[int], str]] = {
    "one run of blanks": lambda n: "[" + " " * n + "[]]",
    "one string": lambda n: '"' + "a" * n + '"',
    "nesting": lambda n: "[" * (n // 2) + "]" * (n // 2),
}


def abnf_scaling(shop: Workshop) -> None:
    """gramc parse on 1 and 10 MB with that grammar: the process's CPU time, and the parser's peak memory"""
    path = shop.new_folder() / "input"
    for name, sentence in HARD_JSON.items():
        for view in "--quiet", "--print=tree":
            rows = []
            for length in 1_000_000, 10_000_000:
                path.write_text(sentence(length))
                seconds, line = timed(shop, "sh", "-c", '"$@" > /dev/null', "sh",
                                      shop.gramc, "parse", grammar(), view, "--stats", path)
                rows.append((length, seconds, int(line.rpartition("=")[2]), ""))
            print_rows(f"{name}, {view}", "bytes", rows)
