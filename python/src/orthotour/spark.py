"""Orthotour in a PySpark session, where the data stays distributed."""

import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from orthotour import _install, _jvm, _options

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


def tour(regions: "Column | str", **options: object) -> "Column":
    """The SQL function `orthotour.tour` of a column of arrays of regions. It gives a struct."""
    from pyspark.sql import functions

    pairs = [functions.lit(text) for pair in _options.as_text(options).items() for text in pair]
    return functions.call_function("orthotour.tour", regions, functions.create_map(*pairs))


def is_dataframe(data: object) -> bool:
    return "pyspark" in sys.modules and hasattr(type(data), "sparkSession")


def label(instances: "DataFrame", **options: object) -> "DataFrame":
    """What `orthotour.label` does with a DataFrame. The rows come in no particular order."""
    solve = _tours(instances.sparkSession).solve
    return _call(instances, lambda: solve(instances._jdf, _options.as_text(options)))


def _call(instances: "DataFrame", java: Callable[[], Any]) -> "DataFrame":
    from pyspark.errors import IllegalArgumentException

    try:
        return type(instances)(java(), instances.sparkSession)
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
