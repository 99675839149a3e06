"""Times a peer of `cohort bench peers`, and prints each fit's seconds, CPU seconds and cost.

Usage: peers.py scikit-learn|FAISS ROWS K FITS SECONDS, where cohort.bench.RowFile wrote ROWS.
It stops after so many fits or seconds.
`peers.py check` only tries the imports.
"""

import sys
import time

import faiss
import numpy
from sklearn.cluster import KMeans


def with_scikit_learn(rows, clusters):
    return KMeans(clusters, n_init=1, random_state=1).fit(rows).labels_


def with_faiss(rows, clusters):
    means = faiss.Kmeans(rows.shape[1], clusters, niter=25, seed=1)
    means.train(rows)
    return means.index.search(rows, 1)[1].ravel()


# FAISS takes only single precision. Converting the rows is not counted against it.
PEERS = {
    "scikit-learn": (with_scikit_learn, numpy.float64),
    "FAISS": (with_faiss, numpy.float32),
}


def read(path):
    shape = numpy.fromfile(path, ">i4", count=2)
    return numpy.fromfile(path, ">f8", offset=8).reshape(shape).astype(numpy.float64)


def cost(rows, labels, clusters):
    """The squared distances to the clusters' means, which is how Cohort counts."""
    sums = numpy.zeros((clusters, rows.shape[1]))
    numpy.add.at(sums, labels, rows)
    means = sums / numpy.maximum(1, numpy.bincount(labels, minlength=clusters))[:, None]
    return float(((rows - means[labels]) ** 2).sum())


def measure(peer, rows, clusters):
    cluster, precision = PEERS[peer]
    given = rows.astype(precision)
    start, cpu_start = time.perf_counter(), time.process_time()
    labels = cluster(given, clusters)
    seconds, cpu_seconds = time.perf_counter() - start, time.process_time() - cpu_start
    return seconds, cpu_seconds, cost(rows, labels, clusters)


def main(peer, path, clusters, fits, seconds):
    rows = read(path)
    spent = 0
    for _ in range(int(fits)):
        measured = measure(peer, rows, int(clusters))
        print(*measured)
        spent += measured[0]
        if spent >= float(seconds):
            break


if __name__ == "__main__" and sys.argv[1:] != ["check"]:
    main(*sys.argv[1:])
