package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Numbers;
import org.orthotour.job.Refusal;
import org.orthotour.job.history.History;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour history}. */
@Command(
    name = "history",
    description = "Writes one page of the counts, gaps and times of several runs.",
    customSynopsis = "orthotour history OUTPUT... PAGE.html",
    footerHeading = "%nExample:%n",
    footer = "  orthotour history 'out/*' history.html")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class HistoryCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      arity = "2..*",
      description = "Folders that 'solve' or 'score' wrote, or globs of them; and last, the page.")
  private List<String> paths;

  @Override
  public Integer call() throws IOException {
    Storage storage = main.cluster().storage();
    String name = paths.get(paths.size() - 1);
    Path page = storage.resolve(name);
    if (!name.matches("(?is).*\\.html?") || storage.isFolder(page)) {
      throw new Refusal(
          "The last argument must be a file whose name ends in .html, not '" + name + "'.");
    }
    History history = History.of(storage, paths.subList(0, paths.size() - 1));
    storage.replace(page, history.page());
    PrintWriter out = spec.commandLine().getOut();
    history
        .warnings()
        .forEach(warning -> out.println("Warning: " + SummaryTable.harmless(warning)));
    out.println(
        "History of " + Numbers.count(history.runs(), "run") + ": " + PathNames.display(page));
    return ExitStatus.DONE;
  }
}
