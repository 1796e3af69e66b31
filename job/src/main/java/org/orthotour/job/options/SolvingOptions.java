package org.orthotour.job.options;

import java.time.Duration;
import org.orthotour.job.Refusal;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.suite.Selection;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that say which solvers run, and for how long. */
final class SolvingOptions {
  @Option(
      names = "--solvers",
      paramLabel = "all|auto|NAME,...",
      converter = Names.class,
      description = {
        "all (default): every solver that applies; they must agree.",
        "auto: the quickest way to one exact answer.",
        "Add the name of a plug-in from --jars to run it too, like auto,mine."
      })
  @KeepsOptimum
  String solvers = Selection.ALL.toString();

  @Option(
      names = "--audit",
      paramLabel = "SHARE",
      description = "With auto: the share of instances to solve a second way. Default: 0.01.")
  @KeepsOptimum
  double audit = 0.01;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "To find one instance's tour, like 500ms or 5m. Default: 10m.")
  @KeepsOptimum
  Duration timeout = Duration.ofMinutes(10);

  @Option(
      names = "--budget",
      paramLabel = "DURATION",
      description = "For each further solver that checks it. Default: 10s.")
  @KeepsOptimum
  Duration budget = Duration.ofSeconds(10);

  @Option(
      names = "--batch-thresholds",
      paramLabel = "WHICH",
      description = "For the batches solver: tuned (default), paper or ALPHA,BETA.")
  @KeepsOptimum
  Thresholds batchThresholds = Thresholds.TUNED;

  /** The solvers are kept as text, since a summary must open without the plug-ins that it names. */
  static final class Names implements ITypeConverter<String> {
    @Override
    public String convert(String text) throws Exception {
      return OptionParser.converter(Selection::parse).convert(text).toString();
    }
  }

  void check() {
    if (!(audit >= 0 && audit <= 1)) {
      throw new Refusal("--audit must be a share from 0 to 1, not " + audit + ".");
    }
    if (timeout.isZero()) {
      throw new Refusal("--timeout must be more than 0.");
    }
  }
}
