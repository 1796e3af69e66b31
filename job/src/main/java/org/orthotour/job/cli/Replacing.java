package org.orthotour.job.cli;

import java.util.function.ToIntFunction;
import org.orthotour.job.options.Settings;
import org.orthotour.job.run.Request;
import picocli.CommandLine.Option;

/** The options that say what becomes of an earlier run in the OUTPUT. */
final class Replacing {
  @Option(
      names = "--overwrite",
      description = "Replace an earlier result, once the new is complete.")
  private boolean overwrite;

  @Option(names = "--resume", description = "Do only what an interrupted run left undone.")
  private boolean resume;

  <S> Request<S> request(
      String input, String output, Settings options, ToIntFunction<S> exitStatus) {
    return new Request<>(input, output, options, overwrite, resume, exitStatus);
  }
}
