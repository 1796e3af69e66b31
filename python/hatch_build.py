"""Puts the job's jar into the wheel, after building it with Maven."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BESIDE_THE_JAR = (
    "conf/jvm.options",
    "conf/log4j2.properties",
    "job/src/main/resources/META-INF/THIRD-PARTY.txt",
)


class JarHook(BuildHookInterface[Any]):
    """ORTHOTOUR_BUILT_JAR names a jar to take instead of building one."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        jar = os.environ.get("ORTHOTOUR_BUILT_JAR") or _build(root)
        lib = root / "python/src/orthotour/lib"
        lib.mkdir(exist_ok=True)
        shutil.copyfile(jar, lib / "orthotour.jar")
        for name in BESIDE_THE_JAR:
            shutil.copy(root / name, lib)


def _build(root: Path) -> Path:
    home = os.environ.get("JAVA_HOME")
    maven = shutil.which("mvn")
    has_jdk = shutil.which("javac", path=Path(home, "bin") if home else None)
    if not (has_jdk and maven):
        missing = [name for name, found in (("a JDK", has_jdk), ("Maven", maven)) if not found]
        raise SystemExit(
            "Building Orthotour from its source needs a JDK, 17 or newer, and Maven."
            f" Not found: {' and '.join(missing)}. Install them, such as with"
            " `apt install default-jdk-headless maven` or"
            " `conda install -c conda-forge openjdk maven`."
        )
    command = [maven, "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package"]
    if subprocess.run(command, cwd=root, check=False).returncode != 0:
        raise SystemExit("Maven could not build Orthotour's jar. Its messages are above.")
    return root / "job/target/orthotour.jar"
