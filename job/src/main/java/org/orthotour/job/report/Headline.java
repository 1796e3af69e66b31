package org.orthotour.job.report;

import static org.orthotour.job.Numbers.count;
import static org.orthotour.job.report.Banner.BAD;
import static org.orthotour.job.report.Banner.GOOD;
import static org.orthotour.job.report.Banner.WARN;
import static org.orthotour.job.report.Banner.tile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.report.Banner.Group;
import org.orthotour.job.results.Summary;

/** The banner of a run of {@code solve}. */
final class Headline {
  private Headline() {}

  static Banner of(Summary summary, Digest digest) {
    Summary.Counts counts = summary.counts();
    long ok = counts.of(ResultRow.OK);
    long bounded = counts.of(ResultRow.BOUNDED);
    boolean bad =
        counts.of(ResultRow.DISAGREED) > 0
            || summary.failures() > 0
            || (ok + bounded == 0 && counts.instances() > 0);
    return new Banner(
        bad ? BAD : ok < counts.instances() || ok == 0 ? WARN : GOOD,
        headline(summary),
        ok + bounded == 0 ? "" : assurance(ok + bounded, counts.confirmed()),
        tiles(summary),
        warnings(summary),
        groups(digest));
  }

  private static List<Banner.Tile> tiles(Summary summary) {
    Summary.Counts counts = summary.counts();
    List<Banner.Tile> tiles = new ArrayList<>(List.of(tile("ok", counts.of(ResultRow.OK), GOOD)));
    if (summary.settings().rules().searches()) {
      tiles.add(tile("bounded", counts.of(ResultRow.BOUNDED), WARN));
    }
    tiles.add(tile("invalid", counts.of(ResultRow.INVALID), WARN));
    tiles.add(tile("unsolved", counts.of(ResultRow.UNSOLVED), WARN));
    tiles.add(tile("disagreed", counts.of(ResultRow.DISAGREED), BAD));
    tiles.add(tile("solver failures", summary.failures(), BAD));
    return tiles;
  }

  private static String headline(Summary summary) {
    long all = summary.counts().instances();
    long ok = summary.counts().of(ResultRow.OK);
    long disagreed = summary.counts().of(ResultRow.DISAGREED);
    if (disagreed > 0) {
      return "The solvers disagree on " + count(disagreed, "instance");
    }
    if (summary.failures() > 0) {
      return count(summary.failures(), "solver run") + " failed";
    }
    if (all == 0) {
      return "The input has no instances";
    }
    if (ok == all) {
      return all == 1
          ? "The one instance is solved"
          : "All " + count(all) + " instances are solved";
    }
    long bounded = summary.counts().of(ResultRow.BOUNDED);
    long without = all - ok - bounded;
    if (without == 0) {
      return "Every instance has a tour; %s not proven shortest"
          .formatted(count(bounded) + (bounded == 1 ? " is" : " are"));
    }
    return count(without)
        + " of "
        + count(all, "instance")
        + (without == 1 ? " has" : " have")
        + " no tour";
  }

  private static String assurance(long tours, long confirmed) {
    String checked = "Every tour was checked against its regions. ";
    if (confirmed == 0) {
      return checked + "No length was confirmed a second way.";
    }
    return checked
        + "Two or more independent runs agree on "
        + (confirmed == tours
            ? "every length."
            : count(confirmed) + " of " + count(tours) + " lengths.");
  }

  private static List<String> warnings(Summary summary) {
    List<String> warnings = new ArrayList<>(summary.warnings());
    Summary.Repeats repeats = summary.repeatedIds();
    if (repeats.ids() > 0) {
      warnings.add(
          "%s share an id with another row, such as '%s'."
              .formatted(count(repeats.rows(), "row"), Excerpt.ofId(repeats.examples().get(0))));
    }
    if (summary.counts().inexact() > 0 && !summary.settings().rules().admitsSlanted()) {
      warnings.add(
          "Coordinates were rounded or snapped in %s. The columns exact and resolution tell which."
              .formatted(count(summary.counts().inexact(), "instance")));
    }
    return warnings;
  }

  /** Faults of the program come before faults of the input, and then the commonest first. */
  private static List<Group> groups(Digest digest) {
    List<Group> groups = new ArrayList<>();
    digest.failuresBySolver.forEach(
        (solver, problems) -> groups.add(Banner.group(solver + " failed", problems, BAD)));
    digest.errorsByCode.entrySet().stream()
        .sorted(Comparator.comparingLong(error -> -error.getValue().count()))
        .map(Headline::group)
        .forEach(groups::add);
    groups.sort(Comparator.comparing(group -> !group.level().equals(BAD)));
    return groups;
  }

  private static Group group(Map.Entry<String, Problems> error) {
    String code = error.getKey();
    boolean ours = code.equals(ResultRow.DISAGREED) || code.equals(ResultRow.INTERNAL_ERROR);
    return Banner.group(code, error.getValue(), ours ? BAD : WARN);
  }
}
