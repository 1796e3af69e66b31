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

nets = spark.sql("SELECT array('POINT (0 0)', 'POINT (3 4)') AS regions")
print(nets.select(orthotour.spark.tour("regions", axis_costs=(2, 1)).length).first()[0])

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
    assert printed.splitlines() == ["[(0, 8.0), (1, 8.0)]", "10.0", "True"]
