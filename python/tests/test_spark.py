"""A PySpark session that the package sets up."""

import os
import subprocess
import sys
from pathlib import Path

USER = """
from pyspark.sql import SparkSession
import orthotour

spark = orthotour.spark.session(
    SparkSession.builder.master("local[2]").config(
        map={"spark.ui.enabled": False, "spark.driver.host": "127.0.0.1"}
    )
)
picks = spark.range(6).selectExpr("id % 2 AS route", "id AS seq", "id AS x", "0 AS y")
labels = orthotour.label(picks, id_column="route", closed=True)
print(sorted((row.id, row.length) for row in labels.collect()))

tours = spark.createDataFrame([(0, [2, 0, 1]), (7, [0])], ["route", "order"])
scores = orthotour.score(picks, tours, id_column="route", reorder="all", keep="y")
print(sorted((row.id, row.verdict, row.gap, row.y) for row in scores.collect()))

nets = spark.sql("SELECT array('POINT (0 0)', 'POINT (3 4)') AS regions")
print(nets.select(orthotour.spark.tour("regions", axis_costs=(2, 1)).length).first()[0])

wall = [(3.25, -1.0, 3.5, 2.0)]
labels = orthotour.label(picks, id_column="route", obstacles=wall)
print([row.length for row in labels.collect()])

try:
    orthotour.label(picks)
except ValueError as error:
    print("Name the ids with id_column" in str(error))
"""


def test_a_dataframe_stays_one(tmp_path: Path) -> None:
    printed = subprocess.check_output(
        [sys.executable, "-c", USER],
        cwd=tmp_path,
        env=os.environ | {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable},
        text=True,
        timeout=300,
    )
    assert printed.splitlines() == [
        "[(0, 8.0), (1, 8.0)]",
        "[(0, 'longer', 0.5, 0), (1, 'missing', None, 0), (7, 'unknown_id', None, None)]",
        "10.0",
        "[6.0, 6.0]",
        "True",
    ]
