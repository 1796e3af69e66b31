"""Python's objects as the plain values that a file's cell could hold."""

import warnings
from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np


def plain(value: Any) -> object:
    """A geometry as WKB, and any sequence or array as a list.

    A 32-bit float stays one: its 0.1 means 0.1, which a wider float would not tell.
    """
    if value is None or isinstance(value, float | int | str | bytes | np.float32):
        return value
    if isinstance(value, list | tuple):
        return [plain(element) for element in value]
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, bytearray | memoryview):
        return bytes(value)
    if isinstance(getattr(type(value), "wkb", None), property):
        return bytes(value.wkb)
    if isinstance(value, Mapping):
        return {str(key): plain(field) for key, field in value.items()}
    if value is np.ma.masked:
        return None
    if hasattr(value, "__array__"):
        array = np.asanyarray(value)
        if array.dtype.kind in "iu" or array.dtype == np.float64:
            return array.tolist()
        return plain(list(array) if array.ndim else array[()])
    if isinstance(value, Iterable) and not isinstance(value, Set):
        return [plain(element) for element in value]
    return value


def warn_of_degrees(data: object) -> None:
    """For GeoPandas' series and frames."""
    if getattr(getattr(data, "crs", None), "is_geographic", False):
        warnings.warn(
            "The geometry has longitude and latitude, so lengths are in degrees."
            " Project it first with to_crs to get metres.",
            stacklevel=3,
        )
