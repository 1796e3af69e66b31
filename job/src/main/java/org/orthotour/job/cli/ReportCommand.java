package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.report.ReportJob;
import org.orthotour.job.score.ScoreReport;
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

  @Parameters(paramLabel = "OUTPUT", description = "A folder that 'solve' or 'score' wrote.")
  private String output;

  @Override
  public Integer call() throws IOException {
    Path folder = main.cluster().storage().resolve(output);
    PrintWriter out = spec.commandLine().getOut();
    if (ScoreReport.isIn(main.cluster().storage(), folder)) {
      ScoreTable.print(ScoreReport.rewrite(main.cluster(), folder), PathNames.display(folder), out);
    } else {
      SummaryTable.print(ReportJob.rewrite(main.cluster(), folder), PathNames.display(folder), out);
    }
    return ExitStatus.DONE;
  }
}
