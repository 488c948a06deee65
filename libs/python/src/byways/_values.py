"""Checks the numbers that a caller gives, one at a time or as a column."""

from __future__ import annotations

import numbers
import operator
from collections.abc import Callable, Iterable, Mapping, Set
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Ids: TypeAlias = NDArray[np.uint32]

LARGEST_INTEGER = 2**63 - 1
LARGEST_EXACT_FLOAT = 2**53


def is_missing(value: object) -> bool:
    """Whether it is None, NaN, or one of pandas's marks for a blank."""
    is_nan = isinstance(value, float | np.floating) and value != value
    return value is None or is_nan or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant")


def count_of(value: Any, name: str, least: int = 0) -> int:
    try:
        count = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if count < least:
        raise ValueError(f"{name} must be at least {least}, not {count}")
    return min(count, LARGEST_INTEGER)


def number_of(value: Any, name: str) -> float:
    """An int stays one if it has 64 bits."""
    if isinstance(value, numbers.Integral) and abs(int(value)) <= LARGEST_INTEGER:
        return int(value)
    if not isinstance(value, numbers.Real | Decimal):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if value != value:
        raise ValueError(f"{name} is NaN")
    return float(value)


def sequence_of(values: Any, name: str) -> Array | list[Any]:
    """A list, or an array of one dimension whose type is NumPy's own."""
    if isinstance(values, str | bytes | Mapping | Set) or not isinstance(values, Iterable):
        raise TypeError(f"{name} must be a sequence or an array, not {type(values).__name__}")
    if getattr(values, "ndim", 1) != 1:
        raise ValueError(f"{name} must have one dimension, not {getattr(values, 'ndim', 1)}")
    kind = getattr(values, "dtype", None)
    if isinstance(kind, np.dtype) and kind.kind in "biuf" and not np.ma.isMaskedArray(values):
        return np.asarray(values)
    # tolist would make integers of NumPy's times.
    is_time = isinstance(kind, np.dtype) and kind.kind in "mM"
    return list(values) if is_time or not hasattr(values, "tolist") else list(values.tolist())


def as_list(values: Array | list[Any]) -> list[Any]:
    return values if isinstance(values, list) else list(values.tolist())


def _array_of(values: list[Any], subject: Callable[[int], str]) -> Array:
    kinds: set[type] = set(map(type, values))
    # NumPy counts a span of time among the integers, whatever its unit.
    odd = {kind for kind in kinds if kind is np.timedelta64 or not issubclass(kind, numbers.Real | Decimal | np.bool_)}
    whole = {kind for kind in kinds if issubclass(kind, numbers.Integral | np.bool_)}
    for place, value in enumerate(values if odd else ()):
        if type(value) in odd:
            if is_missing(value):
                raise ValueError(f"{subject(place)} is missing")
            raise TypeError(f"{subject(place)} must be a number, not {value!r}")
    largest = LARGEST_INTEGER if whole == kinds else LARGEST_EXACT_FLOAT
    if whole and not (-largest <= min(values) and max(values) <= largest):
        for place, value in enumerate(values):
            if type(value) in whole and abs(int(value)) > largest:
                beside = "64 bits" if whole == kinds else "a float, which the others are"
                raise OverflowError(f"{subject(place)} is {value}, which does not fit {beside}")
    return np.array(values, np.int64 if whole == kinds else np.float64)


def column_of(values: Any, name: str, count: int, subject: Callable[[int], str], *, signed: bool = False,
              missing: float | None = None) -> Array:
    """A copy in 64-bit integers or floats. `subject(place)` names one value in a message."""
    given = sequence_of(values, name)
    if len(given) != count:
        raise ValueError(f"{name} has {len(given)} values, where {count} are needed")
    if missing is not None:
        given = [missing if is_missing(value) else value for value in as_list(given)]
    if isinstance(given, list) or given.dtype == np.uint64:
        column = _array_of(as_list(given), subject)
    else:
        column = np.array(given, np.float64 if given.dtype.kind == "f" else np.int64)
    is_bad = ~(column > -np.inf if signed else column >= 0)
    if is_bad.any():
        place = int(is_bad.argmax())
        value = column[place]
        raise ValueError(f"{subject(place)} is " + ("NaN" if value != value else f"{value}, which is too low"))
    return column
