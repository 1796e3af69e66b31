"""Orthotour in a PySpark session, where the data stays distributed."""

import sys
from typing import TYPE_CHECKING, Any

from orthotour import _install, _jvm, _session

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame, SparkSession

_CATALOG = "spark.sql.catalog.orthotour"
_FUNCTIONS = "org.orthotour.spark.Functions"

JAR = str(_install.JAR)
"""The jar, for a cluster or a Spark Connect server that you set up yourself."""


def session(builder: "SparkSession.Builder | None" = None) -> "SparkSession":
    """Starts a session that has the jar and the SQL function, from your builder or a new one."""
    from pyspark.sql import SparkSession

    builder = builder or SparkSession.builder
    given = getattr(builder, "_options", {}).get("spark.jars")
    jars = ",".join([*([given] if given else []), _install.JAR.as_uri(), *_install.more_jars()])
    started = builder.config("spark.jars", jars).config(_CATALOG, _FUNCTIONS).getOrCreate()
    _tours(started)
    return started


def tour(
    regions: "Column | str",
    *,
    obstacles: "Column | str | None" = None,
    within: "Column | str | None" = None,
    **options: object,
) -> "Column":
    """The SQL function `orthotour.tour` of a column of arrays of regions. It gives a struct."""
    from pyspark.sql import functions

    pairs = [functions.lit(text) for pair in _session.as_text(options).items() for text in pair]
    maps = [functions.lit(None) if each is None else each for each in (obstacles, within)]
    return functions.call_function("orthotour.tour", regions, functions.create_map(*pairs), *maps)


def is_dataframe(data: object) -> bool:
    return "pyspark" in sys.modules and hasattr(type(data), "sparkSession")


def label(instances: "DataFrame", **options: object) -> "DataFrame":
    """What `orthotour.label` does with a DataFrame. The rows come in no particular order."""
    return _call("solve", [instances], options)


def score(instances: "DataFrame", tours: "DataFrame", **options: object) -> "DataFrame":
    """What `orthotour.score` does with DataFrames. The rows come in no particular order."""
    if not is_dataframe(tours):
        raise TypeError("The tours of a PySpark DataFrame must be one too.")
    return _call("score", [instances, tours], options)


def _call(method: str, frames: list["DataFrame"], options: dict[str, object]) -> "DataFrame":
    from pyspark.errors import IllegalArgumentException

    spark = frames[0].sparkSession
    java = getattr(_tours(spark), method)
    maps = _session.maps_in(options)
    arguments: dict[str, object] = dict(_session.as_text(options | dict.fromkeys(maps)))
    for name, source in maps.items():
        if not is_dataframe(source):
            table = _session.map_table(name, source)
            names = [
                "geometry" if each == table.geometry else each for each in table.arrow.column_names
            ]
            source = spark.createDataFrame(table.arrow.rename_columns(names).to_pylist())
        arguments[name] = source._jdf
    try:
        return type(frames[0])(java(*(frame._jdf for frame in frames), arguments), spark)
    except IllegalArgumentException as error:
        raise ValueError(_jvm.in_keywords(str(error))) from None


def _tours(spark: Any) -> Any:
    """Java's class Tours in the session's driver."""
    if ".connect." in type(spark).__module__:
        raise TypeError(
            "Spark Connect cannot hand a DataFrame to Orthotour. Use the column"
            " orthotour.spark.tour, and start the server with orthotour.spark.JAR and"
            f" {_CATALOG}={_FUNCTIONS}."
        )
    tours = spark._jvm.org.orthotour.spark.Tours
    if type(tours).__name__ == "JavaPackage":
        raise RuntimeError(
            "This Spark was started without Orthotour's jar. Restart Python, and start the session"
            " with orthotour.spark.session()."
        )
    return tours
