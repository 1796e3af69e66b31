"""One instance and its tour."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from orthotour import _cells, _jvm, _session
from orthotour._jvm import Java


@dataclass(frozen=True, eq=False)
class Tour:
    """The result for one instance. In a notebook it draws itself."""

    status: str
    """'ok' if the tour is proven shortest, 'bounded' if not. With any other there is no tour."""
    length: float | None
    lower_bound: float | None
    """No tour is shorter."""
    stops: NDArray[np.float64] | None = field(repr=False)
    """One point for each region, in the order of the visits."""
    order: NDArray[np.int64] | None
    """For each stop, the position of its region among those given, from 0."""
    path: bytes | None = field(repr=False)
    """The way from stop to stop, as a WKB line."""
    exact: bool | None = field(repr=False)
    """False if coordinates were rounded or snapped, or the length is no decimal."""
    error: str | None
    """Why there is no tour: a code, a colon and a message."""
    _regions: list[object] = field(repr=False)
    _options: Mapping[str, object] = field(repr=False)

    def svg(self) -> str:
        """A picture of the regions with the tour, or with the fault that makes them invalid."""
        with _jvm.python_errors():
            session = _session.of(self._options, of_tables=False, threads=1)
            if self.status == "invalid":
                return str(session.drawFault(_to_java(self._regions)))
            if self.stops is None or self.order is None:
                raise ValueError(f"There is no tour to draw. {self.error}")
            stops, order = jpype.JArray.of(self.stops), jpype.JArray.of(self.order.astype(np.int32))
            bound = None if self.status == "ok" else self.lower_bound
            regions = _to_java(self._regions)
            return str(session.drawTour(regions, stops, order, self.length, bound, self.exact))

    def _repr_svg_(self) -> str | None:
        return self.svg() if self.stops is not None or self.status == "invalid" else None


def solve(regions: Iterable[Any], **options: object) -> Tour:
    """Finds the shortest tour through some regions.

    Args:
        regions: Shapely geometries, WKT, WKB, points `(x, y)` or boxes `(xmin, ymin, xmax, ymax)`.
        **options: those of `orthotour solve`, like `closed=True` or `reorder="all"`.

    Raises:
        ValueError: if an option is wrong. A bad region gives a tour whose status is 'invalid'.
    """
    if isinstance(regions, str | bytes | Mapping | Set) or hasattr(regions, "columns"):
        raise TypeError("solve takes a list of regions. For a table of instances, call label.")
    if not isinstance(regions, Iterable) and hasattr(regions, "wkb"):
        raise TypeError("solve takes a list of regions. Give a geometry's parts as its geoms.")
    _cells.check_crs(regions, options)
    cells = [_cells.plain(region) for region in regions]
    options["path"] = True
    with _jvm.python_errors():
        session = _session.of(options, of_tables=False, threads=1)
        _jvm.warn(session)
        work = session.solve(_to_java(cells))
        _jvm.wait(work)
        return _tour(work.take(), cells, options)


def _tour(row: Java, regions: list[object], options: Mapping[str, object]) -> Tour:
    status, error = str(row.status()), row.error()
    if error is not None:
        reason = _jvm.in_keywords(f"{error.code()}: {error.message()}")
        return Tour(status, None, None, None, None, None, None, reason, regions, options)
    stops, order, bound = np.array(row.stops()), row.order(), row.lowerBound()
    return Tour(
        status=status,
        length=float(row.length()),
        lower_bound=float(row.length() if bound is None else bound),
        stops=stops,
        order=np.arange(len(stops)) if order is None else np.array(order, dtype=np.int64) - 1,
        path=bytes(memoryview(row.path())),
        exact=bool(row.exact()),
        error=None,
        _regions=regions,
        _options=options,
    )


def _is_double(cell: object) -> bool:
    return isinstance(cell, float) or (type(cell) is int and abs(cell) <= 2**53)


def _to_java(cell: object) -> Java:
    if isinstance(cell, float):
        return jpype.JDouble(cell)
    if isinstance(cell, list) and all(map(_is_double, cell)):
        return _jvm.java_class("org.orthotour.job.table.Doubles")(jpype.JArray(jpype.JDouble)(cell))
    if isinstance(cell, list):
        return _jvm.java_list(map(_to_java, cell))
    if isinstance(cell, np.float32):
        return jpype.JFloat(cell)
    if isinstance(cell, bytes):
        return jpype.JArray(jpype.JByte)(cell)
    if isinstance(cell, dict):
        struct = _jvm.java_class("java.util.LinkedHashMap")()
        for key, value in cell.items():
            struct.put(key, _to_java(value))
        return struct
    if isinstance(cell, int) and not isinstance(cell, bool) and abs(cell) < 2**63:
        return jpype.JLong(cell)
    return None if cell is None else str(cell)
