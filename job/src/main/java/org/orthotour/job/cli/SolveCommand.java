package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Summary;
import org.orthotour.job.run.Request;
import org.orthotour.job.run.SolveJob;
import org.orthotour.job.storage.PathNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour solve}. */
@Command(
    name = "solve",
    description = "Solves every instance of INPUT, and writes the results to OUTPUT.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  orthotour solve nets.parquet out --keep net_name",
      "  orthotour solve 'hdfs:///nets/*.parquet' hdfs:///labels --solvers auto --resume",
      "  orthotour solve 'sql:SELECT * FROM nets WHERE chip = 7' out",
      "  orthotour solve rooms.jsonl out --id-column route --order-column step --path"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, a folder, a glob, table:NAME or sql:QUERY.")
  private String input;

  @Parameters(paramLabel = "OUTPUT", description = "A folder.")
  private String output;

  @Mixin private Settings options;

  @Mixin private RunOptions run;

  @Option(names = "--strict", description = "Exit with 3 unless every instance is ok.")
  private boolean strict;

  @Override
  public Integer call() throws Exception {
    return run.recorded(main.cluster(), output, Contents.SOLVED, this::solve);
  }

  private int solve() throws IOException {
    options.checked();
    Request<Summary> request = run.request(input, output, options, this::exitStatus);
    PrintWriter err = spec.commandLine().getErr();
    Summary summary;
    try (ProgressLine progress = new ProgressLine(err)) {
      summary = SolveJob.run(main.cluster(), request, progress);
    }
    String folder = PathNames.display(main.cluster().storage().resolve(output));
    SummaryTable.print(summary, folder, spec.commandLine().getOut());
    String flaw = flaw(summary);
    if (flaw != null) {
      err.println("orthotour: " + flaw);
    }
    return exitStatus(summary);
  }

  private int exitStatus(Summary summary) {
    return flaw(summary) == null ? ExitStatus.DONE : ExitStatus.FLAWED;
  }

  private @Nullable String flaw(Summary summary) {
    Summary.Counts counts = summary.counts();
    if (counts.of(ResultRow.DISAGREED) > 0 || summary.failures() > 0) {
      return "A solver failed or disagreed; see the columns error and runs. If it is one of ours, please report it.";
    }
    if (counts.instances() == 0) {
      return run.allowsEmpty()
          ? null
          : "No instance is valid: the input has no rows. --allow-empty accepts that.";
    }
    if (counts.of(ResultRow.INVALID) == counts.instances()) {
      return "No instance is valid.";
    }
    return strict && counts.of(ResultRow.OK) < counts.instances()
        ? "Not every instance is ok, which --strict asks for."
        : null;
  }
}
