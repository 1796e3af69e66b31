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
# Under cron's locale, Java could not open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

fail() {
  echo "orthotour: $*" >&2
  exit 1
}

# Folders count as well as files, so that a deleted source is noticed.
is_stale() {
  [[ ! -f $jar || ! -f $spark_classpath ]] || [[ -n $(
    cd "$root" &&
      find pom.xml conf/spark-*.conf {model,job}/{pom.xml,src/main} -newer "$jar" -print -quit
  ) ]]
}

build_if_stale() {
  command -v "$java" >/dev/null || fail "Java was not found. Install a JDK, 17 or newer."
  is_stale || return 0
  command -v mvn >/dev/null || fail "Maven was not found. It is needed to build the jar."
  mkdir -p "$root/job/target"
  {
    # Of several launchers that start together, one builds.
    if command -v flock >/dev/null; then flock 9; fi
    if is_stale; then build; fi
  } 9>"$root/job/target/build.lock"
}

build() {
  echo "Building Orthotour. The first build downloads Spark." >&2
  local log
  log=$(cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package 2>&1) ||
    fail "The build failed:"$'\n'"$log"
  touch "$jar"
}

# Becomes a JVM with the user's options.
run_java() {
  local options
  read -r -a options <<<"${ORTHOTOUR_OPTS:-}"
  # A batch job wants throughput, not short pauses.
  [[ ${ORTHOTOUR_OPTS:-}${JAVA_TOOL_OPTIONS:-} == *+Use*GC* ]] || options+=(-XX:+UseParallelGC)
  [[ -t 2 ]] && options+=(-Dorthotour.terminal=true)
  exec "$java" "${jvm_options[@]}" ${options[@]+"${options[@]}"} "$@"
}

# Prints the class path of a profile of job/cluster/pom.xml.
classpath_of() {
  local pom=$root/job/cluster/pom.xml file=$root/job/target/$1.classpath log
  if [[ ! $file -nt $pom ]]; then
    log=$(mvn --batch-mode --quiet -f "$pom" "-P$1" dependency:build-classpath \
      "-Dmdep.outputFile=$file" 2>&1) || fail "The jars of $1 could not be fetched:"$'\n'"$log"
    touch "$file"
  fi
  cat "$file"
}

# programs_of NAME PACKAGE...: prints the folder of these programs of conda-forge.
programs_of() {
  local prefix=$root/job/target/tools/$1 log
  if [[ ! -d $prefix/bin ]]; then
    command -v micromamba >/dev/null || fail "micromamba was not found. It is needed to install $1."
    log=$(micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "${@:2}" 2>&1) ||
      fail "$1 could not be installed:"$'\n'"$log"
  fi
  printf %s "$prefix/bin"
}

# Lays Spark's jars out as a distribution does, which is how workers find them for executors.
use_spark_home() {
  local classpath jars
  case ${ORTHOTOUR_SPARK:-} in
    '') classpath=$(<"$spark_classpath") && export SPARK_SCALA_VERSION=2.13 ;;
    3.5) classpath=$(classpath_of spark-3.5) && export SPARK_SCALA_VERSION=2.12 ;;
    3.5-tables) classpath=$(classpath_of spark-3.5,tables-3.5) && export SPARK_SCALA_VERSION=2.12 ;;
    4.1-tables) classpath=$(classpath_of tables-4.1) && export SPARK_SCALA_VERSION=2.13 ;;
    *) fail "ORTHOTOUR_SPARK must be 3.5, 3.5-tables or 4.1-tables, or not set." ;;
  esac
  export SPARK_HOME=$root/job/target/spark-home-$(cksum <<<"${classpath:?}" | cut -d ' ' -f 1)
  if [[ ! -f $SPARK_HOME/RELEASE ]]; then
    mkdir -p "$SPARK_HOME/jars"
    IFS=: read -r -a jars <<<"$classpath"
    ln -sf "${jars[@]}" "$SPARK_HOME/jars"
    touch "$SPARK_HOME/RELEASE"
  fi
}
