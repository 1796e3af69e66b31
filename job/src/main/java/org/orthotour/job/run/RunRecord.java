package org.orthotour.job.run;

import java.io.IOException;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.commit.OutputFolder;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.storage.Storage;

/**
 * Tells a scheduler how a run has ended, in the file {@code _run.json} of its output. In cluster
 * mode there is no exit status to read, and {@code _SUCCESS} may be that of an earlier run.
 */
public final class RunRecord {
  /** The file, as docs/output.md defines it. */
  record Entry(
      int formatVersion,
      String runId,
      String program,
      String state,
      @Nullable Integer exitStatus,
      @Nullable String message,
      String started,
      @Nullable String ended) {}

  private final Cluster cluster;
  private final String output;
  private final Contents contents;
  private final String id;
  private final String started = Job.now();

  /** Whether the end is to be written. A run that nobody has named leaves no trace of a refusal. */
  private boolean due;

  /** For a run with the id that its scheduler gave it, or else with one that is made up. */
  public RunRecord(Cluster cluster, String output, Contents contents, @Nullable String id) {
    this.cluster = cluster;
    this.output = output;
    this.contents = contents;
    this.id = id == null ? UUID.randomUUID().toString() : id;
    due = id != null;
  }

  public String id() {
    return id;
  }

  /** Records that the output is complete. */
  public void succeed(int exitStatus) throws IOException {
    if (due) {
      write("finished", exitStatus, null);
    }
  }

  /**
   * Records a failure.
   *
   * @throws Refusal if the output is no folder that this command may write to
   */
  public void fail(int exitStatus, String message) throws IOException {
    if (due) {
      OutputFolder.check(cluster.storage(), cluster.storage().resolve(output), contents, true);
      write("failed", exitStatus, message);
    }
  }

  /** Records that the run holds the output. This is what a driver leaves if it is killed. */
  void start() throws IOException {
    due = true;
    write("running", null, null);
  }

  /** Writes nothing from now on, as the output must not be touched. */
  void withhold() {
    due = false;
  }

  private void write(String state, @Nullable Integer exitStatus, @Nullable String message)
      throws IOException {
    Entry entry =
        new Entry(
            1,
            id,
            contents.program(),
            state,
            exitStatus,
            message,
            started,
            exitStatus == null ? null : Job.now());
    Storage storage = cluster.storage();
    storage.replace(new Path(storage.resolve(output), OutputFiles.RUN), Json.indented(entry));
  }
}
