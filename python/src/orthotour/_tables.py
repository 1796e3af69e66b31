"""Each kind of table that users have, as Arrow's columns; and results, as a table of that kind."""

import json
import sys
from collections.abc import Mapping, Sequence
from math import prod
from typing import Any

import jpype
import numpy as np
import pyarrow as pa

from orthotour import _arrow, _cells, _jvm, _pandas
from orthotour._jvm import Java


class Table:
    """An Arrow table, and the base of the other kinds."""

    def __init__(self, arrow: pa.Table, geometry: str | None = None) -> None:
        self.arrow = arrow
        self.geometry = geometry

    def to_java(self, origin: str) -> Java:
        def load(name: Java, table: Java) -> None:
            _arrow.send(str(name), self.arrow[str(name)], table)

        types = (_arrow.describe(field.name, field.type) for field in self.arrow.schema)
        source = jpype.JProxy(_jvm.java_class("Table$Source"), dict={"load": load})
        return _jvm.java_class("Table")(
            origin, _jvm.java_list(types), self.geometry, self.arrow.num_rows, source
        )

    def result(self, own: pa.Table, rows: pa.ChunkedArray, copied: Mapping[str, str]) -> Any:
        """The results, with some of this table's columns at these rows, by their new names."""
        for name, source in copied.items():
            column = self.arrow[source].take(rows)
            own = (
                own.set_column(0, name, column) if name == "id" else own.append_column(name, column)
            )
        return own


class _Polars(Table):
    def __init__(self, frame: Any) -> None:
        super().__init__(frame.lazy().collect().to_arrow())

    def result(self, own: pa.Table, rows: pa.ChunkedArray, copied: Mapping[str, str]) -> Any:
        return sys.modules["polars"].from_arrow(super().result(own, rows, copied))


class _Array(Table):
    """Arrays and lists have no kind of table to come back as, and come back as pandas."""

    def result(self, own: pa.Table, rows: pa.ChunkedArray, copied: Mapping[str, str]) -> Any:
        return _pandas.from_arrow(super().result(own, rows, copied))


class _Pandas(Table):
    def __init__(self, frame: Any) -> None:
        named = [name for name in frame.index.names if name is not None]
        self.frame = (
            frame.reset_index([name for name in named if name not in frame.columns])
            .reset_index(drop=True)
            .rename(columns=str)
        )
        columns = [_from_pandas(series) for _, series in self.frame.items()]
        geometry = frame.active_geometry_name if is_a(frame, "geopandas", "GeoDataFrame") else None
        super().__init__(pa.table(columns, names=list(self.frame.columns)), geometry)

    def result(self, own: pa.Table, rows: pa.ChunkedArray, copied: Mapping[str, str]) -> Any:
        result = _pandas.from_arrow(own)
        positions = rows.fill_null(-1).to_numpy()
        for name, source in copied.items():
            result[name] = self.frame[source].reindex(positions).reset_index(drop=True)
        if self.geometry is None or "path" not in own.column_names:
            return result
        geopandas = sys.modules["geopandas"]
        result["path"] = geopandas.GeoSeries.from_wkb(own["path"].to_numpy(), crs=self.frame.crs)
        return geopandas.GeoDataFrame(result, geometry="path")


def is_a(data: object, module: str, *classes: str) -> bool:
    """Whether it is of one of a library's classes, without importing the library."""
    library = sys.modules.get(module)
    return library is not None and any(isinstance(data, getattr(library, c)) for c in classes)


def of(data: Any) -> Table | None:
    """None for what is no table, such as an array."""
    if is_a(data, "pandas", "DataFrame"):
        return _Pandas(data)
    if is_a(data, "polars", "DataFrame", "LazyFrame"):
        return _Polars(data)
    if isinstance(data, Mapping):
        return of_columns(data)
    is_series = is_a(data, "pandas", "Series") or is_a(data, "polars", "Series")
    if hasattr(data, "__arrow_c_stream__") and not (is_series or isinstance(data, pa.ChunkedArray)):
        arrow = pa.table(data)
        return Table(arrow, _geometry_of(arrow.schema))
    return None


def of_columns(columns: Mapping[Any, Any]) -> Table:
    return _Array(pa.table({str(name): column_of(cells) for name, cells in columns.items()}))


def of_column(name: str, column: pa.Array, ids: pa.Array | None = None) -> Table:
    """A row for each cell. Unless they are given, the ids count from 0."""
    return _Array(pa.table({"id": np.arange(len(column)) if ids is None else ids, name: column}))


def column_of(cells: Any) -> pa.Array:
    """A cell for each element of a sequence, or for each position on an array's first axis."""
    if isinstance(cells, pa.Array | pa.ChunkedArray):
        return cells
    if isinstance(cells, str | bytes) or not hasattr(cells, "__len__"):
        raise TypeError(f"Give a table, an array or a list, not {type(cells).__name__}.")
    if is_a(cells, "polars", "Series"):
        return cells.to_arrow()
    array = np.asanyarray(cells) if hasattr(cells, "__array__") else None
    if array is None or array.dtype == object:
        return _from_objects(cells)
    column = pa.array(array.astype(array.dtype.newbyteorder("="), copy=False).ravel())
    for axis in reversed(range(1, array.ndim)):
        lists = pa.list_(column.type, array.shape[axis])
        column = pa.Array.from_buffers(lists, prod(array.shape[:axis]), [None], children=[column])
    return column


def _from_pandas(series: Any) -> pa.Array:
    if series.dtype.name == "geometry":
        return pa.array(sys.modules["shapely"].to_wkb(np.asarray(series)), pa.large_binary())
    if series.dtype != object:
        try:
            return pa.array(series)
        except pa.ArrowException:
            pass
    return _from_objects(series.astype(object).where(series.notna(), None))


def _from_objects(objects: Sequence[Any]) -> pa.Array:
    """Cells of several types become text, which Java reads as it does a CSV file's."""
    cells = [_cells.plain(each) for each in objects]
    if len({type(leaf) for leaf in _leaves(cells)} - {type(None)}) <= 1:
        try:
            return pa.array(cells)
        except (pa.ArrowException, OverflowError, TypeError):
            pass
    return pa.array([None if cell is None else _text(cell) for cell in cells], pa.large_string())


def _leaves(cells: list[Any]) -> Any:
    for cell in cells:
        if isinstance(cell, list):
            yield from _leaves(cell)
        else:
            yield cell


def _text(cell: object) -> str:
    if isinstance(cell, list | dict):
        return json.dumps(cell, default=_text)
    return cell.hex() if isinstance(cell, bytes) else str(cell)


def _geometry_of(schema: pa.Schema) -> str | None:
    """The column that GeoParquet's or GeoArrow's metadata names."""
    geo = json.loads((schema.metadata or {}).get(b"geo", "{}"))
    encodings = {name: about["encoding"] for name, about in geo.get("columns", {}).items()}
    for field in schema:
        extension = (field.metadata or {}).get(b"ARROW:extension:name", b"").decode()
        extension = getattr(field.type, "extension_name", extension)
        if extension.startswith("geoarrow."):
            encodings[field.name] = extension.removeprefix("geoarrow.")
    encodings = {name: each for name, each in encodings.items() if name in schema.names}
    for name, encoding in encodings.items():
        if encoding.lower() not in ("wkb", "wkt", "point"):
            raise ValueError(
                f"The column '{name}' has GeoArrow's nested lists. Give it as WKB, or give a"
                " GeoDataFrame."
            )
    primary = geo.get("primary_column") or next(iter(encodings), None)
    return primary if primary in encodings and (geo or len(encodings) == 1) else None
