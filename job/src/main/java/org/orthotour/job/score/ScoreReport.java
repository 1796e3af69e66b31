package org.orthotour.job.score;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.ResultRows;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** The files that tell of a scoring: written at its end, and by {@code report} from its rows. */
public final class ScoreReport {
  /** What the rows do not hold: how the run was made, and the tours that are drawn. */
  record Memo(ScoreSummary summary, @Nullable Map<Verdict, List<Exhibit>> exhibits) {}

  private ScoreReport() {}

  /** Whether a folder holds a run of {@code score}, even one whose summary was deleted. */
  public static boolean isIn(Storage storage, Path output) throws IOException {
    Path memo = new Path(output, OutputFiles.MEMO);
    return Contents.SCORED.program().equals(Summary.programIn(storage, output))
        || (storage.isFile(memo)
            && Json.parse(storage.read(memo), Map.class).containsKey("exhibits"));
  }

  static void write(Storage storage, Path folder, ScoreSummary summary, Scorecard card)
      throws IOException {
    storage.write(new Path(folder, OutputFiles.SUMMARY), Json.indented(summary));
    storage.write(new Path(folder, OutputFiles.REPORT), ScorePage.render(summary, card));
    storage.write(new Path(folder, OutputFiles.MEMO), Json.bytes(new Memo(summary, card.exhibits)));
  }

  /** Counts the rows anew, and replaces the summary and the page. */
  public static ScoreSummary rewrite(Cluster cluster, Path output) throws IOException {
    Storage storage = cluster.storage();
    Memo memo = memoIn(storage, output);
    Scorecard card = new Scorecard();
    for (byte[] json :
        ResultRows.of(cluster, output, ScoreRow.class).mapPartitions(ScoreReport::sum).collect()) {
      card.merge(Json.parse(json, Scorecard.class));
    }
    ScoreSummary summary = memo.summary().with(card.scores(), memo.summary().exitStatus());
    if (!memoIn(storage, output).summary().equals(memo.summary())) {
      throw new IOException(
          "Another run has replaced " + PathNames.display(output) + " meanwhile.");
    }
    if (summary.scores().ids() != memo.summary().scores().ids()) {
      throw new Refusal(
          "The results in %s have %s rows, but the run wrote %s. Restore them, or score again."
              .formatted(
                  PathNames.display(output),
                  summary.scores().ids(),
                  memo.summary().scores().ids()));
    }
    storage.replace(new Path(output, OutputFiles.SUMMARY), Json.indented(summary));
    // Without a memo, the page that is there has the only copy of the drawings.
    Path page = new Path(output, OutputFiles.REPORT);
    if (memo.exhibits() != null || !storage.exists(page)) {
      card.exhibits.putAll(requireNonNullElse(memo.exhibits(), Map.of()));
      storage.replace(page, ScorePage.render(summary, card));
    }
    return summary;
  }

  private static Memo memoIn(Storage storage, Path output) throws IOException {
    if (!storage.exists(new Path(output, OutputFiles.SUCCESS))) {
      throw new Refusal(PathNames.display(output) + " holds no finished run of 'score'.");
    }
    Path file = new Path(output, OutputFiles.MEMO);
    Memo memo =
        storage.exists(file)
            ? Json.parse(storage.read(file), Memo.class)
            : new Memo(ScoreSummary.read(storage, output), null);
    if (memo.summary().formatVersion() > ScoreSummary.FORMAT_VERSION) {
      throw new Refusal(
          PathNames.display(output) + " was written by a later version of Orthotour.");
    }
    return memo;
  }

  private static Iterator<byte[]> sum(Iterator<ScoreRow> rows) throws IOException {
    Scorecard card = new Scorecard();
    rows.forEachRemaining(card::add);
    return List.of(Json.bytes(card)).iterator();
  }
}
