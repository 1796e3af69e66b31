"""Where the jar and Java are."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

LIB = Path(__file__).with_name("lib")
JAR = LIB / "orthotour.jar"

_OLDEST_JAVA = 17
_GET_JAVA = (
    "Install one, such as with `apt install default-jre-headless`, `brew install openjdk` or"
    " `conda install -c conda-forge openjdk`. If you have one, set JAVA_HOME to its folder."
)


def java_home() -> Path:
    """The Java that JAVA_HOME names, or else the one on the PATH or in this conda environment."""
    named = os.environ.get("JAVA_HOME")
    program = shutil.which("java", path=Path(named, "bin")) if named else _find_java()
    if program is None:
        where = f"JAVA_HOME is {named}, which has none" if named else "none was found"
        raise RuntimeError(
            f"Orthotour needs Java {_OLDEST_JAVA} or newer, and {where}. {_GET_JAVA}"
        )
    home, version = _describe(Path(program))
    if version < _OLDEST_JAVA:
        raise RuntimeError(
            f"Orthotour needs Java {_OLDEST_JAVA} or newer, and {program} is not. {_GET_JAVA}"
        )
    return home


def more_jars() -> list[str]:
    """Those of ORTHOTOUR_JARS, such as a plug-in's."""
    return [jar for jar in os.environ.get("ORTHOTOUR_JARS", "").split(os.pathsep) if jar]


def jvm_options(*defaults: str) -> list[str]:
    """Those of ORTHOTOUR_OPTS, after the defaults that they may override."""
    given = os.environ.get("ORTHOTOUR_OPTS", "")
    chooses_collector = re.search(r"\+Use\w+GC", given + os.environ.get("JAVA_TOOL_OPTIONS", ""))
    collector = [] if chooses_collector else ["-XX:+UseParallelGC"]
    return ["-XX:MaxRAMPercentage=50", *collector, *defaults, *given.split()]


def _find_java() -> str | None:
    return shutil.which("java") or shutil.which("java", path=Path(sys.prefix, "lib/jvm/bin"))


def _describe(program: Path) -> tuple[Path, int]:
    """A Java's folder and major version. One behind a shim must be started to tell them."""
    home = program.resolve().parents[1]
    release = home / "release"
    if release.is_file():
        facts = release.read_text(errors="replace")
    else:
        command = [str(program), "-XshowSettings:properties", "-version"]
        facts = subprocess.run(command, capture_output=True, text=True, check=False).stderr
        told = re.search(r"java\.home = (.+)", facts)
        home = Path(told[1]) if told else home
    version = re.search(r'(?:JAVA_VERSION="|java\.version = )(\d+)', facts)
    return home, int(version[1]) if version else 0
