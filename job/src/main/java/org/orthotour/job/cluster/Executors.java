package org.orthotour.job.cluster;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.orthotour.job.options.TaskMemory;

/** What an application's settings say of its executors, read as Spark reads them. */
public record Executors(SparkConf conf) {
  /** The cores that the work is cut for where dynamic allocation has no upper bound. */
  static final int UNBOUNDED_CORES = 512;

  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\d+|\\*)\\s*(?:,.*)?])?");

  /** The memory of a task, as the driver works it out. */
  public static TaskMemory taskMemory(JavaSparkContext spark) {
    return new Executors(spark.getConf())
        .taskMemory(() -> spark.parallelize(List.of(0), 1).map(unused -> processors()).first());
  }

  /** The same, as a task works it out where no driver of ours has. */
  public static TaskMemory taskMemoryHere() {
    return new Executors(SparkEnv.get().conf()).taskMemory(Executors::processors);
  }

  private TaskMemory taskMemory(IntSupplier processorsOfWorker) {
    return TaskMemory.of(heapBytes(), tasksOn(cores().orElseGet(processorsOfWorker)));
  }

  private static int processors() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** That of one executor. A bare number is bytes to a standalone master, and MiB to the others. */
  long heapBytes() {
    if (isLocal()) {
      return Runtime.getRuntime().maxMemory();
    }
    String key = "spark.executor.memory";
    return isStandalone()
        ? conf.getSizeAsBytes(key, System.getenv().getOrDefault("SPARK_EXECUTOR_MEMORY", "1g"))
        : conf.getSizeAsMb(key, "1g") << 20;
  }

  /** Those of one executor. A standalone one takes all of its worker's unless it is told. */
  OptionalInt cores() {
    Matcher local = LOCAL.matcher(master());
    if (local.matches()) {
      String threads = local.group(1) == null ? "1" : local.group(1);
      return OptionalInt.of(
          threads.equals("*")
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(threads));
    }
    int cores = integer("spark.executor.cores", isStandalone() ? 0 : 1);
    return cores == 0 ? OptionalInt.empty() : OptionalInt.of(cores);
  }

  /**
   * How many tasks run at once on so many cores of one executor. A task may take part of a core.
   */
  int tasksOn(long cores) {
    BigDecimal cpus = new BigDecimal(conf.get("spark.task.cpus", "1").trim());
    BigDecimal tasks = BigDecimal.valueOf(cores).divide(cpus, 0, RoundingMode.FLOOR);
    return Math.max(1, tasks.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue());
  }

  /**
   * How many tasks may come to run at once.
   *
   * @param parallelism Spark's default: the cores that are up, or what the user has set
   */
  int slots(int parallelism) {
    long cores = Math.max(parallelism, isLocal() ? 0 : coresToCome());
    if (isLocal() || cores().isEmpty()) {
      return tasksOn(cores);
    }
    int each = cores().getAsInt();
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, cores / each) * tasksOn(each));
  }

  private long coresToCome() {
    long each = cores().orElse(1);
    int cap = isStandalone() ? integer("spark.cores.max", Integer.MAX_VALUE) : Integer.MAX_VALUE;
    int fixed = integer("spark.executor.instances", isStandalone() ? 0 : 2);
    if (!Boolean.parseBoolean(conf.get("spark.dynamicAllocation.enabled", "false").trim())) {
      return cap < Integer.MAX_VALUE ? cap : fixed * each;
    }
    int most = integer("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
    if (most < Integer.MAX_VALUE) {
      return cap < Integer.MAX_VALUE && cores().isEmpty() ? cap : Math.min(cap, most * each);
    }
    if (cap < Integer.MAX_VALUE) {
      return cap;
    }
    int least =
        Math.max(
            integer("spark.dynamicAllocation.minExecutors", 0),
            integer("spark.dynamicAllocation.initialExecutors", 0));
    return Math.max(
        Math.max(least, fixed) * each, integer("spark.default.parallelism", UNBOUNDED_CORES));
  }

  private boolean isLocal() {
    return LOCAL.matcher(master()).matches();
  }

  private boolean isStandalone() {
    return master().startsWith("spark:") || master().startsWith("local-cluster");
  }

  private String master() {
    return conf.get("spark.master", "");
  }

  private int integer(String key, int otherwise) {
    return conf.contains(key) ? Integer.parseInt(conf.get(key).trim()) : otherwise;
  }
}
