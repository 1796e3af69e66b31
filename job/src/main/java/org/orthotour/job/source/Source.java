package org.orthotour.job.source;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.format.InputOptions;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;

/** What an INPUT names: files, or rows of Spark SQL. A run reads both as files that stay put. */
public interface Source {
  /**
   * Lists the files, or analyses the query.
   *
   * @throws Refusal if there is no such input
   */
  static Source of(Cluster cluster, String input, InputOptions options) throws IOException {
    return of(cluster, input, options, false);
  }

  /** The same, where an input without rows may also be without files or columns. */
  static Source of(Cluster cluster, String input, InputOptions options, boolean mayBeEmpty)
      throws IOException {
    return Query.isNamedBy(input)
        ? new Query(cluster, input, options)
        : new Files(cluster, Listing.of(cluster.storage(), input, mayBeEmpty), options, mayBeEmpty);
  }

  /** Whether an INPUT is a table or a query. */
  static boolean isQuery(String input) {
    return Query.isNamedBy(input);
  }

  /** As the summary names it. */
  String name();

  /** The INPUT if it is a table or a query; null for files. */
  @Nullable String query();

  /** Refuses an output that would replace the input, or be read as part of it. */
  void requireApart(Path output) throws IOException;

  /** Refuses an input that lacks a column, before anything is written. */
  void check();

  /** Changes when the rows may have. Once they are pinned, it is that of the pinned rows. */
  String fingerprint();

  /** Whether the rows are still those of which an earlier run took a fingerprint. */
  default boolean hasFingerprint(String earlier) {
    return fingerprint().equals(earlier);
  }

  /**
   * The same, but a fingerprint may also be of a kind that misses some changes. That is enough to
   * leave a finished run as it is, and not to take its labels.
   */
  default boolean mayHaveFingerprint(String earlier) {
    return hasFingerprint(earlier);
  }

  /**
   * The rows as they are now, for as long as the run takes.
   *
   * @param folder where rows that are not in files are put. If an earlier start has put them there,
   *     those are taken
   */
  FileSource pin(Path folder) throws IOException;

  /** The instances, for a command that looks once and has no folder to pin them in. */
  Instances read(SizeLimits limits, Rules rules);
}
