package org.orthotour.job.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.orthotour.job.Numbers;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.Summary;
import org.orthotour.job.table.Values;

/** A run's summary in a few lines of text. */
final class SummaryTable {
  private SummaryTable() {}

  static void print(Summary summary, String output, PrintWriter out) {
    Summary.Counts counts = summary.counts();
    printReading("Reading: ", summary.input(), out);
    out.printf("%-12s %12s%n", "Instances", Numbers.count(counts.instances()));
    for (String status :
        List.of(
            ResultRow.OK,
            ResultRow.BOUNDED,
            ResultRow.INVALID,
            ResultRow.UNSOLVED,
            ResultRow.DISAGREED)) {
      if (status.equals(ResultRow.OK) || counts.of(status) > 0) {
        out.printf("  %-10s %12s%n", status, Numbers.count(counts.of(status)));
      }
    }
    if (!counts.byError().isEmpty()) {
      out.println("Errors: " + list(counts.byError(), List.of()));
    }
    if (!summary.time().solvers().isEmpty()) {
      out.printf("%n%-13s %11s %12s %10s%n", "Solver", "Solved", "Chosen", "Time");
      summary.time().solvers().forEach((name, totals) -> print(name, totals, out));
    }
    out.println();
    printNotes(summary, out);
    printEnd(summary.warnings(), output, out);
  }

  static void printReading(String title, Summary.Input input, PrintWriter out) {
    if (input.reading() != null) {
      out.println(title + input.reading());
    }
  }

  static void printEnd(List<String> warnings, String output, PrintWriter out) {
    warnings.forEach(warning -> out.println("Warning: " + warning));
    out.println("Results: " + output + "/results");
    out.println("Summary: " + output + "/summary.json");
    out.println("Report:  " + output + "/report.html");
  }

  private static void print(String solver, Summary.SolverTotals totals, PrintWriter out) {
    String line =
        "  %-11s %11s %12s %10s  %s"
            .formatted(
                solver,
                Numbers.count(totals.runs().getOrDefault("ok", 0L)),
                Numbers.count(totals.tours()),
                Numbers.plainTime(totals.nanos()),
                list(totals.runs(), List.of("ok", "not_applicable")));
    out.println(line.stripTrailing());
    if (totals.gap() != null) {
      out.println("    " + totals.gap().inWords());
    }
  }

  private static void printNotes(Summary summary, PrintWriter out) {
    if (summary.labelling() != null && summary.labelling().from() != null) {
      out.printf(
          "Labels reused: %s of %s.%n",
          Numbers.count(summary.labelling().reused()), Numbers.count(summary.counts().instances()));
    }
    if (summary.counts().of(ResultRow.OK) > 0) {
      out.printf(
          "Confirmed a second way: %s of %s.%n",
          Numbers.count(summary.counts().confirmed()),
          Numbers.count(summary.counts().of(ResultRow.OK)));
    }
    if (summary.counts().of(ResultRow.BOUNDED) > 0) {
      out.println(
          "Bounded tours are checked, but not proven shortest; see lower_bound, or raise --effort.");
    }
    Summary.Repeats repeats = summary.repeatedIds();
    if (repeats.ids() > 0) {
      out.printf(
          "Repeated ids: %s, in %s rows, such as '%s'.%n",
          Numbers.count(repeats.ids()),
          Numbers.count(repeats.rows()),
          Values.shorten(repeats.examples().get(0)));
    }
    if (summary.counts().inexact() > 0) {
      out.printf(
          "%s: %s; see the columns exact and resolution.%n",
          summary.settings().rules().admitsSlanted()
              ? "Computed in floating point, to 9 digits"
              : "Rounded or snapped",
          Numbers.count(summary.counts().inexact()));
    }
  }

  static String list(Map<String, Long> counts, List<String> except) {
    return counts.entrySet().stream()
        .filter(count -> !except.contains(count.getKey()))
        .map(count -> Numbers.count(count.getValue()) + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  /** Users' text must not steer the terminal. */
  static String harmless(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
