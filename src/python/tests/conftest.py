"""The example tables, and the command as the independent judge of the package."""

import json
import subprocess
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[3]


def dataset(name, **options):
    return pd.read_csv(ROOT / "datasets" / f"{name}.csv", **options)


@pytest.fixture
def players():
    return dataset("players")


@pytest.fixture
def patients():
    return dataset("patients")


@pytest.fixture
def command(tmp_path):
    """Runs ./cohort in a folder with these tables as CSV files, and returns its JSON."""

    def run(line, **tables):
        for name, table in tables.items():
            table.to_csv(tmp_path / f"{name}.csv", index=False)
        words = [ROOT / "cohort", *line.split(), "-json", "out.json"]
        done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode in (0, 3), done.stderr
        return json.loads((tmp_path / "out.json").read_text())

    return run
