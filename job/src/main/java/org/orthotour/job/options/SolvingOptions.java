package org.orthotour.job.options;

import java.time.Duration;
import org.orthotour.job.Refusal;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.suite.Selection;
import picocli.CommandLine.Option;

/** The options that say which solvers run, and for how long. */
final class SolvingOptions {
  @Option(
      names = "--solvers",
      paramLabel = "all|auto|NAME,...",
      description = {
        "all (default): every solver that applies; they must agree.",
        "auto: the quickest way to one exact answer.",
        "Add the name of a plug-in from --jars to run it too, like auto,mine."
      })
  Selection solvers = Selection.ALL;

  @Option(
      names = "--audit",
      paramLabel = "SHARE",
      description = "With auto: the share of instances to solve a second way. Default: 0.01.")
  private double audit = 0.01;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "To find one instance's tour, like 500ms or 5m. Default: 10m.")
  private Duration timeout = Duration.ofMinutes(10);

  @Option(
      names = "--budget",
      paramLabel = "DURATION",
      description = "For each further solver that checks it. Default: 10s.")
  Duration budget = Duration.ofSeconds(10);

  @Option(
      names = "--batch-thresholds",
      paramLabel = "WHICH",
      description = "For the batches solver: tuned (default), paper or ALPHA,BETA.")
  Thresholds thresholds = Thresholds.TUNED;

  double audit() {
    if (!(audit >= 0 && audit <= 1)) {
      throw new Refusal("--audit must be a share from 0 to 1, not " + audit + ".");
    }
    return audit;
  }

  Duration timeout() {
    if (timeout.isZero()) {
      throw new Refusal("--timeout must be more than 0.");
    }
    return timeout;
  }
}
