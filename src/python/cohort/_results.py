"""What the commands found. A result prints as its report, and shows its page in a notebook."""

import html
import os
import weakref
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cohort._child import CHILD
from cohort._names import column_name, restored
from cohort._request import Answer, Request
from cohort._tables import Table

_WITHOUT_CHARTS = (
    "The Java process that made this result no longer has it, so here is the report without "
    "charts. To keep the page, show the result or call html() before pickling it."
)


class Result:
    """`json` has the fields that the command's -json writes, and `report` is its text."""

    def __init__(self, answer: Answer) -> None:
        self.json: dict[str, Any] = restored(answer.fields["json"])
        self.report: str = self.json["report"]
        self._key = answer.key
        self._page: str | None = None
        weakref.finalize(self, CHILD.forget, answer.key)

    def html(self) -> str:
        """The page with charts, as a whole document. Java draws it when it is first wanted."""
        if self._page is None and CHILD.is_running():
            request = Request("page")
            request.key = self._key
            self._page = restored(request.send().fields.get("page"))
        return self._page or (
            f'<!DOCTYPE html>\n<meta charset="utf-8">\n<p>{_WITHOUT_CHARTS}</p>\n'
            f"<pre>{html.escape(self.report)}</pre>\n"
        )

    def save_html(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(self.html(), encoding="utf-8")

    def __repr__(self) -> str:
        return self.report

    def _repr_html_(self) -> str:
        # A frame keeps the page's styles and the notebook's apart.
        return (
            f'<iframe sandbox title="Report" srcdoc="{html.escape(self.html())}" '
            'style="width: 100%; height: 40em; border: 0; resize: vertical"></iframe>'
        )


class Clustering(Result):
    """A clustering that was found or scored.

    Attributes
    ----------
    labels : Series
        Each row's cluster under the table's index; -1 for none.
    cost, lower_bound, gap : float
        The objective's value, the proved least, and the share between. NaN without a proof.
    holds : bool
        Whether every hard rule holds. Only a scored plan can break one.
    clusters : DataFrame
        Each cluster's name, size and load, with the limits.
    centers : DataFrame
        Each cluster's centre in the table's units. One that is a row has all of its columns.
    columns : list
        The columns that were measured.
    broken : DataFrame
        Each breach of a rule, with its amount and the index labels of its rows.
    shares : DataFrame
        With overlap, the amounts in each cluster of the rows that count in several.
    """

    def __init__(self, answer: Answer, table: Table) -> None:
        super().__init__(answer)
        labels = answer.integers(answer.fields["labels"])
        self.labels = pd.Series(labels, index=table.index, name="cluster")
        self.cost: float = self.json["cost"]
        self.lower_bound = _or_nan(self.json["lowerBound"])
        self.gap = _or_nan(self.json["gap"])
        self.holds = all(rule["soft"] for rule in self.json["broken"])
        self._labels_by_name = {restored(column_name(label)): label for label in table.labels}
        self.columns = [self._label(name) for name in restored(answer.fields["measured"])]
        self._shares = answer.fields["shares"]

    def _label(self, name: str) -> Hashable:
        return self._labels_by_name.get(name, name)

    @property
    def clusters(self) -> pd.DataFrame:
        return pd.DataFrame(self.json["clusters"]).drop(columns="centre").set_index("cluster")

    @property
    def centers(self) -> pd.DataFrame:
        centres = [cluster["centre"] for cluster in self.json["clusters"]]
        return pd.DataFrame(centres).rename(columns=self._label).rename_axis("cluster")

    @property
    def broken(self) -> pd.DataFrame:
        index = self.labels.index
        return pd.DataFrame(
            [
                {
                    **rule,
                    **breach,
                    # The JSON counts from 1, and goes on through any table of sites.
                    "rows": [index[row - 1] for row in breach["rows"] if row <= len(index)],
                }
                for rule in self.json["broken"]
                for breach in rule["where"]
            ],
            columns=["rule", "soft", "amount", "subject", "rows", "clusters"],
        )

    @property
    def shares(self) -> pd.DataFrame:
        shares = pd.DataFrame(self._shares, columns=["row", "cluster", "amount"])
        rows = self.labels.index.take(shares["row"].to_numpy(dtype=int))
        return shares.drop(columns="row").set_axis(rows)


class Release(Result):
    """An anonymous `table`, with the percentage of detail that it loses as `loss`."""

    def __init__(self, answer: Answer, table: pd.DataFrame) -> None:
        super().__init__(answer)
        self.table = table
        self.loss: float = self.json["loss"]


class Audit(Result):
    """How well a table hides its people.

    `passed` says whether it meets what was required, and `failures` why not. `smallest_class` is
    the k of its k-anonymity, and the risks are chances of picking a known person's row.
    """

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.passed: bool = self.json["passed"]
        self.failures: list[str] = self.json["failures"]
        self.smallest_class: int = self.json["smallestClass"]
        self.unique_rows: int = self.json["uniqueRows"]
        self.highest_risk: float = self.json["highestRisk"]
        self.mean_risk: float = self.json["meanRisk"]

    def __bool__(self) -> bool:
        return self.passed


def _or_nan(value: float | None) -> float:
    return np.nan if value is None else value
