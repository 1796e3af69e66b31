"""The command `orthotour`: the whole job, on the Spark that PySpark brings."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path

from orthotour import _install


def main() -> None:
    try:
        command = _command(sys.argv[1:])
    except RuntimeError as error:
        sys.exit(f"orthotour: {error}")
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    # Under cron's locale, Java could not open a file whose name is not ASCII.
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C")
    if locale in ("C", "POSIX"):
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(command[0], command)


def _command(given: list[str]) -> list[str]:
    pyspark = find_spec("pyspark")
    if pyspark is None or pyspark.origin is None:
        raise RuntimeError("The command needs Spark. Install orthotour[spark], or pyspark itself.")
    arguments, jars = _without_jars(given)
    spark_jars = Path(pyspark.origin).with_name("jars") / "*"
    classpath = [str(_install.JAR), str(spark_jars), *_install.more_jars(), *jars]
    return [
        str(_install.java_home() / "bin" / "java"),
        f"@{_install.LIB / 'jvm.options'}",
        f"-Dlog4j2.configurationFile={_install.LIB / 'log4j2.properties'}",
        *_install.jvm_options(f"-Dorthotour.terminal={str(sys.stderr.isatty()).lower()}"),
        *("-cp", os.pathsep.join(classpath), "org.orthotour.job.cli.Main"),
        *arguments,
    ]


def _without_jars(given: list[str]) -> tuple[list[str], list[str]]:
    """Takes out --jars, as spark-submit has it, from anywhere among the arguments."""
    arguments, jars = [], []
    words = iter(given)
    for word in words:
        name, _, value = word.partition("=")
        if name != "--jars":
            arguments.append(word)
        elif value := value or next(words, ""):
            jars += value.split(",")
        else:
            print("orthotour: --jars needs jars, between commas.", file=sys.stderr)
            sys.exit(2)
    return arguments, jars


if __name__ == "__main__":
    main()
