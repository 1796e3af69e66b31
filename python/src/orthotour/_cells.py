"""Python's objects as the plain values that a file's cell could hold."""

import warnings
from collections.abc import Iterable, Mapping, Set
from itertools import pairwise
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


def check_crs(regions: object, options: Mapping[str, object], tours: object = None) -> None:
    """Refuses GeoPandas' series and frames of two coordinate systems, and warns of degrees."""
    given = {"regions": regions, "tours": tours, **options}
    declared: dict[str, Any] = {name: getattr(each, "crs", None) for name, each in given.items()}
    known = [(name, crs) for name, crs in declared.items() if hasattr(type(crs), "is_geographic")]
    for (name, crs), (other, another) in pairwise(known):
        if not crs.equals(another, ignore_axis_order=True):
            raise ValueError(
                f"The CRS of {name} is {crs.name}, but that of {other} is {another.name}."
                " Bring them into one with to_crs."
            )
    if known and known[0][1].is_geographic:
        warnings.warn(
            "The geometry has longitude and latitude, so lengths are in degrees."
            " Project it first with to_crs to get metres.",
            stacklevel=3,
        )
