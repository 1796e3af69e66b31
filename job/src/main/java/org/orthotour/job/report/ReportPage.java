package org.orthotour.job.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orthotour.job.Numbers;
import org.orthotour.job.Resources;
import org.orthotour.job.draw.Drawing;
import org.orthotour.job.draw.Scene;
import org.orthotour.job.report.Timings.Point;
import org.orthotour.job.results.Summary;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Solvers;

/** The report of a run of {@code solve}. */
public final class ReportPage {
  /** One solver's plot. */
  record Curve(String solver, String style, String exponent, boolean rough, String svg) {}

  /** A line of the table of the slowest instances. */
  record SlowRow(
      String id,
      String time,
      String status,
      String regions,
      String vertices,
      String shape,
      String solver,
      String style,
      String share) {}

  private static final int FEW_VERTICES = 100;

  private ReportPage() {}

  public static byte[] render(Summary summary, Digest digest) {
    Map<String, Object> page = new HashMap<>();
    page.put("gaps", Stream.ofNullable(digest.gaps.table()).toList());
    page.put("curves", curves(digest));
    page.put("breakdowns", Breakdown.of(summary.time()));
    page.put("winners", Winners.of(digest.wins));
    page.put("contested", digest.contested > 0);
    page.put("slowest", digest.slowest.stream().map(ReportPage::slowRow).toList());
    Rules rules = summary.settings().rules();
    page.put("tours", digest.gallery.shown().stream().map(each -> tour(each, rules)).toList());
    Banner banner = Headline.of(summary, digest);
    return new Page(summary.input().path(), summary.execution().finished(), banner, facts(summary))
        .around(Resources.text(ReportPage.class, "report.mustache"), page);
  }

  /** The style class that gives a solver the same colour throughout. */
  public static String styleOf(String solver) {
    return "s" + Solvers.names().indexOf(solver);
  }

  private static List<Curve> curves(Digest digest) {
    Map<String, List<Point>> solvers = new TreeMap<>();
    digest.timings.forEach((solver, timings) -> solvers.put(solver, timings.points()));
    List<Curve> curves = new ArrayList<>();
    if (!solvers.isEmpty()) {
      Plot plot = new Plot(solvers.values());
      solvers.forEach(
          (solver, points) -> {
            PowerLaw fit = PowerLaw.fit(points);
            String exponent = fit == null ? "" : String.format(Locale.ROOT, "%.2f", fit.exponent());
            boolean rough = points.get(points.size() - 1).vertices() < FEW_VERTICES;
            curves.add(
                new Curve(solver, styleOf(solver), exponent, rough, plot.svg(solver, points, fit)));
          });
    }
    return curves;
  }

  private static SlowRow slowRow(Digest.Slow slow) {
    return new SlowRow(
        slow.id(),
        Numbers.time(slow.nanos()),
        slow.status(),
        Numbers.count(slow.shape().regions()),
        Numbers.count(slow.shape().vertices()),
        ShapeClass.of(slow.shape()).label(),
        slow.longest().name(),
        styleOf(slow.longest().name()),
        Numbers.share(slow.longest().nanos(), slow.nanos()));
  }

  private static String tour(Gallery.Exhibit exhibit, Rules rules) {
    Scene scene = exhibit.sketch().under(rules);
    String note = Drawing.describe(scene, rules, exhibit.length(), exhibit.lowerBound());
    return Drawing.svg(scene, exhibit.id(), note, Drawing.Size.CARD);
  }

  private static Map<String, String> facts(Summary summary) {
    Summary.Input input = summary.input();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("input", Numbers.count(input.files(), "file") + ", " + input.layout());
    if (input.reading() != null) {
      facts.put("reading", input.reading());
    }
    if (summary.settings().hasMaps()) {
      facts.put("map", summary.settings().reading().names().maps().inWords());
    }
    if (!summary.settings().rules().equals(Rules.DEFAULT)) {
      facts.put("rules", summary.settings().rules().toString());
    }
    if (summary.labelling() != null && summary.labelling().from() != null) {
      facts.put(
          "reused",
          Numbers.count(summary.labelling().reused(), "label")
              + " of "
              + summary.labelling().from());
    }
    facts.put("solvers", summary.settings().solvers());
    facts.put("timeout", Numbers.time(summary.settings().timeoutNanos()));
    facts.put("budget", Numbers.time(summary.settings().budgetNanos()));
    facts.put(
        "solving took",
        Numbers.time(summary.execution().solvingNanos())
            + " on "
            + Numbers.count(summary.execution().slots(), "core"));
    facts.putAll(new TreeMap<>(summary.versions()));
    return facts;
  }
}
