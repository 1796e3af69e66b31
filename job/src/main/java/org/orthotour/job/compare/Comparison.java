package org.orthotour.job.compare;

import java.io.IOException;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Rules;

/** Two finished runs, held against each other by id. Only counts and examples reach the driver. */
public record Comparison(Agreement agreement, Differences differences) {
  /** Stands for a solver in the names of the phases outside the solvers. */
  public static final String AROUND = "(around the solvers)";

  /** The records that cross the wire. */
  public static final List<Class<? extends Record>> RECORDS =
      List.of(
          Match.class,
          Side.class,
          Agreement.class,
          Agreement.Times.class,
          Difference.class,
          Differences.class,
          Differences.Kind.class);

  private static final long ROWS_A_PARTITION = 100_000;

  public static Comparison of(Cluster cluster, String baselinePath, String outputPath)
      throws IOException {
    Storage storage = cluster.storage();
    Finished baseline = Finished.in(storage, baselinePath);
    Finished output = Finished.in(storage, outputPath);
    if (baseline.isScoring() != output.isScoring()) {
      throw new Refusal(
          "One run is of 'solve', and the other of 'score'. Compare two of one command.");
    }
    Rules was = baseline.settings().rules();
    Rules is = output.settings().rules();
    if (!was.meanTheSameAs(is)) {
      throw new Refusal(
          "The runs have different rules, so their lengths cannot be compared: the baseline has '%s', and the output '%s'."
              .formatted(was, is));
    }
    if (baseline.settings().hasMaps() != output.settings().hasMaps()) {
      throw new Refusal("Only one of the runs has a map, so their lengths cannot be compared.");
    }
    long rows = baseline.rows() + output.rows();
    JavaPairRDD<String, Match> both =
        baseline.matches(cluster, true).union(output.matches(cluster, false)).keyBy(Match::key);
    int partitions = (int) Math.max(cluster.slots(), rows / ROWS_A_PARTITION);
    // Within one run keys hardly repeat, so combining before the shuffle would only fill memory.
    JavaRDD<Match> matches =
        both.<Match>combineByKey(
                match -> match,
                Match::plus,
                Match::plus,
                new HashPartitioner(partitions),
                /* mapSideCombine= */ false,
                null)
            .values();
    Agreement agreement =
        matches
            .mapPartitions(some -> List.of(Agreement.of(some)).iterator())
            .reduce(Agreement::plus);
    Differences differences =
        matches
            .filter(match -> match.baseline().rows() != match.output().rows())
            .map(Difference::of)
            .keyBy(Difference::id)
            .reduceByKey(Difference::plus)
            .values()
            .map(Differences::of)
            .fold(Differences.NONE, Differences::plus);
    return new Comparison(agreement, differences);
  }

  /**
   * Whether an instance of the baseline is missing from the output, or has another answer there.
   */
  public boolean differs() {
    return differences.changed().count() + differences.missing().count() > 0;
  }
}
