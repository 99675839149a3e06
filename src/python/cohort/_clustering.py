"""The estimator, and the scoring of a plan."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator, ClusterMixin
from sklearn.utils.validation import check_is_fitted, validate_data

from cohort._names import UNSEEN, cell_text
from cohort._request import Answer, Request
from cohort._results import Clustering
from cohort._tables import Table, holds_shapes

Amount = float | str
Columns = Hashable | Sequence[Hashable]
Limit = Amount | Sequence[Amount] | None


@dataclass(repr=False, eq=False)
class ConstrainedClustering(ClusterMixin, BaseEstimator):
    """Clusters under any objective and any rules together, and proves how near the best it is.

    The parameters are the options of `cohort cluster`, and None leaves one at the command's
    default. Columns go by their labels, which for an array are its positions. Rows go by their
    index labels, unless `id` names a column. A count of rows may be a percentage such as "10%".

    Parameters
    ----------
    n_clusters, at_most
        The number of clusters, and whether fewer will do. Without it, the rules decide.
    objective : "means", "median", "squared", "radius", "alike" or "alike-means"
    columns, column_weights
        The columns to measure, by default all without a role, and a dict of their weights.
    scale : "range", "standard" or "none"
        What numbers are divided by. Only "none" gives costs in the units of KMeans.
    distance : "euclidean", "manhattan", "cosine" or "great-circle"
    distances : DataFrame
        What rows pay at centres: a matrix of rows by centres, or the columns from, to and a unit.
    weight
        The column that multiplies each row's cost, as `sample_weight` does.
    size_min, size_max, size_by, equal_sizes
        Limits for all clusters or a list for each, on the rows or the total of a column.
    load : dict such as {"kg": (None, 900)}
        Limits on columns' totals. A limit may be a percentage, a list, or a column of the sites.
    share : dict such as {"sex": {"female": (0.4, 0.6)}}
    together, apart, pin
        Columns whose equal values share a cluster, never do, or name one.
    max_radius, outliers
        How far a row may lie from its centre, and how many rows may stay out.
    friends, avoids
        Columns that name rows, of which one must share the cluster, or none may.
    links : DataFrame with a, b, link and perhaps weight, or a list such as [(3, 7, "apart")]
    contiguous : "touching", "nearby", a DataFrame with a and b, or a list of these and of pairs
    id
        The column or index level that names the rows. Only with it do reports name or list them.
    soft : list such as ["pin", "load"], or dict of allowances
        The rules that may break, the most important first.
    groups, fairness, tolerance, group_size_min, diversity, chromatic
        The columns with protected groups, and the rules on those.
    sites, site_role, site_size_min, site_size_max, site_opening_cost, opening_cost
        A DataFrame of candidate centres, columns that describe them, and one cost for all.
    overlap, epsilon, beta
        How rows may count in several clusters to meet a minimum.
    fault_tolerance, owa_weights
        For how many of its nearest centres a row pays, or with which weights.
    target, alpha
        A column with a clustering to stay close to, and the weight of the distances against it.
    object_id, probability
        The columns that make rows the possible positions of uncertain objects.
    search : "none", "quick", "normal" or "thorough"
    certify, prices, time_limit
        Whether to prove a bound, whether to report each rule's cost, and the most seconds.
    random_state, n_jobs
        The seed, which is a fixed one by default, and the threads, by default one for each core.
    verbose
        Whether a long fit shows its progress. By default it does in a terminal or a notebook.

    Attributes
    ----------
    labels_ : ndarray
        Each row's cluster; -1 for none.
    cluster_centers_ : ndarray
        The centres in the table's units, in the columns `result_.columns`; NaN for alike groups.
    inertia_, lower_bound_ : float
        The cost, and the least that any clustering can cost; NaN if nothing was proved.
    n_clusters_ : int
    result_ : Clustering
        All of the result, with its report and its page.
    """

    n_clusters: int | None = None
    _: KW_ONLY
    at_most: bool = False
    objective: str | None = None
    columns: Columns = None
    scale: str | None = None
    distance: str | None = None
    column_weights: Mapping[Any, float] | None = None
    distances: pd.DataFrame | None = None
    weight: Hashable = None
    size_min: Limit = None
    size_max: Limit = None
    size_by: Hashable = None
    equal_sizes: bool = False
    load: Mapping[Any, tuple[Limit, Limit]] | None = None
    share: Mapping[Any, Mapping[Any, tuple[Amount | None, Amount | None]]] | None = None
    together: Hashable = None
    apart: Hashable = None
    pin: Hashable = None
    max_radius: float | None = None
    friends: Columns = None
    avoids: Columns = None
    links: pd.DataFrame | Sequence[Sequence[Any]] | None = None
    contiguous: str | pd.DataFrame | Sequence[Any] | None = None
    id: Hashable = None
    soft: str | Sequence[str] | Mapping[str, float | None] | None = None
    outliers: Amount | None = None
    groups: Columns = None
    fairness: str | None = None
    tolerance: float | None = None
    group_size_min: int | Mapping[Any, int] | None = None
    diversity: int | None = None
    chromatic: bool = False
    sites: pd.DataFrame | None = None
    site_role: Hashable = None
    site_size_min: Hashable = None
    site_size_max: Hashable = None
    site_opening_cost: Hashable = None
    opening_cost: float | None = None
    overlap: str | None = None
    epsilon: float | None = None
    beta: float | None = None
    fault_tolerance: int | str | None = None
    owa_weights: Sequence[float] | None = None
    target: Hashable = None
    alpha: float | None = None
    object_id: Hashable = None
    probability: Hashable = None
    search: str | None = None
    certify: bool | str | None = None
    prices: bool = False
    time_limit: float | None = None
    random_state: int | np.random.RandomState | None = None
    n_jobs: int | None = None
    verbose: bool | None = None

    def fit(
        self, X: Any, y: None = None, sample_weight: ArrayLike | None = None
    ) -> "ConstrainedClustering":
        """Clusters the rows of a DataFrame, an array or a sparse matrix.

        `sample_weight` multiplies each row's cost. Sizes still count rows.
        """
        table = Table(X)
        answer = _cluster(table, self.get_params(deep=False), sample_weight)
        self.result_ = Clustering(answer, table)
        self.labels_ = self.result_.labels.to_numpy(copy=True)
        self.cluster_centers_ = self.result_.centers.reindex(
            columns=pd.Index(self.result_.columns, tupleize_cols=False)
        ).to_numpy()
        self.inertia_ = self.result_.cost
        self.lower_bound_ = self.result_.lower_bound
        self.n_clusters_ = len(self.result_.json["clusters"])
        self.n_features_in_ = len(table.labels)
        self.__dict__.pop("feature_names_in_", None)
        if all(isinstance(label, str) for label in table.labels):
            self.feature_names_in_ = np.asarray(table.labels, dtype=object)
        self._labels_in = table.labels if table.is_frame else None
        self._squares, self._sums = answer.fields["squares"], answer.fields["sums"]
        place = answer.fields.get("model")
        self._model = None if place is None else bytes(answer.arrays[place])
        return self

    def predict(self, X: Any) -> NDArray[np.int32]:
        """Each row's nearest centre. The rules do not cover new rows.

        A DataFrame needs only the measured columns, in any order.
        """
        return self._assign(X)[0]

    def score(self, X: Any, y: None = None, sample_weight: ArrayLike | None = None) -> float:
        """Minus the cost of these rows at their nearest centres, as KMeans gives it."""
        distances = self._assign(X)[1]
        if not self._sums:
            return -float(distances.max())
        costs = distances**2 if self._squares else distances
        weights = 1 if sample_weight is None else _per_row("sample_weight", sample_weight, costs)
        return -float(np.sum(costs * weights))

    def _assign(self, X: Any) -> tuple[NDArray[np.int32], NDArray[np.float64]]:
        check_is_fitted(self)
        if self._model is None:
            raise ValueError(
                "This clustering cannot label new rows, because it has no centres to measure them "
                "against: its groups are alike, its distances are listed, or no column is "
                "measured. Use labels_ or fit_predict, or fit old and new rows together."
            )
        table = Table(X)
        if self._labels_in is None or not table.is_frame:
            validate_data(self, table.data, reset=False, skip_check_array=True)
            table.labels = self._labels_in or list(range(self.n_features_in_))
        for label in self.result_.columns:
            table.offer_index(label)
        request = Request("assign", table)
        request.arrays.append(memoryview(self._model))
        request.fields["model"] = 0
        answer = request.send()
        return answer.integers(answer.fields["labels"]), answer.floats(answer.fields["distances"])

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        tags.input_tags.sparse = True
        return tags


def score(
    X: Any,
    plan: Hashable | ArrayLike,
    *,
    sample_weight: ArrayLike | None = None,
    **parameters: Any,
) -> Clustering:
    """Judges an existing plan under the parameters of `ConstrainedClustering`.

    `plan` is a column's name, or a label for each row, where -1 or a missing value is none.
    No label changes. A hard rule that breaks is no error: see the result's `holds` and `broken`.
    """
    table = Table(X)
    if not pd.api.types.is_hashable(plan) or (isinstance(plan, tuple) and not table.has(plan)):
        labels = pd.Series(_per_row("plan", plan, table.index))
        # Under the names that the command gives its labels, a number never means a site.
        name = "cluster"
        while table.has(name):
            name += "_before"
        plan = table.add(name, labels.mask(labels.isin([-1])))
    given = ConstrainedClustering(**parameters).get_params(deep=False)
    return Clustering(_cluster(table, given | {"plan": plan}, sample_weight), table)


def _cluster(table: Table, parameters: dict[str, Any], sample_weight: ArrayLike | None) -> Answer:
    verbose = parameters.pop("verbose")
    if sample_weight is not None:
        if parameters["weight"] is not None:
            raise ValueError("weight and sample_weight do not go together; give only one of them.")
        weights = _per_row("sample_weight", sample_weight, table.index)
        if not weights.any():
            raise ValueError("Every sample_weight is zero; give some row a weight above that.")
        parameters["weight"] = table.add("sample_weight", weights.astype(float))
    request = Request("cluster", table)
    request.set(parameters)
    if sample_weight is not None:
        request.names["weight-attribute"] = "sample_weight"
    if parameters["id"] is None and _names_rows(request):
        _name_by_index(request)
    return request.send(verbose)


def _names_rows(request: Request) -> bool:
    """Whether a rule speaks of rows by name, or the sites have names to give to their clusters."""
    sites = request.tables.get("sites")
    return bool(
        request.options.keys() & {"friends", "avoids", "links", "contiguous", "distances"}
    ) or (sites is not None and not isinstance(sites.index, pd.RangeIndex))


def _name_by_index(request: Request) -> None:
    """Java knows no index, so it becomes a column of the rows, the sites and any map."""
    tables = [
        table
        for name, table in request.tables.items()
        if name in ("X", "sites") or any(map(holds_shapes, table.columns()))
    ]
    name = "index"
    while any(table.has(name) for table in tables):
        name += "_"
    # By this name, Java's Column.INDEX, reports know that nobody asked for the rows' names.
    # As categories, the labels are not described by their mean.
    for table in tables:
        table.add(UNSEEN + name, pd.Categorical(list(map(cell_text, table.index))))
    request.options["id-attribute"] = UNSEEN + name


def _per_row(name: str, values: Any, rows: Any) -> NDArray[Any]:
    """The values by position, as scikit-learn takes them."""
    array = np.asarray(values)
    if array.shape != (len(rows),):
        raise ValueError(
            f"{name} has the shape {array.shape}; give one value for each of the {len(rows)} rows."
        )
    return array
