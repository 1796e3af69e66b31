"""Tables of instances: their labels, and the scores of their tours."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from orthotour import _cells, _jvm, _session, spark
from orthotour._tour import Tour

if TYPE_CHECKING:
    from orthotour._jvm import Java
    from orthotour._tables import Table


def label(
    data: Any, *, threads: int | None = None, progress: bool = True, **options: object
) -> Any:
    """Finds the shortest tour of each instance.

    Args:
        data: an array of shape (instances, regions, 2) for points or (instances, regions, 4) for
            boxes; a list of what `solve` takes; or a pandas, GeoPandas, Polars, Arrow or PySpark
            table in any layout that the command `orthotour solve` reads.
        threads: how many solve at once. By default there is one for each core.
        progress: whether to show a bar once the work has taken two seconds.
        **options: those of `orthotour solve`, like `closed=True` or `id_column="route"`.

    Returns:
        The results' columns, with one row for each instance in the order of `data`. A table comes
        back as its own kind, and an array or a list as pandas. A bad instance is an 'invalid' row.

    Raises:
        ValueError: if an option is wrong, or the table lacks a column.
    """
    if spark.is_dataframe(data):
        return spark.label(data, **options)
    _cells.check_crs(data, options)
    table = _instances(data)
    if hasattr(data, "active_geometry_name"):
        options = {"path": True} | options
    with _jvm.python_errors():
        session = _open(options, threads)
        instances = session.instances(table.to_java("The table"))
        _jvm.warn(session, instances)
        output = session.label(instances)
        labels = _collect(output, instances, table, progress)
        _jvm.warn(output)
        return labels


def score(
    data: Any,
    tours: Any,
    *,
    tolerance: float = 0,
    threads: int | None = None,
    progress: bool = True,
    **options: object,
) -> Any:
    """Checks and measures your tours, and sets them beside the shortest.

    Args:
        data: the instances, as for `label`.
        tours: a table as the command `orthotour score` reads it. Or an array or a list with one
            element for each instance: an order of its regions, a list of stops, a length, or what
            `solve` returns.
        tolerance: the distance by which a stop may miss its region.
        threads: as for `label`.
        progress: as for `label`.
        **options: as for `label`.

    Returns:
        The scores' columns, with one row for each instance in the order of `data`, and then one
        for each tour of an unknown id.
    """
    if spark.is_dataframe(data):
        return spark.score(data, tours, tolerance=tolerance, **options)
    if "path" in options:
        raise ValueError("'path' is no option of score.")
    _cells.check_crs(data, options, tours)
    table = _instances(data)
    with _jvm.python_errors():
        session = _open(options, threads)
        instances = session.instances(table.to_java("The table"))
        submitted, by_position = _tours(tours)
        theirs = session.tours(submitted.to_java("The table of tours"))
        _jvm.warn(session, instances, theirs)
        output = session.score(instances, theirs, by_position, float(tolerance))
        scores = _collect(output, instances, table, progress)
        _jvm.warn(output)
        return scores


def _open(options: dict[str, object], threads: int | None) -> "Java":
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}.")
    return _session.of(options, of_tables=True, threads=int(threads or 0))


def _instances(data: Any) -> "Table":
    from orthotour import _tables

    table = _tables.of(data)
    if table is not None:
        return table
    shape = tuple(getattr(data, "shape", ()))
    is_numeric = getattr(getattr(data, "dtype", None), "kind", "f") in "fiu"
    if len(shape) > 1 and is_numeric and (len(shape) == 2 or shape[-1] not in (2, 3, 4, 6)):
        raise ValueError(
            f"An array of instances has the shape (instances, regions, 2 or 4), not {shape}."
            " For one instance, call solve."
        )
    return _tables.of_column("regions", _tables.column_of(data))


def _tours(tours: Any) -> tuple["Table", bool]:
    """The table of tours, and whether it has no ids of its own."""
    from orthotour import _tables

    table = _tables.of(tours)
    if table is not None:
        return table, False
    first: object = next((tour for tour in tours if tour is not None), [])
    if isinstance(first, Tour):
        columns = {
            name: [tour and getattr(tour, name) for tour in tours] for name in ("stops", "order")
        }
        return _tables.of_columns({"id": range(len(tours)), **columns}), True
    first = _cells.plain(first)
    if not isinstance(first, list):
        name = "length"
    else:
        name = "stops" if first and isinstance(first[0], list | bytes | str | dict) else "order"
    return _tables.of_column(name, _tables.column_of(tours)), True


def _collect(output: "Java", instances: "Java", table: "Table", progress: bool) -> Any:
    """Takes Java's rows as they are made, so that Java never holds many."""
    import pyarrow as pa

    from orthotour import _arrow

    schema = pa.schema([(str(each.name()), _arrow.type_of(each)) for each in output.columns()])
    work, batches = output.work(), {}

    def take() -> None:
        while (batch := work.take()) is not None:
            batches[batch.first()] = _arrow.receive(batch, schema)

    _jvm.wait(work, progress=progress, meanwhile=take)
    made = pa.Table.from_batches([batches[first] for first in sorted(batches)], schema)
    names = ["id", *(field.name for field in made["own"].type)]
    own, rows = pa.table([made["id"], *made["own"].flatten()], names), made["row"]
    copied = dict(zip(map(str, output.keptNames()), map(str, instances.keptColumns()), strict=True))
    key = instances.idColumn()
    if key is not None and rows.null_count == 0:
        copied["id"] = str(key)
    elif key is not None:
        with suppress(pa.ArrowException):
            own = own.set_column(0, "id", own["id"].cast(table.arrow[str(key)].type))
    return table.result(own, rows, copied)
