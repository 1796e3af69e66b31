package org.orthotour.job.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.orthotour.job.Figures;
import org.orthotour.job.output.Result;
import org.orthotour.job.output.Summary;

/** A run's summary in a few lines of text. */
final class SummaryTable {
  private static final int LONGEST_EXAMPLE = 40;

  private SummaryTable() {}

  static void print(Summary summary, String output, PrintWriter out) {
    Summary.Counts counts = summary.counts();
    out.printf("%-12s %12s%n", "Instances", Figures.count(counts.instances()));
    for (String status : List.of(Result.OK, Result.INVALID, Result.UNSOLVED, Result.DISAGREED)) {
      if (status.equals(Result.OK) || counts.of(status) > 0) {
        out.printf("  %-10s %12s%n", status, Figures.count(counts.of(status)));
      }
    }
    if (!counts.byError().isEmpty()) {
      out.println("Errors: " + list(counts.byError(), List.of()));
    }
    if (!summary.time().solvers().isEmpty()) {
      out.printf("%n%-12s %12s %12s %10s%n", "Solver", "Solved", "Chosen", "Time");
      summary.time().solvers().forEach((name, totals) -> print(name, totals, out));
    }
    out.println();
    printNotes(summary, out);
    out.println("Results: " + output + "/results");
    out.println("Summary: " + output + "/summary.json");
    out.println("Report:  " + output + "/report.html");
  }

  private static void print(String solver, Summary.SolverTotals totals, PrintWriter out) {
    String line =
        "  %-10s %12s %12s %10s  %s"
            .formatted(
                solver,
                Figures.count(totals.runs().getOrDefault("ok", 0L)),
                Figures.count(totals.tours()),
                Figures.time(totals.nanos()),
                list(totals.runs(), List.of("ok", "not_applicable")));
    out.println(line.stripTrailing());
  }

  private static void printNotes(Summary summary, PrintWriter out) {
    Summary.Repeats repeats = summary.repeatedIds();
    if (repeats.ids() > 0) {
      out.printf(
          "Repeated ids: %s, in %s rows, such as '%s'.%n",
          Figures.count(repeats.ids()),
          Figures.count(repeats.rows()),
          plain(repeats.examples().get(0)));
    }
    if (summary.counts().inexact() > 0) {
      out.printf(
          "Rounded or snapped: %s; see the columns exact and resolution.%n",
          Figures.count(summary.counts().inexact()));
    }
    summary.warnings().forEach(warning -> out.println("Warning: " + warning));
  }

  private static String list(Map<String, Long> counts, List<String> except) {
    return counts.entrySet().stream()
        .filter(count -> !except.contains(count.getKey()))
        .map(count -> Figures.count(count.getValue()) + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  /** An id must not steer the terminal. */
  static String plain(String id) {
    String shown = id.length() > LONGEST_EXAMPLE ? id.substring(0, LONGEST_EXAMPLE) + "..." : id;
    return harmless(shown);
  }

  static String harmless(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
