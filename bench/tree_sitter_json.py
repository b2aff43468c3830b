"""What the tree-sitter contender is built from: the system's library, and the makers' JSON grammar from npm."""
import base64
import hashlib
import shlex
import subprocess
import tarfile
from pathlib import Path

PACKAGE = "tree-sitter-json@0.24.8"  # ABI 14, the newest that Debian 12's library reads
SHA512 = "Tc9ZZYwHyWZ3Tt1VEw7Pa2scu1YO7/d2BCBbKTx5hXwig3UfdQjsOPkPyLpDJOn/m1UBEWYAtSdGAwCSyagBqQ=="
PATIENCE_SECONDS = 60


class Unavailable(Exception):
    """Says why, in a few words."""


def output_of(command: list[str], folder: Path, complaint: str) -> str:
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True,
                              timeout=PATIENCE_SECONDS).stdout
    except FileNotFoundError:
        raise Unavailable(f"{command[0]} is missing") from None
    except subprocess.SubprocessError:
        raise Unavailable(complaint) from None


def library_flags(folder: Path) -> list[str]:
    return shlex.split(output_of(["pkg-config", "--cflags", "--libs", "tree-sitter"], folder,
                                 "its library is missing; run ./quickstart packages bench"))


def download(folder: Path) -> Path:
    """Packing, unlike installing, takes no dependencies and builds nothing."""
    command = ["npm", "pack", "--ignore-scripts", "--prefer-offline", "--fetch-retries=0", PACKAGE]
    output_of(command, folder, f"npm cannot get {PACKAGE}")
    for archive in folder.glob("*.tgz"):
        if hashlib.sha512(archive.read_bytes()).digest() == base64.b64decode(SHA512):
            return archive
    raise Unavailable(f"what npm gave for {PACKAGE} has the wrong checksum")


def grammar_source(folder: Path) -> Path:
    with tarfile.open(download(folder)) as archive:
        for name in "parser.c", "tree_sitter/parser.h":
            member = archive.extractfile(f"package/src/{name}")
            assert member
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(member.read())
    return folder / "parser.c"
