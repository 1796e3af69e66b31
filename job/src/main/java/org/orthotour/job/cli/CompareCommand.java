package org.orthotour.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.orthotour.job.compare.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour compare}. */
@Command(
    name = "compare",
    description = {
      "Holds a run against an earlier one: lengths, statuses and times.",
      "Exits with 3 if an instance is missing or changed."
    },
    footerHeading = "%nExample:%n",
    footer = "  orthotour compare out/monday out/tuesday")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BASELINE", description = "The output of the earlier run.")
  private String baseline;

  @Parameters(paramLabel = "OUTPUT", description = "The output of the later run.")
  private String output;

  @Override
  public Integer call() throws IOException {
    Comparison comparison = Comparison.of(main.cluster(), baseline, output);
    new ComparisonTable(spec.commandLine().getOut()).print(comparison);
    return comparison.differs() ? ExitStatus.FLAWED : ExitStatus.DONE;
  }
}
