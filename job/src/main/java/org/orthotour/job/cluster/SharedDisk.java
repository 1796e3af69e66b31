package org.orthotour.job.cluster;

import java.io.File;
import java.util.Collections;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.PathNames;

/** Makes sure that a path on the driver's own disk means the same to the executors. */
public final class SharedDisk {
  private SharedDisk() {}

  /**
   * Has tasks look for a file or folder that the driver sees. Executors that are not up yet escape
   * this, so a task that writes also calls {@link #requireHere}.
   *
   * @throws Refusal if a task does not find it
   */
  public static void require(Cluster cluster, Path path) {
    if (!PathNames.isLocal(path) || cluster.spark().isLocal()) {
      return;
    }
    int tasks = 2 * cluster.spark().defaultParallelism();
    boolean seen =
        cluster
            .spark()
            .parallelize(Collections.nCopies(tasks, 0), tasks)
            .map(unused -> isHere(path))
            .reduce(Boolean::logicalAnd);
    if (!seen) {
      throw refusal(path);
    }
  }

  /** The same for the task that calls it. */
  public static void requireHere(Path path) {
    if (PathNames.isLocal(path) && !isHere(path)) {
      throw refusal(path);
    }
  }

  private static boolean isHere(Path path) {
    return new File(path.toUri().getPath()).exists();
  }

  private static Refusal refusal(Path path) {
    return new Refusal(
        "The executors do not share the driver's disk: one of them does not see %s. Use HDFS or an object store, or mount one folder at the same path on every machine."
            .formatted(PathNames.display(path)));
  }
}
