"""Keywords as Java's Session, which knows the options' names and checks their values."""

import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from functools import lru_cache
from numbers import Real
from typing import TYPE_CHECKING, Any

from orthotour import _cells, _jvm
from orthotour._jvm import Java

if TYPE_CHECKING:
    from orthotour._tables import Table

_SOURCES = ("obstacles", "within")


def of(options: Mapping[str, Any], *, of_tables: bool, threads: int) -> Java:
    _jvm.java_class("Session")  # A forked process must not get as far as the cache.
    maps = maps_in(options)
    texts = as_text({**options, **{name: f"the table of {name}" for name in maps}})
    session = _cached(tuple(sorted(texts.items())), of_tables, threads)
    if not maps:
        return session
    tables = {name: map_table(name, maps[name]).to_java(f"The map of {name}") for name in maps}
    return session.withMaps(*map(tables.get, _SOURCES))


def as_text(options: Mapping[str, object]) -> dict[str, str]:
    """None stands for an option's default. Python asks for one exact answer unless it is told."""
    given = {name: _text(value) for name, value in options.items() if value is not None}
    return {"solvers": "auto"} | {name: text for name, text in given.items() if text is not None}


def maps_in(options: Mapping[str, Any]) -> dict[str, Any]:
    """The sources of maps that are given as data, and not as the name of a column."""
    given = {name: options[name] for name in _SOURCES if options.get(name) is not None}
    return {
        name: source
        for name, source in given.items()
        if not (isinstance(source, str) and source.startswith("column:"))
    }


def map_table(name: str, source: Any) -> "Table":
    """For a table, some geometries, or one."""
    from orthotour import _tables

    if isinstance(source, os.PathLike) or (isinstance(source, str) and "(" not in source):
        raise ValueError(
            f"{name} takes a table, geometries or 'column:NAME', not the file {source}."
            " Read it first, such as with pandas.read_csv or geopandas.read_file."
        )
    table = None if isinstance(source, Mapping) and "type" in source else _tables.of(source)
    if table is not None:
        return table
    parts = _cells.plain(source)
    is_one = not isinstance(parts, list) or any(isinstance(part, Real) for part in parts[:1])
    return _tables.of_column("geometry", _tables.column_of([parts] if is_one else parts))


@lru_cache(maxsize=32)
def _cached(options: tuple[tuple[str, str], ...], of_tables: bool, threads: int) -> Java:
    texts = _jvm.java_class("java.util.HashMap")(dict(options))
    return _jvm.java_class("Session")(texts, of_tables, threads)


def _text(value: object) -> str | None:
    if isinstance(value, timedelta):
        return f"{value // timedelta(microseconds=1)}us"
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(str, value)) or None
    text = str(value)
    return text.lower() if text in ("True", "False") and not isinstance(value, str) else text
