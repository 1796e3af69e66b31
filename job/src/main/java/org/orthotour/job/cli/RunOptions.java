package org.orthotour.job.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.options.Settings;
import org.orthotour.job.run.Request;
import org.orthotour.job.run.RunRecord;
import picocli.CommandLine.Option;

/** The options of a command that works through an input: they change how it runs, and no label. */
final class RunOptions {
  @Option(
      names = "--overwrite",
      description = "Replace an earlier result, once the new is complete.")
  private boolean overwrite;

  @Option(names = "--resume", description = "Do only what an interrupted run left undone.")
  private boolean resume;

  @Option(
      names = "--labels",
      paramLabel = "FOLDER",
      description = "The output of an earlier solve. Instances that it has are not solved again.")
  private @Nullable String labels;

  @Option(names = "--allow-empty", description = "Take an input without rows for a success.")
  private boolean allowEmpty;

  @Option(
      names = "--run-id",
      paramLabel = "TEXT",
      description = "Names the run in summary.json, and in _run.json, which tells how it ended.")
  private @Nullable String id;

  private @Nullable RunRecord record;

  /** Runs a command that gives its exit status, and records in the output how it has ended. */
  int recorded(Cluster cluster, String output, Contents contents, Callable<Integer> command)
      throws Exception {
    if (id != null && id.isBlank()) {
      throw new Refusal("--run-id must not be empty.");
    }
    record = new RunRecord(cluster, output, contents, id);
    int status;
    try {
      status = command.call();
    } catch (Exception | Error e) {
      Failure failure = Failure.of(e);
      try {
        record.fail(failure.status(), failure.message());
      } catch (IOException | RuntimeException unwritable) {
        e.addSuppressed(unwritable);
      }
      throw e;
    }
    record.succeed(status);
    return status;
  }

  boolean allowsEmpty() {
    return allowEmpty;
  }

  /** The request of the command that is being {@link #recorded}. */
  <S> Request<S> request(
      String input, String output, Settings options, ToIntFunction<S> exitStatus) {
    return new Request<>(
        input,
        output,
        options,
        overwrite,
        resume,
        allowEmpty,
        labels,
        requireNonNull(record),
        exitStatus);
  }
}
