"""What every section of the benchmark needs: gramc, a scratch folder, and a way to run commands."""
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Workshop:
    gramc: Path
    scratch: Path
    passes: int  # each figure is the best of this many runs

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))


def run(*command: str | Path, folder: Path | None = None, text: str = "",
        keeps_output: bool = True) -> subprocess.CompletedProcess[str]:
    """Runs a command on the text, and ends the benchmark if it fails."""
    output = subprocess.PIPE if keeps_output else subprocess.DEVNULL
    try:
        done = subprocess.run(command, cwd=folder, input=text, stdout=output, stderr=subprocess.PIPE, text=True)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is missing: run ./quickstart packages bench")
    if done.returncode:
        sys.exit(f"{done.stderr[-2000:]}{' '.join(map(str, command))}: status {done.returncode}")
    return done
