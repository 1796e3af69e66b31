package org.orthotour.job.report;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.ResultRows;
import org.orthotour.job.results.Summary;
import org.orthotour.job.results.Tally;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** The files that tell of a run: written at its end, and by {@code report} from its results. */
public final class ReportJob {
  /** What the results do not hold: how the run was made, and the regions of the tours drawn. */
  record Memo(int formatVersion, Summary summary, Gallery tours) {}

  /** What some rows come to. */
  record Sums(Summary.Counts counts, Summary.Times times, byte[] digest) {}

  private record Stamp(int formatVersion) {}

  private static final int FORMAT_VERSION = 1;

  private ReportJob() {}

  /** Writes a run's page into a folder, with what it takes to write it again. */
  public static void write(Storage storage, Path folder, Summary summary, Digest digest)
      throws IOException {
    storage.write(new Path(folder, OutputFiles.REPORT), ReportPage.render(summary, digest));
    storage.write(
        new Path(folder, OutputFiles.MEMO),
        Json.bytes(new Memo(FORMAT_VERSION, summary, digest.gallery)));
  }

  /** Counts the results anew, and replaces the summary and the page, even if they were deleted. */
  public static Summary rewrite(Cluster cluster, Path output) throws IOException {
    Storage storage = cluster.storage();
    Memo memo = memoIn(storage, output);
    Tally tally = new Tally();
    Digest digest = new Digest();
    digest.gallery.merge(memo.tours());
    for (byte[] json : ResultRows.of(cluster, output).mapPartitions(ReportJob::sum).collect()) {
      Sums sums = Json.parse(json, Sums.class);
      tally.add(sums.counts(), sums.times());
      digest.merge(Digest.fromBytes(sums.digest()));
    }
    Summary summary = memo.summary().with(tally);
    if (!memoIn(storage, output).summary().equals(memo.summary())) {
      throw new IOException(
          "Another run has replaced " + PathNames.display(output) + " meanwhile.");
    }
    long written = memo.summary().counts().instances();
    if (summary.counts().instances() != written) {
      throw new Refusal(
          "The results in %s have %s rows, but the run wrote %s. Restore them, or solve again."
              .formatted(PathNames.display(output), summary.counts().instances(), written));
    }
    storage.replace(new Path(output, OutputFiles.SUMMARY), Json.indented(summary));
    storage.replace(new Path(output, OutputFiles.REPORT), ReportPage.render(summary, digest));
    return summary;
  }

  /** Copying tools may leave out files that begin with an underscore; then no tours are drawn. */
  private static Memo memoIn(Storage storage, Path output) throws IOException {
    Path file = new Path(output, OutputFiles.MEMO);
    if (storage.exists(file) && storage.exists(new Path(output, OutputFiles.SUCCESS))) {
      byte[] json = storage.read(file);
      if (Json.parse(json, Stamp.class).formatVersion() == FORMAT_VERSION) {
        return Json.parse(json, Memo.class);
      }
    }
    return new Memo(FORMAT_VERSION, Summary.read(storage, output), new Gallery());
  }

  private static Iterator<byte[]> sum(Iterator<ResultRow> rows) throws IOException {
    Tally tally = new Tally();
    Digest digest = new Digest();
    rows.forEachRemaining(
        row -> {
          tally.add(row);
          digest.add(row, null);
        });
    return List.of(Json.bytes(new Sums(tally.counts(), tally.times(), digest.toBytes())))
        .iterator();
  }
}
