"""Clustering under rules that must hold, and anonymous tables. The work is done in Java."""

from cohort._anonymity import anonymize, audit
from cohort._clustering import ConstrainedClustering, score
from cohort._errors import InfeasibleError, JavaError
from cohort._results import Audit, Clustering, Release

__all__ = [
    "Audit",
    "Clustering",
    "ConstrainedClustering",
    "InfeasibleError",
    "JavaError",
    "Release",
    "anonymize",
    "audit",
    "score",
]
