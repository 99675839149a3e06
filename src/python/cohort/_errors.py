"""The errors that Python has no type for."""

from collections.abc import Iterable


class InfeasibleError(ValueError):
    """No clustering was found that keeps the rules.

    `proved` says whether it is certain that none exists. `constraints` names those that conflict,
    or that stayed broken.
    """

    def __init__(self, message: str, proved: bool = False, constraints: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.proved = proved
        self.constraints = list(constraints)


class JavaError(RuntimeError):
    """Java is missing or has ended, or Cohort has a bug, of which `java_trace` has the details."""

    def __init__(self, message: str, java_trace: str = "") -> None:
        super().__init__(message)
        self.java_trace = java_trace
