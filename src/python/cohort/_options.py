"""Each parameter's option in Java, and how its value is spelt there.

Nothing here has a default or judges a value. It only refuses a shape that it cannot spell.
"""

from collections.abc import Callable, Hashable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, NamedTuple, Protocol

import joblib
import numpy as np
import pandas as pd
from pandas.api.types import is_hashable, is_list_like

from cohort._names import cell_text


class Context(Protocol):
    """What spelling needs from the request."""

    def column(self, label: Hashable) -> str: ...

    def has_column(self, label: Hashable) -> bool: ...

    def attach(self, name: str, frame: pd.DataFrame) -> str: ...


class ShapeError(Exception):
    """Its text says what to give."""


def _plain(value: Any, _: Context) -> str:
    return str(value)


def _flag(value: Any, _: Context) -> str:
    if not isinstance(value, int | np.bool_):
        raise ShapeError("True or False")
    return "true" if value else ""


def _switch(value: Any, _: Context) -> str:
    return ("off", "on")[bool(value)] if isinstance(value, bool | np.bool_) else str(value)


def _numbers(value: Any, _: Context) -> str:
    return ",".join(map(str, value)) if is_list_like(value) else str(value)


def _seed(value: Any, _: Context) -> str:
    return str(value.randint(2**31 - 1) if isinstance(value, np.random.RandomState) else value)


def _threads(value: Any, _: Context) -> str:
    is_relative = isinstance(value, Integral) and int(value) < 0
    return str(joblib.effective_n_jobs(value) if is_relative else value)


def _column(value: Any, context: Context) -> str:
    if not is_hashable(value):
        raise ShapeError("the name of one column of X")
    return context.column(value)


def _columns(value: Any, context: Context) -> str:
    is_one = not is_list_like(value) or (is_hashable(value) and context.has_column(value))
    return ",".join(_column(label, context) for label in ([value] if is_one else value))


def _number_or_column(value: Any, context: Context) -> str:
    return str(value) if isinstance(value, Real) else _column(value, context)


def _entries(value: Any, example: str) -> list[tuple[Any, Any]]:
    if not isinstance(value, Mapping | pd.Series):
        raise ShapeError(f"a dict such as {example}")
    return list(value.items())


def _column_weights(value: Any, context: Context) -> str:
    entries = _entries(value, '{"age": 4}')
    return ",".join(f"{context.column(label)}={weight}" for label, weight in entries)


def _group_minimums(value: Any, _: Context) -> str:
    if not isinstance(value, Mapping):
        return str(value)
    return ",".join(f"{cell_text(group)}={least}" for group, least in value.items())


def _limits(value: Any, spell: Callable[[Any], str], example: str) -> str:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise ShapeError(f"a minimum and a maximum, either of which may be None, as in {example}")
    least, most = value
    if isinstance(most, float) and most == np.inf:
        most = None
    return ":".join("" if limit is None else spell(limit) for limit in (least, most))


def _loads(value: Any, context: Context) -> str:
    def limit(given: Any) -> str:
        is_of_sites = isinstance(given, str) and context.has_column(given)
        return context.column(given) if is_of_sites else _numbers(given, context)

    example = '{"kg": (None, 900)}'
    return "\n".join(
        f"{context.column(label)}:{_limits(limits, limit, example)}"
        for label, limits in _entries(value, example)
    )


def _shares(value: Any, context: Context) -> str:
    def percent(given: Any) -> str:
        if isinstance(given, Real) and not 0 <= float(given) <= 1:
            raise ShapeError(f'shares from 0 to 1, or percentages such as "40%", not {given}')
        return f"{Decimal(str(given)).scaleb(2):f}%" if isinstance(given, Real) else str(given)

    example = '{"sex": {"female": (0.4, 0.6)}}'
    return "\n".join(
        f"{context.column(label)}={cell_text(group)}:{_limits(limits, percent, example)}"
        for label, groups in _entries(value, example)
        for group, limits in _entries(groups, example)
    )


def _wishes(value: Any, _: Context) -> str:
    if isinstance(value, Mapping):
        value = [f"{rule}:{allowance or 0}" for rule, allowance in value.items()]
    if isinstance(value, set | frozenset):
        raise ShapeError("a list, with the most important rule first")
    return _numbers(value, _).replace("_", "-")


def _frame(value: Any) -> pd.DataFrame:
    if not isinstance(value, pd.DataFrame):
        raise ShapeError("a DataFrame")
    return value


def _sites(value: Any, context: Context) -> str:
    return context.attach("sites", _frame(value))


def _distances(value: Any, context: Context) -> str:
    frame = _frame(value)
    if not {"from", "to"} <= {str(label).lower() for label in frame.columns}:
        names = pd.DataFrame({"": list(frame.index)})
        matrix = frame.reset_index(drop=True).set_axis(list(map(cell_text, frame.columns)), axis=1)
        frame = pd.concat([names, matrix], axis=1)
    return context.attach("distances", frame)


