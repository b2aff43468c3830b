"""The files that the parsers are timed on: real JSON and Lua from Debian packages, and small made-up JSON."""
import json
import random
import sys
from functools import cache
from pathlib import Path

from workshop import Workshop

BOTOCORE = Path("/usr/lib/python3/dist-packages/botocore/data")
NMAP = Path("/usr/share/nmap")
SMALL_BYTES = 100
SMALL_COUNT = 1000


def installed(folder: Path, *patterns: str) -> list[Path]:
    files = sorted(path for pattern in patterns for path in folder.rglob(pattern))
    if not files:
        sys.exit(f"{folder} holds no input: run ./quickstart packages bench")
    return files


def lua_files() -> list[Path]:
    return installed(NMAP, "*.lua", "*.nse")


def json_files() -> list[Path]:
    return installed(BOTOCORE, "*.json")[::2]


@cache
def dense_json(shop: Workshop) -> list[Path]:
    """Input where the parser matters more than the lexer: no white space and no prose."""
    def drop_prose(members: dict[str, object]) -> dict[str, object]:
        return {name: value for name, value in members.items() if name != "documentation"}

    documents = [json.loads(path.read_bytes(), object_hook=drop_prose) for path in installed(BOTOCORE, "*.json")]
    dense = shop.new_folder() / "dense.json"
    dense.write_text(json.dumps(documents, separators=(",", ":")))
    return [dense]


def json_kinds(shop: Workshop) -> dict[str, list[Path]]:
    return {"indented JSON": json_files(), "dense JSON": dense_json(shop)}


def small_json(shop: Workshop) -> list[Path]:
    """Messages that differ, so that the processor cannot learn one by heart."""
    chance = random.Random(1)
    folder = shop.new_folder()
    for number in range(SMALL_COUNT):
        values: list[object] = [chance.randrange(10_000), True, None, "ab", {}]
        message = {"id": number, "values": chance.choices(values, k=chance.randrange(8)), "text": ""}
        message["text"] = "x" * (SMALL_BYTES - len(json.dumps(message)))
        (folder / f"{number}.json").write_text(json.dumps(message))
    return sorted(folder.iterdir())
