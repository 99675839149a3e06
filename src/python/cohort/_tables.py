"""Tables as they cross the pipe. `cohort.cli.python.SentTables` is the other side."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from sklearn.utils import check_array

from cohort._names import cell_text, column_name

# Above this, a float no longer tells neighbouring integers apart.
_LARGEST_EXACT = 2**53

Sent = dict[str, Any]


class Arrays(list[memoryview]):
    """The arrays of a request."""

    def add(self, values: ArrayLike, dtype: str) -> int:
        self.append(np.ascontiguousarray(values, dtype).data)
        return len(self) - 1


class Table:
    """A DataFrame, an array or a sparse matrix, and the columns that a request adds to it."""

    def __init__(self, data: Any, spell: Callable[[Hashable], str] = column_name) -> None:
        if not isinstance(data, pd.DataFrame):
            data = check_array(
                data, accept_sparse="csc", ensure_all_finite="allow-nan", input_name="X"
            )
        self.data = data
        self.is_frame = isinstance(data, pd.DataFrame)
        self.index: pd.Index[Any] = data.index if self.is_frame else pd.RangeIndex(data.shape[0])
        self.labels: list[Hashable] = list(data.columns if self.is_frame else range(data.shape[1]))
        self.added: dict[Hashable, Any] = {}
        self._spell = spell

    def names(self) -> list[str]:
        return [self._spell(label) for label in (*self.labels, *self.added)]

    def has(self, label: Hashable) -> bool:
        return self._spell(label) in self.names()

    def add(self, wanted: str, values: Any) -> str:
        """Adds a column under a name that no other has, and returns that."""
        while self.has(wanted):
            wanted += "_"
        self.added[wanted] = values
        return wanted

    def offer_index(self, label: Hashable) -> None:
        """Makes a level of the index a column, if only that has the name."""
        if label is not None and label in self.index.names and not self.has(label):
            self.added[label] = self.index.get_level_values(self.index.names.index(label))

    def columns(self) -> Iterator["pd.Series[Any]"]:
        """Those of a DataFrame, and the added ones."""
        if self.is_frame:
            yield from (column for _, column in self.data.items())
        yield from map(pd.Series, self.added.values())

    def send(self, name: str, arrays: Arrays) -> Sent:
        repeated = [label for label, count in Counter(self.names()).items() if count > 1]
        if repeated:
            label = [*self.labels, *self.added][self.names().index(repeated[0])]
            raise ValueError(
                f"{name} has several columns called {label!r}; give each its own name."
            )
        if name == "X" and not (len(self.index) and self.names()):
            raise ValueError(
                f"The table has the shape {self.data.shape}; give it a row and a column."
            )
        sent = [*self._matrix(arrays), *(_column(each, arrays) for each in self.columns())]
        for column, spelt in zip(sent, self.names(), strict=True):
            column["name"] = spelt
        shapes = getattr(self.data, "active_geometry_name", None) if self.is_frame else None
        if shapes not in self.labels or shapes is None:
            return {"rows": len(self.index), "columns": sent, "map": False}
        # Java looks for the geometry at the end, and takes a map's coordinates for degrees.
        del sent[self.labels.index(shapes)]
        is_map = self.data.crs is not None
        geometry = self.data.geometry.to_crs(4326) if is_map else self.data.geometry
        spelt = "geometry"
        while any(column["name"] == spelt for column in sent):
            spelt += "_"
        sent.append({**_column(geometry, arrays), "name": spelt})
        return {"rows": len(self.index), "columns": sent, "map": is_map}

    def _matrix(self, arrays: Arrays) -> Iterator[Sent]:
        if sparse.issparse(self.data):
            matrix = self.data.copy()
            matrix.sum_duplicates()
            for start, end in zip(matrix.indptr[:-1], matrix.indptr[1:], strict=True):
                yield {
                    "numbers": arrays.add(matrix.data[start:end], "<f8"),
                    "rows": arrays.add(matrix.indices[start:end], "<i4"),
                }
        elif not self.is_frame:
            yield from ({"numbers": arrays.add(column, "<f8")} for column in self.data.T)


def holds_shapes(column: "pd.Series[Any]") -> bool:
    return column.dtype.name == "geometry"


def _column(column: "pd.Series[Any]", arrays: Arrays) -> Sent:
    if column.dtype.kind == "m":
        column = column.dt.total_seconds()
    if column.dtype.kind in "iuf":
        numbers = column.to_numpy(dtype=np.float64, na_value=np.nan)
        if column.dtype.kind == "f" or not (np.abs(numbers) >= _LARGEST_EXACT).any():
            return {"numbers": arrays.add(numbers, "<f8")}
    codes, _, texts = _factorized(column)
    return {
        "codes": arrays.add(codes, "<i4"),
        "texts": texts,
        "categorical": isinstance(column.dtype, pd.CategoricalDtype),
    }


def _factorized(column: "pd.Series[Any]") -> tuple[NDArray[np.intp], "pd.Index[Any]", list[str]]:
    """Each row's place among the different values or -1, those values, and their texts."""
    if holds_shapes(column):
        column = column.to_wkt(rounding_precision=-1)
    try:
        codes, values = column.factorize()
    except TypeError:
        # Lists and the like have no hash.
        codes, values = column.map(str, na_action="ignore").factorize()
    # Dates are spelt together, so that they lack a time of day only if all do.
    texts = values.astype(str) if values.dtype.kind == "M" else map(cell_text, values)
    return codes, pd.Index(values), list(texts)


def received(codes: NDArray[np.int32], texts: list[str], source: "pd.Series[Any]") -> Any:
    """A released column, in the type of its source if it has no ranges or the like."""
    values = _typed(texts, source) if texts else pd.Index([], dtype=float)
    if (codes < 0).any() and values.dtype.kind in "iub":
        values = pd.Index(pd.array(values.to_numpy()))
    return pd.Series(values).reindex(codes).array


def _typed(texts: list[str], source: "pd.Series[Any]") -> "pd.Index[Any]":
    kind = source.dtype.kind
    if kind in "iufm":
        for number in (int, float) if kind in "iu" else (float,):
            try:
                numbers: pd.Index[Any] = pd.Index([number(text) for text in texts])
            except ValueError:
                continue
            return pd.to_timedelta(numbers, unit="s") if kind == "m" else numbers
        return pd.Index(texts)
    _, values, spelt = _factorized(source)
    places = {text.strip(): place for place, text in enumerate(spelt)}
    places.update({text: place for place, text in enumerate(spelt)})
    if all(text in places for text in texts):
        return _without_trace(values.take([places[text] for text in texts]))
    if kind == "M" and pd.Index(texts).str.fullmatch(r"\d{4}-\d\d-\d\d[ \d:.+-]*").all():
        zone = source.dt.tz
        dates = pd.to_datetime(pd.Index(texts), format="ISO8601", utc=zone is not None)
        return dates if zone is None else dates.tz_convert(zone)
    return pd.Index(texts)


def _without_trace(values: "pd.Index[Any]") -> "pd.Index[Any]":
    """A dtype's categories would tell of hidden values, and perhaps of the source's order."""
    if isinstance(values, pd.CategoricalIndex):
        return pd.CategoricalIndex(list(values))
    # Arrow's dictionaries are such lists too.
    return pd.Index(list(values)) if isinstance(values.dtype, pd.ArrowDtype) else values
