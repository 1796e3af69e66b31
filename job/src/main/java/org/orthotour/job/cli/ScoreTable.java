package org.orthotour.job.cli;

import static org.orthotour.job.Numbers.count;
import static org.orthotour.job.Numbers.percent;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Numbers;
import org.orthotour.job.score.ScoreSummary;
import org.orthotour.job.score.Verdict;

/** A scoring's summary in a few lines of text. */
final class ScoreTable {
  private static final String GAPS = "%-12s %9s %9s %9s %9s %9s%n";

  private ScoreTable() {}

  static void print(ScoreSummary summary, String output, PrintWriter out) {
    ScoreSummary.Scores scores = summary.scores();
    SummaryTable.printReading("Reading: ", summary.input(), out);
    SummaryTable.printReading("Tours:   ", summary.tours(), out);
    out.printf("%-12s %12s%n", "Ids", count(scores.ids()));
    for (Verdict verdict : Verdict.values()) {
      boolean shared = verdict == Verdict.OPTIMAL && scores.due() > 0;
      if (scores.of(verdict) > 0 || shared) {
        String share = shared ? "  " + Numbers.share(scores.of(verdict), scores.due()) : "";
        out.printf("  %-10s %12s%s%n", verdict.code(), count(scores.of(verdict)), share);
      }
    }
    if (!scores.byError().isEmpty()) {
      out.println("Errors: " + SummaryTable.list(scores.byError(), List.of()));
    }
    if (scores.gap() != null || scores.estimateGap() != null) {
      out.printf("%n" + GAPS, "Gap", "Mean", "Median", "90th", "99th", "Greatest");
      print("tours", scores.gap(), out);
      print("estimates", scores.estimateGap(), out);
    }
    out.println();
    SummaryTable.printEnd(summary.warnings(), output, out);
  }

  private static void print(
      String name, ScoreSummary.@Nullable Distribution gaps, PrintWriter out) {
    if (gaps != null) {
      ScoreSummary.Spread all = gaps.all();
      out.printf(
          GAPS,
          "  " + name,
          percent(all.mean()),
          percent(all.p50()),
          percent(all.p90()),
          percent(all.p99()),
          percent(all.max()));
    }
  }
}
