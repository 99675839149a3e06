"""One call to Java: from parameters and tables to an answer or an error."""

import sys
import uuid
from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cohort._child import CHILD, Packet
from cohort._errors import InfeasibleError, JavaError
from cohort._names import UNSEEN, cell_text, column_name, restored
from cohort._options import OPTIONS, REPLACED, ShapeError
from cohort._tables import Arrays, Table


class Request:
    """`rows` is the table that the command works on. Messages call it X."""

    def __init__(self, command: str, rows: Table | None = None) -> None:
        self.key = uuid.uuid4().hex
        self.fields: dict[str, Any] = {"command": command}
        self.arrays = Arrays()
        self.options: dict[str, str] = {}
        self.names = dict(REPLACED)
        self.tables = {} if rows is None else {"X": rows}
        self._attached: Counter[str] = Counter()

    def has_column(self, label: Hashable) -> bool:
        return any(table.has(label) for table in self._with_roles())

    def column(self, label: Hashable) -> str:
        for table in self._with_roles():
            table.offer_index(label)
        name = column_name(label)
        is_number = name.lstrip("+-")[:1].isdigit()
        return UNSEEN + name if is_number and not self.has_column(label) else name

    def _with_roles(self) -> list[Table]:
        return [self.tables[name] for name in ("X", "sites") if name in self.tables]

    def attach(self, name: str, frame: pd.DataFrame) -> str:
        self._attached[name] += 1
        unique = name if self._attached[name] == 1 else f"{name} {self._attached[name]}"
        # Only the sites' columns are named by options. A matrix's are named as the rows are.
        self.tables[unique] = Table(frame) if name == "sites" else Table(frame, cell_text)
        return unique

    def set(self, parameters: Mapping[str, Any]) -> None:
        """Spells the parameters as options. None leaves one to Java."""
        # The sites come first, since other parameters may name their columns.
        for parameter in sorted(parameters, key=lambda each: each != "sites"):
            option, value = OPTIONS[parameter], parameters[parameter]
            self.names[option.name] = parameter
            try:
                text = "" if value is None else option.spell(value, self)
            except ShapeError as wanted:
                raise ValueError(f"{parameter} has the wrong form; give {wanted}.") from None
            if text:
                self.options[option.name] = text

    def send(self, verbose: bool | None = False) -> "Answer":
        tables = {name: table.send(name, self.arrays) for name, table in self.tables.items()}
        fields = {"key": self.key, "options": self.options, "names": self.names, "tables": tables}
        shows = _is_watched() if verbose is None else verbose
        reply = CHILD.ask(
            Packet(fields | self.fields, self.arrays), _show if shows else lambda line: None
        )
        if "error" in reply.fields:
            raise _error(restored(reply.fields))
        return Answer(self.key, reply)


class Answer:
    def __init__(self, key: str, reply: Packet) -> None:
        self.key = key
        self.fields = reply.fields
        self.arrays = reply.arrays

    def integers(self, place: int) -> NDArray[np.int32]:
        return np.frombuffer(self.arrays[place], "<i4").astype(np.int32)

    def floats(self, place: int) -> NDArray[np.float64]:
        return np.frombuffer(self.arrays[place], "<f8").astype(np.float64)


def _error(fields: dict[str, Any]) -> Exception:
    message = fields["message"]
    match fields["error"]:
        case "infeasible":
            return InfeasibleError(message, fields["proved"], fields["constraints"])
        case "refused":
            return ValueError(message)
        case "memory":
            return MemoryError(message)
        case _:
            return JavaError(message, fields.get("trace", ""))


def _is_watched() -> bool:
    """Whether standard error is a terminal or a notebook's cell."""
    return sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)


def _show(line: str) -> None:
    print(restored(line), end="", file=sys.stderr, flush=True)
