"""Labels each day's instances, and reuses the labels of the last day that was finished.

It needs Airflow 3, the provider of Apache Spark, and that of the store. The connection
spark_default names the master and the deploy mode.
"""

import json
import os
from datetime import UTC, datetime, timedelta
from uuid import uuid4

from airflow.providers.apache.spark.hooks.spark_submit import SparkSubmitHook
from airflow.sdk import ObjectStoragePath, dag, get_current_context, task
from airflow.sdk.exceptions import AirflowException, AirflowFailException

INPUT = os.environ.get("ORTHOTOUR_INPUT", "s3a://nets")
OUTPUT = os.environ.get("ORTHOTOUR_OUTPUT", "s3a://labels")
JAR = os.environ.get("ORTHOTOUR_JAR", "local:///opt/orthotour/orthotour.jar")


def submit(day: str, run_id: str) -> None:
    arguments = ["solve", f"{INPUT}/{day}", f"{OUTPUT}/{day}", "--resume", f"--run-id={run_id}"]
    finished = [mark.parent.name for mark in ObjectStoragePath(OUTPUT).glob("*/_SUCCESS")]
    if earlier := [name for name in finished if name < day]:
        arguments.append(f"--labels={OUTPUT}/{max(earlier)}")
    SparkSubmitHook(
        conn_id="spark_default",
        name="orthotour",
        java_class="org.orthotour.job.cli.Main",
        application_args=arguments,
    ).submit(JAR)


def judge(day: str, run_id: str) -> None:
    """Raises what makes Airflow try again, or give up."""
    file = ObjectStoragePath(f"{OUTPUT}/{day}/_run.json")
    record = json.loads(file.read_text()) if file.exists() else {}
    status = record.get("exit_status") if record.get("run_id") == run_id else None
    if status in (2, 3):
        raise AirflowFailException(record["message"] or f"See {OUTPUT}/{day}/report.html.")
    if status != 0:
        raise AirflowException(record["message"] if status else "The driver left no verdict.")


@dag(schedule="@daily", start_date=datetime(2026, 1, 1, tzinfo=UTC), max_active_runs=1)
def orthotour_nightly() -> None:
    @task(retries=3, retry_delay=timedelta(minutes=5))
    def solve() -> None:
        day = get_current_context()["ds"]
        run_id = f"{day}-{uuid4()}"
        try:
            submit(day, run_id)
        except AirflowException as failure:
            # In cluster mode spark-submit does not know how the driver ended. The record does.
            print(failure)
        judge(day, run_id)

    solve()


orthotour_nightly()
