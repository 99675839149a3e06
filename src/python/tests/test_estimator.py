"""The estimator among scikit-learn's tools, and its parameters."""

import inspect
import pickle
import re

import numpy as np
import pandas as pd
import pytest
from conftest import ROOT
from scipy import sparse
from sklearn.cluster import KMeans
from sklearn.datasets import make_blobs
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import check_estimator

from cohort import ConstrainedClustering, InfeasibleError, anonymize, audit
from cohort._options import OPTIONS, REPLACED
from cohort._request import Request

X, BLOB = make_blobs(90, centers=[[0, 0], [9, 0], [0, 9]], random_state=0)

NO_REPEATED_ROW = "A weight multiplies a row's cost, but sizes and ranges count each row once."
EXPECTED_FAILURES = {
    "check_sample_weight_equivalence_on_dense_data": NO_REPEATED_ROW,
    "check_sample_weight_equivalence_on_sparse_data": NO_REPEATED_ROW,
}

INAPPLICABLE = {
    # pandas reads and writes files.
    *("delimiter", "decimal", "header", "encoding", "skip", "quote", "missing", "sheet"),
    *("o", "json", "report", "outlines", "stream"),
    # These are Weka's.
    *("A", "output-debug-info", "do-not-check-capabilities"),
}


def test_scikit_learns_checks():
    check_estimator(
        ConstrainedClustering(3, search="quick", certify=False),
        expected_failed_checks=EXPECTED_FAILURES,
        on_skip=None,
    )


@pytest.mark.parametrize(
    ("name", "function", "more", "fewer"),
    [
        ("cluster", ConstrainedClustering, set(), set()),
        ("score", ConstrainedClustering, {"plan"}, {"prices"}),
        ("anonymize", anonymize, set(), set()),
        ("audit", audit, set(), set()),
    ],
)
def test_every_option_is_offered_or_inapplicable(name, function, more, fewer):
    parameters = set(inspect.signature(function).parameters) - {"frame", "verbose"}
    offered = {OPTIONS[parameter].name for parameter in (parameters | more) - fewer}
    in_java = set(Request("options").send().fields[name])
    assert in_java - INAPPLICABLE - set(REPLACED) == offered


def test_every_parameter_is_documented():
    words = set(re.findall(r"\w+", ConstrainedClustering.__doc__))
    assert set(ConstrainedClustering().get_params()) <= words


def test_without_rules_it_is_k_means():
    weights = np.random.default_rng(0).uniform(1, 3, len(X))
    ours = ConstrainedClustering(3, scale="none").fit(X, sample_weight=weights)
    theirs = KMeans(3, random_state=0).fit(X, sample_weight=weights)
    assert ours.inertia_ == pytest.approx(theirs.inertia_)
    assert ours.lower_bound_ <= ours.inertia_
    assert ours.cluster_centers_[ours.labels_] == pytest.approx(
        theirs.cluster_centers_[theirs.labels_]
    )
    assert ours.score(X + 1) == pytest.approx(theirs.score(X + 1))


@pytest.mark.parametrize("objective", ["median", "squared", "radius"])
@pytest.mark.parametrize("distance", ["manhattan", "cosine"])
def test_score_is_minus_the_cost(objective, distance):
    model = ConstrainedClustering(3, objective=objective, distance=distance, search="quick").fit(X)
    assert -model.score(X) == pytest.approx(model.inertia_)


def test_a_pipeline_under_a_parallel_grid_search():
    pipeline = make_pipeline(StandardScaler(), ConstrainedClustering(size_min=5, search="quick"))
    grid = {"constrainedclustering__n_clusters": [2, 3]}
    search = GridSearchCV(pipeline, grid, cv=2, n_jobs=2, error_score="raise").fit(X)
    assert search.best_params_ == {"constrainedclustering__n_clusters": 3}
    assert len(set(zip(search.predict(X), BLOB, strict=True))) == 3


def test_sparse_and_narrow_rows_equal_dense_ones():
    matrix = sparse.random(40, 60, density=0.1, format="csr", dtype=np.float32, random_state=0)
    model = ConstrainedClustering(4, equal_sizes=True, search="quick")
    dense = model.fit_predict(matrix.toarray().astype(float)).tolist()
    assert model.fit_predict(matrix).tolist() == dense
    assert model.predict(matrix).tolist() == model.predict(matrix.toarray()).tolist()


def test_alike_groups_cannot_predict():
    model = ConstrainedClustering(3, objective="alike", search="quick").fit(X)
    assert np.bincount(model.labels_).tolist() == [30, 30, 30]
    with pytest.raises(ValueError, match="no centres"):
        model.predict(X)


def test_an_impossible_request_says_that_it_is_proved():
    with pytest.raises(InfeasibleError, match="size_min") as raised:
        ConstrainedClustering(3, size_min=31).fit(X)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert copy.proved
    assert copy.constraints


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"n_clusters": -1}, "n_clusters cannot be '-1'"),
        ({"size_min": 5, "equal_sizes": True}, "equal_sizes and size_min do not go together"),
        ({"tolerance": 0.1}, 'give fairness="proportional" and groups'),
        ({"together": 2}, "together names the column '2', which the table does not have"),
        ({"together": [0, 1]}, "together has the wrong form"),
        ({"load": {0: 900}}, "load has the wrong form"),
        ({"links": "pairs.csv"}, "links has the wrong form"),
        ({"links": [(0, 90, "apart")]}, "There is no row '90'"),
        ({"contiguous": pd.DataFrame([[0, 1]])}, "needs the columns a, b"),
        ({"soft": "sizes"}, "soft has no rule 'sizes'"),
    ],
)
def test_mistakes_are_named_in_pythons_words(parameters, words):
    with pytest.raises(ValueError, match=re.escape(words)):
        ConstrainedClustering(**parameters).fit(X)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    (example,) = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    names = {}
    exec(example, names)
    assert names["model"].result_.holds
