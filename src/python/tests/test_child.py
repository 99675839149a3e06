"""The life of the Java process. The time limits here only keep a failure from hanging."""

import contextlib
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil
import pytest

from cohort import ConstrainedClustering, JavaError
from cohort._child import CHILD

X = np.random.default_rng(0).random((40, 2))

# Shows its progress on standard output, which tells the test that Java is at work.
LONG_FIT = """
import sys
import numpy as np
from cohort import ConstrainedClustering, JavaError

sys.stderr = sys.stdout
rows = np.random.default_rng(0).random((50_000, 20))
model = ConstrainedClustering(300, equal_sizes=True, search="thorough", verbose=True, n_jobs=1)
try:
    model.fit(rows)
except (KeyboardInterrupt, JavaError) as failure:
    labels = ConstrainedClustering(2, size_min=3).fit_predict(rows[:6])
    print(type(failure).__name__, np.bincount(labels), flush=True)
    sys.stdin.read()
"""


def labels(clusters):
    return ConstrainedClustering(clusters, search="quick").fit_predict(X).tolist()


def java():
    return psutil.Process(CHILD._process.popen.pid)


def has_ended(process):
    deadline = time.monotonic() + 60
    with contextlib.suppress(psutil.NoSuchProcess):
        while process.status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                return False
            time.sleep(0.05)
    return True


@pytest.fixture
def busy():
    """A Python in a process group of its own, and its Java, in the middle of a fit."""
    with subprocess.Popen(
        [sys.executable, "-c", LONG_FIT],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,
    ) as python:
        shown = b""
        while not shown.endswith(b" s)"):
            shown += python.stdout.read(1) or pytest.fail(shown.decode())
        (child,) = psutil.Process(python.pid).children()
        yield python, child
        python.kill()


def test_ctrl_c_stops_the_fit_and_the_next_one_works(busy):
    python, _ = busy
    os.killpg(python.pid, signal.SIGINT)
    assert python.stdout.readline().endswith(b"KeyboardInterrupt [3 3]\n")


def test_java_ends_with_a_killed_parent(busy):
    python, child = busy
    python.kill()
    assert has_ended(child)


def test_a_fit_whose_java_dies_fails_and_the_next_one_works(busy):
    python, child = busy
    child.kill()
    assert python.stdout.readline().endswith(b"JavaError [3 3]\n")


def test_java_is_reused_listens_nowhere_and_is_started_again():
    expected = labels(3)
    first = java()
    assert labels(3) == expected
    assert java() == first
    assert first.net_connections("inet") == []
    first.kill()
    assert labels(3) == expected
    assert java() != first


def test_threads_and_forks_get_their_own_answers():
    counts = [2, 3, 4, 5] * 2
    expected = list(map(labels, counts))
    ours = java()
    with ThreadPoolExecutor(4) as threads:
        answers = threads.map(labels, counts)
        # The fork comes while the threads are using the pipes.
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert pool.map_async(labels, counts).get(120) == expected
        assert list(answers) == expected
    assert java() == ours


def test_javas_own_output_stays_out_of_the_answers(monkeypatch):
    expected = labels(3)
    monkeypatch.setenv("JAVA_OPTS", "-Xmx32m -verbose:gc -XX:+PrintCompilation --show-version")
    assert labels(3) == expected
    with pytest.raises(MemoryError, match="JAVA_OPTS"):
        ConstrainedClustering(2).fit(np.zeros((1_000_000, 8)))
    assert labels(3) == expected


def test_a_missing_or_old_java_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaError, match="no java in JAVA_HOME"):
        labels(2)
    old = tmp_path / "bin" / "java"
    old.parent.mkdir()
    old.write_text("#!/bin/sh\nexit 1\n")
    old.chmod(0o755)
    with pytest.raises(JavaError, match="is not Java 17 or later"):
        labels(2)
