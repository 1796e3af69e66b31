"""What the wheel holds besides the functions: the command, and the notices."""

import os
import subprocess
import sys
import zipfile
from importlib.resources import files
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

import orthotour


def untimed(results: pa.Table) -> list[dict[str, object]]:
    rows = results.sort_by("id").to_pylist()
    for timed in rows + [run for row in rows for run in row["runs"]]:
        timed["phases"] = [phase for phase, _ in timed["phases"]]
        timed.pop("nanos", None)
    return rows


def test_the_command_writes_the_rows_that_label_gives(root: Path, tmp_path: Path) -> None:
    sample = root / "data/sample"
    command = Path(sys.executable).with_name("orthotour")
    without_maven = os.environ | {"PATH": "", "JAVA_HOME": str(orthotour._install.java_home())}
    arguments = [
        "solve",
        sample,
        "out",
        "--solvers=auto",
        "--path",
        "--keep=id",
        "--jars",
        "no.jar",
    ]
    subprocess.run([command, *arguments], cwd=tmp_path, env=without_maven, check=True)

    labels = orthotour.label(pq.read_table(sample), path=True, keep="id")

    assert labels["status"].to_pylist() == ["ok"] * 200
    assert untimed(labels) == untimed(pq.read_table(tmp_path / "out/results"))


def test_the_jar_and_the_wheel_have_one_version_and_the_same_notices() -> None:
    notices = (files("orthotour") / "lib/THIRD-PARTY.txt").read_bytes()
    assert b"Michael Bayne" in notices
    assert (files("orthotour") / "py.typed").is_file()
    with zipfile.ZipFile(orthotour.spark.JAR) as jar:
        assert jar.read("META-INF/THIRD-PARTY.txt") == notices
        assert jar.read("org/orthotour/job/version.txt").decode().strip() == orthotour.__version__
