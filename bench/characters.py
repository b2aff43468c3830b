"""Grammars in ABNF, whose tokens are characters."""
import os
import shutil
from dataclasses import replace
from pathlib import Path

import inputs
from throughput import Contender, compare, link
from workshop import BENCH, Workshop, run


def json_abnf(shop: Workshop) -> None:
    """JSON by a grammar in ABNF: ours, or the file that $JSON_ABNF names"""
    folder = shop.new_folder()
    shutil.copy(Path(os.environ.get("JSON_ABNF", BENCH / "json/json.abnf")), folder / "json.abnf")
    run(shop.gramc, "json.abnf", "-o", "parser.c", folder=folder)
    plain = Contender("gramc", link(folder, "parser.c", BENCH / "json/recognize.c"), keeps_tally=False)
    kinds = inputs.json_kinds(shop)
    with_tree = replace(plain, name="gramc, with a tree", settings=("tree",))
    for label, files in kinds.items():
        print(f"-- {label}")
        compare(shop, "json", [plain, with_tree] if len(files) > 1 else [plain], files)
