package org.orthotour.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.report.ReportJob;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.PathNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour report}. */
@Command(
    name = "report",
    description = "Writes the summary and the report of a finished run again, from its results.",
    footerHeading = "%nExample:%n",
    footer = "  orthotour report out")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "OUTPUT", description = "A folder that 'solve' wrote.")
  private String output;

  @Override
  public Integer call() throws IOException {
    Path folder = main.cluster().storage().resolve(output);
    Summary summary = ReportJob.rewrite(main.cluster(), folder);
    SummaryTable.print(summary, PathNames.display(folder), spec.commandLine().getOut());
    return ExitStatus.DONE;
  }
}
