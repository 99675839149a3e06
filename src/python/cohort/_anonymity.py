"""Anonymous tables, and audits of any table."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from cohort._clustering import Amount, Columns
from cohort._request import Answer, Request
from cohort._results import Audit, Release
from cohort._tables import Table, holds_shapes, received


def anonymize(
    frame: pd.DataFrame,
    *,
    size_min: Amount | None = None,
    columns: Columns = None,
    identifiers: Columns = None,
    person: Hashable = None,
    keep: Columns = None,
    sensitive: Columns = None,
    distinct: int | None = None,
    diversity: int | None = None,
    closeness: float | None = None,
    strata: Hashable = None,
    aggregate: str | None = None,
    round: bool = False,
    hierarchies: Mapping[Any, pd.DataFrame] | None = None,
    column_weights: Mapping[Any, float] | None = None,
    outliers: Amount | None = None,
    search: str | None = None,
    random_state: int | np.random.RandomState | None = None,
    n_jobs: int | None = None,
    verbose: bool | None = None,
) -> Release:
    """A k-anonymous copy of a table, as `cohort anonymize` makes it.

    At least `size_min` people share each combination of the `columns`. Say whom the rows are about
    with `identifiers` or `person`, which may be "none" for one person in each row. Only `keep`,
    `sensitive` and `strata` stay raw, and any other column is blanked. The copy is sorted by its
    cells and has a new index, so nothing tells which row was which.

    `aggregate` is "mean", "median" or "range". For ranges, `hierarchies` may give a column a
    DataFrame with a row for each value, from it to the root.
    """
    parameters = dict(locals())
    table, answer = _send("anonymize", parameters)
    released = [
        received(answer.integers(column["codes"]), column["texts"], source)
        for column, source in zip(answer.fields["columns"], table.columns(), strict=True)
    ]
    labels = pd.Index([*table.labels, *table.added]) if table.added else frame.columns
    return Release(answer, pd.DataFrame(dict(enumerate(released))).set_axis(labels, axis=1))


def audit(
    frame: pd.DataFrame,
    *,
    columns: Columns = None,
    sensitive: Columns = None,
    person: Hashable = None,
    size_min: Amount | None = None,
    distinct: int | None = None,
    diversity: int | None = None,
    closeness: float | None = None,
    verbose: bool | None = None,
) -> Audit:
    """Measures how well a table hides its people from someone who knows the `columns`.

    The last four rules are requirements, and a table that fails one is no error: see the result's
    `passed`. The index is not audited.
    """
    return Audit(_send("audit", dict(locals()))[1])


def _send(command: str, parameters: dict[str, Any]) -> tuple[Table, Answer]:
    frame, verbose = parameters.pop("frame"), parameters.pop("verbose")
    if not isinstance(frame, pd.DataFrame):
        raise TypeError(f"{command} takes a DataFrame, not {type(frame).__name__}.")
    frame = frame.copy(deep=False)
    for place, (label, column) in enumerate(frame.items()):
        if holds_shapes(column):
            raise ValueError(
                f"The column {label!r} holds shapes, which give away what the other columns hide; "
                "drop it."
            )
        width = getattr(column.dtype, "itemsize", 8)
        if column.dtype.kind == "f" and width < 8:
            # Widening alone would turn 0.1 into 0.10000000149, and a release shows every digit.
            narrow = column.to_numpy(dtype=f"f{width}", na_value=np.nan)
            frame.isetitem(place, narrow.astype(str).astype(float))
    table = Table(frame)
    request = Request(command, table)
    request.set(parameters)
    return table, request.send(verbose)