def _pairs(value: Any, header: list[str], example: str) -> pd.DataFrame:
    if isinstance(value, pd.DataFrame):
        return value
    rows = list(value) if is_list_like(value) else [value]
    if not all(is_list_like(row) and 2 <= len(row) <= len(header) for row in rows):
        raise ShapeError(f"a DataFrame, or {example}")
    return pd.DataFrame([dict(zip(header, row, strict=False)) for row in rows], columns=header)


def _links(value: Any, context: Context) -> str:
    example = 'a list such as [(3, 7, "together"), (3, 9, "apart")]'
    return context.attach("links", _pairs(value, ["a", "b", "link", "weight"], example))


def _neighbours(value: Any, context: Context) -> str:
    is_one = isinstance(value, pd.DataFrame) or not is_list_like(value)
    given = [value] if is_one else list(value)
    words = list(filter(_is_word, given))
    frames = [each for each in given if isinstance(each, pd.DataFrame)]
    pairs = [each for each in given if not isinstance(each, pd.DataFrame) and not _is_word(each)]
    if pairs or not given:
        example = '"touching", "nearby", or a list of any of these and of pairs such as (3, 7)'
        frames.append(_pairs(pairs, ["a", "b"], example))
    return "\n".join([*words, *(context.attach("contiguous", frame) for frame in frames)])


def _is_word(value: Any) -> bool:
    return isinstance(value, str) and value.isidentifier()


def _hierarchies(value: Any, context: Context) -> str:
    return "\n".join(
        f"{context.column(label)}={context.attach('hierarchy', _frame(levels))}"
        for label, levels in _entries(value, '{"town": levels}')
    )


class Option(NamedTuple):
    name: str
    spell: Callable[[Any, Context], str] = _plain


OPTIONS = {
    "n_clusters": Option("N"),
    "at_most": Option("at-most", _flag),
    "objective": Option("objective"),
    "columns": Option("columns", _columns),
    "scale": Option("scale"),
    "distance": Option("distance"),
    "column_weights": Option("column-weights", _column_weights),
    "distances": Option("distances", _distances),
    "weight": Option("weight-attribute", _column),
    "size_min": Option("min-size", _numbers),
    "size_max": Option("max-size", _numbers),
    "size_by": Option("load-attribute", _column),
    "equal_sizes": Option("equal-sizes", _flag),
    "load": Option("load", _loads),
    "share": Option("share", _shares),
    "together": Option("together", _column),
    "apart": Option("apart", _column),
    "pin": Option("pin", _column),
    "max_radius": Option("max-radius"),
    "friends": Option("friends", _columns),
    "avoids": Option("avoids", _columns),
    "links": Option("links", _links),
    "contiguous": Option("contiguous", _neighbours),
    "id": Option("id-attribute", _column),
    "soft": Option("soft", _wishes),
    "outliers": Option("outliers"),
    "groups": Option("group-attribute", _columns),
    "fairness": Option("fairness"),
    "tolerance": Option("tolerance"),
    "group_size_min": Option("group-min-size", _group_minimums),
    "diversity": Option("diversity"),
    "chromatic": Option("chromatic", _flag),
    "sites": Option("sites", _sites),
    "site_role": Option("site-attribute", _column),
    "site_size_min": Option("min-size-attribute", _column),
    "site_size_max": Option("max-size-attribute", _column),
    "site_opening_cost": Option("opening-cost-attribute", _column),
    "opening_cost": Option("opening-cost"),
    "overlap": Option("overlap"),
    "epsilon": Option("epsilon"),
    "beta": Option("beta"),
    "fault_tolerance": Option("fault-tolerance", _number_or_column),
    "owa_weights": Option("owa-weights", _numbers),
    "target": Option("target-attribute", _column),
    "alpha": Option("alpha"),
    "object_id": Option("object-attribute", _column),
    "probability": Option("probability-attribute", _column),
    "search": Option("search"),
    "certify": Option("certify", _switch),
    "prices": Option("prices", _flag),
    "time_limit": Option("time-limit"),
    "random_state": Option("S", _seed),
    "n_jobs": Option("num-slots", _threads),
    "plan": Option("plan", _column),
    "identifiers": Option("identifiers", _columns),
    "person": Option("person-attribute", _column),
    "keep": Option("keep", _columns),
    "aggregate": Option("aggregate"),
    "round": Option("round", _flag),
    "hierarchies": Option("hierarchy", _hierarchies),
    "sensitive": Option("group-attribute", _columns),
    "distinct": Option("distinct"),
    "closeness": Option("closeness"),
    "strata": Option("strata-attribute", _column),
}

# The options that have no parameter of their own, each with what a message says in its place.
REPLACED = {
    "fault-tolerance-attribute": "fault_tolerance",
    "nominal": 'astype("category")',
    "ignore": "drop(columns=...)",
    "save": "predict",
}
