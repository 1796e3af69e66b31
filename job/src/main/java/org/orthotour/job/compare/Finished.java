package org.orthotour.job.compare;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.ResultRows;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.Storage;

/** A finished run of {@code solve} or of {@code score}, as much of it as a comparison needs. */
public record Finished(Path folder, boolean isScoring, Settings settings, long rows) {
  /** The columns of a score that are compared. */
  public record Score(@Nullable Object id, String verdict, @Nullable Double length) {}

  private record Scoring(Settings settings, Scores scores) {}

  private record Scores(long ids) {}

  static Finished in(Storage storage, String name) throws IOException {
    Path folder = storage.resolve(name);
    if (Contents.SCORED.program().equals(Summary.programIn(storage, folder))
        && storage.exists(new Path(folder, OutputFiles.SUCCESS))) {
      Scoring scoring =
          Json.parse(storage.read(new Path(folder, OutputFiles.SUMMARY)), Scoring.class);
      return new Finished(folder, true, scoring.settings(), scoring.scores().ids());
    }
    Summary summary = Summary.read(storage, folder);
    return new Finished(folder, false, summary.settings(), summary.counts().instances());
  }

  JavaRDD<Match> matches(Cluster cluster, boolean inBaseline) throws IOException {
    return isScoring
        ? ResultRows.of(cluster, folder, Score.class).map(row -> Match.of(row, inBaseline))
        : ResultRows.of(cluster, folder).map(row -> Match.of(row, inBaseline));
  }
}
