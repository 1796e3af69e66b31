# Sourced by the scripts beside it: where things are, how Java is started, and the build.

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jar=$root/job/target/orthotour.jar
spark_classpath=$root/job/target/spark.classpath
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jvm_options=(
  "@$root/conf/jvm.options"
  "-Dlog4j2.configurationFile=$root/conf/log4j2.properties"
  -XX:MaxRAMPercentage=50
)
export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}

fail() {
  echo "orthotour: $*" >&2
  exit 1
}

# Folders count as well as files, so that a deleted source is noticed.
is_stale() {
  [[ ! -f $jar || ! -f $spark_classpath ]] || [[ -n $(
    cd "$root" &&
      find pom.xml conf {model,job}/{pom.xml,src/main} -newer "$jar" -print -quit
  ) ]]
}

build_if_stale() {
  command -v "$java" >/dev/null || fail "Java was not found. Install a JDK, 17 or newer."
  is_stale || return 0
  command -v mvn >/dev/null || fail "Maven was not found. It is needed to build the jar."
  echo "Building Orthotour. The first build downloads Spark." >&2
  local log
  log=$(cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package 2>&1) ||
    fail "The build failed:"$'\n'"$log"
  touch "$jar"
}
