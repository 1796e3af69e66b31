package org.orthotour.job.score;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.ResultRows;
import org.orthotour.job.results.Summary;
import org.orthotour.job.run.RunPlan;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * The OUTPUT of an earlier {@code solve}. A label's tour can be checked again, but not that it is
 * shortest: a region may have grown since. So the run must have had the very same input.
 */
record EarlierLabels(Path folder, Summary summary) {
  /**
   * The labels in a folder.
   *
   * @throws Refusal unless they are of this input, read and toured in the same way
   */
  static EarlierLabels of(Storage storage, String name, Source input, Settings options)
      throws IOException {
    Path folder = storage.resolve(name);
    EarlierLabels labels = new EarlierLabels(folder, Summary.read(storage, folder));
    Settings before = labels.summary.settings();
    String difference =
        RunPlan.difference(before.valuesOfTheProblem(), options.checked().valuesOfTheProblem());
    if (difference != null) {
      throw labels.refusal(difference);
    }
    if (input.query() == null) {
      labels.requireOf(input);
    }
    return labels;
  }

  /** The rows of a query are known only once they are pinned. */
  void requireOf(Source input) {
    if (!summary.input().fingerprint().equals(input.fingerprint())) {
      throw refusal(
          "they are of another input, or of this one before it was changed or moved ("
              + summary.input().path()
              + ")");
    }
  }

  /** Those that have a tour, each with the cells of a {@link Reference}. */
  JavaRDD<InputRow> rows(Cluster cluster) throws IOException {
    return ResultRows.of(cluster, folder)
        .filter(label -> label.stops() != null)
        .map(label -> new InputRow(label.id(), Reference.of(label).pack(), List.of(), null));
  }

  private Refusal refusal(String reason) {
    return new Refusal(
        "Cannot use the labels in %s: %s. Solve again, or leave out --labels."
            .formatted(PathNames.display(folder), reason));
  }
}
