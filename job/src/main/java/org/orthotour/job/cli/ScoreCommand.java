package org.orthotour.job.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Numbers;
import org.orthotour.job.Refusal;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.options.Settings;
import org.orthotour.job.score.ScoreJob;
import org.orthotour.job.score.ScoreSummary;
import org.orthotour.job.score.Verdict;
import org.orthotour.job.storage.PathNames;
import org.orthotour.problem.Decimals;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour score}. */
@Command(
    name = "score",
    description = "Checks and measures the tours of TOURS, and sets them beside the shortest.",
    modelTransformer = ScoreCommand.Adaptation.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  orthotour score nets.parquet tonight.csv scores --max-mean-gap 0.02",
      "  orthotour score nets.parquet 'sql:SELECT id, length FROM guesses' scores --labels out"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScoreCommand implements Callable<Integer> {
  /** Fits the options of {@code solve} to this command. */
  static final class Adaptation implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.remove(spec.findOption("--path"));
      CommandLine.Model.OptionSpec solvers = spec.findOption("--solvers");
      return spec.remove(solvers)
          .addOption(
              solvers.toBuilder()
                  .defaultValue("auto")
                  .description("What finds the shortest tours, as for solve. Default: auto.")
                  .build());
    }
  }

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INPUT", description = "The instances, as for solve.")
  private String input;

  @Parameters(
      index = "1",
      paramLabel = "TOURS",
      description = "For each id its stops, its order or a length; or one row per stop.")
  private String tours;

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "A folder.")
  private String output;

  @Option(
      names = "--tolerance",
      paramLabel = "DISTANCE",
      description = "By which a stop may miss its region. Default: 0.")
  private double tolerance;

  @Option(
      names = "--max-mean-gap",
      paramLabel = "GAP",
      description =
          "Exit with 3 if the mean gap is above this, like 0.02, or a tour is infeasible.")
  private @Nullable Double maxMeanGap;

  @Option(
      names = "--fail-on",
      paramLabel = "VERDICT",
      split = ",",
      description = "Exit with 3 if a row has one of these verdicts, like infeasible,missing.")
  private List<Verdict> failOn = new ArrayList<>();

  @Mixin private Settings options;
  @Mixin private RunOptions run;

  @Override
  public Integer call() throws Exception {
    return run.recorded(main.cluster(), output, Contents.SCORED, this::score);
  }

  private int score() throws IOException {
    options.checked();
    Refusal.unlessAmount("--tolerance", tolerance);
    Refusal.unlessAmount("--max-mean-gap", requireNonNullElse(maxMeanGap, 0.0));
    PrintWriter err = spec.commandLine().getErr();
    ScoreSummary summary;
    try (ProgressLine progress = new ProgressLine(err)) {
      summary =
          ScoreJob.run(
              main.cluster(),
              run.request(input, output, options, this::exitStatus),
              new ScoreJob.Scoring(tours, tolerance),
              progress);
    }
    String folder = PathNames.display(main.cluster().storage().resolve(output));
    ScoreTable.print(summary, folder, spec.commandLine().getOut());
    flaws(summary).forEach(flaw -> err.println("orthotour: " + flaw));
    return exitStatus(summary);
  }

  private int exitStatus(ScoreSummary summary) {
    return flaws(summary).isEmpty() ? ExitStatus.DONE : ExitStatus.FLAWED;
  }

  private List<String> flaws(ScoreSummary summary) {
    ScoreSummary.Scores scores = summary.scores();
    List<String> flaws = new ArrayList<>();
    if (scores.wrongLabels() > 0) {
      flaws.add(
          ("OUR LABEL IS WRONG for %s: a feasible tour is shorter. That is a bug in Orthotour:"
                  + " please report it, with the rows whose error is wrong_label.")
              .formatted(Numbers.count(scores.wrongLabels(), "instance")));
    }
    if (summary.labelling().isFlawed()) {
      flaws.add(
          "A solver failed or disagreed. Run solve on this input to see which, and please report it.");
    }
    for (Verdict verdict : Verdict.values()) {
      boolean fatal =
          failOn.contains(verdict) || (verdict == Verdict.INFEASIBLE && maxMeanGap != null);
      if (fatal && scores.of(verdict) > 0) {
        flaws.add(
            "The verdict is "
                + verdict.code()
                + " for "
                + Numbers.count(scores.of(verdict), "id")
                + ".");
      }
    }
    if (maxMeanGap != null) {
      addGapFlaws(scores, maxMeanGap, flaws);
    }
    return flaws;
  }

  private static void addGapFlaws(ScoreSummary.Scores scores, double most, List<String> flaws) {
    String above = " is %s, above the " + Decimals.text(most) + " of --max-mean-gap.";
    if (scores.gap() != null && scores.gap().all().mean() > most) {
      flaws.add("The mean gap" + above.formatted(Decimals.text(scores.gap().all().mean())));
    }
    if (scores.estimateGap() != null && scores.estimateGap().all().meanAbsolute() > most) {
      String mean = Decimals.text(scores.estimateGap().all().meanAbsolute());
      flaws.add("The estimates' mean absolute gap" + above.formatted(mean));
    }
    if (scores.gap() == null && scores.estimateGap() == null) {
      flaws.add("There is no gap to hold against --max-mean-gap.");
    }
  }
}
