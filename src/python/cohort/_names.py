"""How Python's labels and values are spelt for Java, which knows columns and cells as texts."""

import re
from collections.abc import Hashable
from typing import Any

import numpy as np

# Options set names apart with these signs, and strip them. So inside a name, Unicode's code points
# for internal use stand in for them until the answer is back.
_SIGNS = ",:=\n\r \t"
_STAND_INS = "".join(chr(0xFDD0 + place) for place in range(len(_SIGNS)))
_HIDE = str.maketrans(_SIGNS, _STAND_INS)
_AWKWARD = re.compile(r"[,:=\n\r]|^[ \t]|[ \t]$")

# Keeps Java from taking a name for none at all, or for a column's number.
UNSEEN = "\ufdef"

_SHOW = str.maketrans(_STAND_INS, _SIGNS, UNSEEN)


def column_name(label: Hashable) -> str:
    return _AWKWARD.sub(lambda sign: sign[0].translate(_HIDE), str(label)) or UNSEEN


def cell_text(value: object) -> str:
    """Whole numbers are spelt alike in any type, as a gap turns pandas' integers into floats."""
    if isinstance(value, float | np.floating) and np.isfinite(value):
        return np.format_float_positional(value, trim="-")
    if isinstance(value, tuple):
        return f"({', '.join(map(cell_text, value))})"
    return str(value)


def restored(answer: Any) -> Any:
    """Part of an answer with the columns' own names."""
    if isinstance(answer, str):
        return answer.translate(_SHOW)
    if isinstance(answer, list):
        return [restored(each) for each in answer]
    if isinstance(answer, dict):
        return {restored(key): restored(value) for key, value in answer.items()}
    return answer
