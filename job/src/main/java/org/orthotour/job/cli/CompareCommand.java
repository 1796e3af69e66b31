package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Numbers;
import org.orthotour.job.Refusal;
import org.orthotour.job.compare.Agreement;
import org.orthotour.job.compare.Comparison;
import org.orthotour.job.compare.Findings;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour compare}. */
@Command(
    name = "compare",
    description = {
      "Holds a run against an earlier one: lengths, statuses and times.",
      "Exits with 3 if an instance is missing or changed, or --max-slowdown is not met."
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

  @Option(
      names = "--max-slowdown",
      paramLabel = "RATIO",
      description = "Exit with 3 if a solver takes more than this many times as long, like 1.5.")
  private @Nullable Double maxSlowdown;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Also write the findings there, for a program.")
  private @Nullable String json;

  @Override
  public Integer call() throws IOException {
    if (maxSlowdown != null && !(maxSlowdown > 0 && Double.isFinite(maxSlowdown))) {
      throw new Refusal("--max-slowdown must be a ratio above 0, not " + maxSlowdown + ".");
    }
    Storage storage = main.cluster().storage();
    Path file = json == null ? null : storage.resolve(json);
    if (file != null && storage.isFolder(file)) {
      throw new Refusal(PathNames.display(file) + " is a folder. Name a file.");
    }
    Comparison comparison = Comparison.of(main.cluster(), baseline, output);
    new ComparisonTable(spec.commandLine().getOut()).print(comparison);
    List<String> tooSlow =
        maxSlowdown == null ? List.of() : reportSlowdowns(comparison.agreement(), maxSlowdown);
    int status = comparison.differs() || !tooSlow.isEmpty() ? ExitStatus.FLAWED : ExitStatus.DONE;
    if (file != null) {
      storage.replace(file, Json.indented(Findings.of(comparison, tooSlow, status)));
    }
    return status;
  }

  /** Names the solvers that became too slow, to the user and to the caller. */
  private List<String> reportSlowdowns(Agreement agreement, double most) {
    PrintWriter err = spec.commandLine().getErr();
    Map<String, Agreement.Times> judged = agreement.judged();
    if (judged.isEmpty()) {
      err.printf(
          "orthotour: No solver took %s or more on the same work, so none was judged.%n",
          Numbers.time(Agreement.LEAST_JUDGED.toNanos()));
    }
    judged.values().removeIf(times -> times.ratio() <= most);
    judged.forEach(
        (solver, times) ->
            err.printf(
                Locale.ROOT,
                "orthotour: %s takes %.2f times as long as before; --max-slowdown allows %s.%n",
                solver,
                times.ratio(),
                most));
    return List.copyOf(judged.keySet());
  }
}
