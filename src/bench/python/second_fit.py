"""Fits twice for `cohort bench python`, and prints the second's seconds, CPU seconds and cost.

Usage: second_fit.py ROWS K MIN MAX, where cohort.bench.RowFile wrote ROWS.
`second_fit.py check` only tries the imports.
"""

import sys
import time

import numpy
import psutil

from cohort import ConstrainedClustering


def cpu_seconds():
    """Of Python and its Java together."""
    ours = psutil.Process()
    return sum(sum(process.cpu_times()[:2]) for process in [ours, *ours.children()])


def main(path, clusters, least, most):
    shape = numpy.fromfile(path, ">i4", count=2)
    rows = numpy.fromfile(path, ">f8", offset=8).reshape(shape).astype(numpy.float64)
    model = ConstrainedClustering(int(clusters), size_min=int(least), size_max=int(most))
    model.set_params(scale="none", search="quick", certify=False, verbose=False)
    model.fit(rows)
    cpu_start, start = cpu_seconds(), time.perf_counter()
    model.fit(rows)
    print(time.perf_counter() - start, cpu_seconds() - cpu_start, model.inertia_)


if __name__ == "__main__" and sys.argv[1:] != ["check"]:
    main(*sys.argv[1:])
