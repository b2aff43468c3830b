"""What printing a tree costs, beside building it."""
from pathlib import Path

import inputs
from growth import children_seconds
from workshop import BENCH, Workshop, run

GRAMMAR = BENCH.parent / "examples/json/json.gram"  # it has no actions, whose time would count as building


def compile_printer(shop: Workshop) -> Path:
    folder = shop.new_folder()
    run(shop.gramc, GRAMMAR, "--main", "-o", "json.c", folder=folder)
    run("cc", "-O2", "json.c", "-o", "run", folder=folder)
    return folder / "run"


def compile_builder(shop: Workshop) -> Path:
    folder = shop.new_folder()
    parser = folder / "examples/json/json.c"  # the lint finds the grammar by this path to its header
    parser.parent.mkdir(parents=True)
    run(shop.gramc, GRAMMAR, "-o", parser)
    run("cc", "-O2", "-I.", BENCH / "json/build_tree.c", parser, "-o", "run", folder=folder)
    return folder / "run"


def cpu_seconds(*command: str | Path) -> float:
    before = children_seconds()
    run(*command, keeps_output=False)
    return children_seconds() - before


def print_json(shop: Workshop) -> None:
    """Printing a tree as JSON: the CPU time of --print=json, less that of a process that only builds the tree"""
    printer, builder = compile_printer(shop), compile_builder(shop)
    for label, files in inputs.json_kinds(shop).items():
        # Interleaved, so that a slow moment of the machine hits both alike.
        passes = [(cpu_seconds(printer, "--print=json", *files), cpu_seconds(builder, *files))
                  for _ in range(shop.passes)]
        whole, building = min(pair[0] for pair in passes), min(pair[1] for pair in passes)
        printing = whole - building
        print(f"{label:15}whole run{whole * 1e3:6.0f} ms, building{building * 1e3:6.0f} ms,"
              f" printing{printing * 1e3:6.0f} ms{printing / building:7.2f}x building")
