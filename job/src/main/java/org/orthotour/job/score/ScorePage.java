package org.orthotour.job.score;

import static java.util.Objects.requireNonNullElse;
import static org.orthotour.job.Numbers.count;
import static org.orthotour.job.Numbers.percent;
import static org.orthotour.job.report.Banner.BAD;
import static org.orthotour.job.report.Banner.GOOD;
import static org.orthotour.job.report.Banner.WARN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orthotour.job.Numbers;
import org.orthotour.job.Resources;
import org.orthotour.job.draw.Drawing;
import org.orthotour.job.draw.Svg;
import org.orthotour.job.report.Axes;
import org.orthotour.job.report.Axes.Axis;
import org.orthotour.job.report.Banner;
import org.orthotour.job.report.Page;
import org.orthotour.job.score.ScoreSummary.Distribution;
import org.orthotour.job.score.ScoreSummary.Scores;
import org.orthotour.job.score.ScoreSummary.Size;
import org.orthotour.job.score.ScoreSummary.Spread;
import org.orthotour.problem.Decimals;

/** The report of a run of {@code score}. */
final class ScorePage {
  /** The gaps of the tours, or those of the estimates. */
  record Section(String id, String title, String counted, String plot, List<Line> lines) {}

  /** A line of the table of gaps. */
  record Line(String regions, List<String> figures) {}

  /** The drawings of one kind of row. */
  record Wall(String id, String title, List<String> pictures) {}

  private static final double PLOT_WIDTH = 460;
  private static final double PLOT_HEIGHT = 320;

  private ScorePage() {}

  static byte[] render(ScoreSummary summary, Scorecard card) {
    Scores scores = summary.scores();
    List<Section> sections = new ArrayList<>();
    if (scores.gap() != null) {
      sections.add(section("gaps", "Gap against size", "Tours", scores.gap()));
    }
    if (scores.estimateGap() != null) {
      sections.add(section("estimates", "Gap of the estimates", "Estimates", scores.estimateGap()));
    }
    List<Wall> walls =
        Stream.of(
                wall("shorter", "Shorter than our label", card, Verdict.UNLABELLED),
                wall("worst", "The greatest gaps", card, Verdict.LONGER),
                wall("infeasible", "The widest misses", card, Verdict.INFEASIBLE))
            .filter(wall -> !wall.pictures.isEmpty())
            .toList();
    String subject = summary.tours().path() + " on " + summary.input().path();
    return new Page(subject, summary.execution().finished(), banner(summary, card), facts(summary))
        .around(
            Resources.text(ScorePage.class, "score.mustache"),
            Map.of("sections", sections, "walls", walls));
  }

  private static Banner banner(ScoreSummary summary, Scorecard card) {
    Scores scores = summary.scores();
    List<Banner.Tile> tiles = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      tiles.add(Banner.tile(verdict.code(), scores.of(verdict), level(verdict)));
    }
    List<Banner.Group> groups = new ArrayList<>();
    card.problems.forEach(
        (verdict, byCode) ->
            byCode.forEach(
                (code, problems) -> {
                  String level = code.equals(Judge.WRONG_LABEL) ? BAD : level(verdict);
                  groups.add(Banner.group(verdict.code() + ": " + code, problems, level));
                }));
    groups.sort(Comparator.comparing(group -> !group.name().endsWith(Judge.WRONG_LABEL)));
    long sound =
        scores.of(Verdict.OPTIMAL) + scores.of(Verdict.LONGER) + scores.of(Verdict.ESTIMATE);
    boolean bad = summary.exitStatus() != 0 || scores.of(Verdict.INFEASIBLE) > 0;
    String level = bad ? BAD : sound < scores.ids() ? WARN : GOOD;
    return new Banner(
        level, headline(scores), assurance(summary), tiles, summary.warnings(), groups);
  }

  private static String level(Verdict verdict) {
    return switch (verdict) {
      case OPTIMAL -> GOOD;
      case LONGER, ESTIMATE -> "";
      case INFEASIBLE -> BAD;
      case MISSING, UNKNOWN_ID, UNLABELLED -> WARN;
    };
  }

  private static String headline(Scores scores) {
    if (scores.wrongLabels() > 0) {
      return "Orthotour is wrong: a shorter tour was found for "
          + count(scores.wrongLabels(), "instance");
    }
    List<String> parts = new ArrayList<>();
    if (scores.of(Verdict.INFEASIBLE) > 0) {
      parts.add(count(scores.of(Verdict.INFEASIBLE)) + " infeasible");
    }
    if (scores.optimalShare() != null
        && scores.of(Verdict.OPTIMAL) + scores.of(Verdict.LONGER) > 0) {
      parts.add(Numbers.share(scores.of(Verdict.OPTIMAL), scores.due()) + " optimal");
    }
    if (scores.gap() != null) {
      parts.add("a mean gap of " + percent(scores.gap().all().mean()));
    }
    if (scores.estimateGap() != null) {
      parts.add(
          "estimates off by " + percent(scores.estimateGap().all().meanAbsolute()) + " on average");
    }
    return parts.isEmpty() ? "There is no gap to measure" : String.join(", ", parts);
  }

  private static String assurance(ScoreSummary summary) {
    return "Stops were checked against their regions, "
        + (summary.tolerance() == 0
            ? "exactly"
            : "with a tolerance of " + Decimals.text(summary.tolerance()))
        + ". A gap is the excess over the best tour that we know, as a share of that.";
  }

  private static Section section(String id, String title, String counted, Distribution gaps) {
    List<Line> lines = new ArrayList<>(List.of(line("All", gaps.all())));
    gaps.bySize().forEach(size -> lines.add(line(range(size), size.gap())));
    return new Section(id, title, counted, plot(title, gaps.bySize()), lines);
  }

  private static Line line(String regions, Spread gap) {
    Stream<String> gaps =
        Stream.of(gap.mean(), gap.p50(), gap.p90(), gap.p99(), gap.max()).map(Numbers::percent);
    return new Line(regions, Stream.concat(Stream.of(count(gap.count())), gaps).toList());
  }

  private static String range(Size size) {
    String last = count(size.toRegions());
    return size.fromRegions() == size.toRegions() ? last : count(size.fromRegions()) + "–" + last;
  }

  private static String plot(String title, List<Size> sizes) {
    Axis across =
        Axis.logarithmic(
            sizes.stream().mapToDouble(Size::meanRegions), size -> Numbers.brief(Math.round(size)));
    Axis up =
        Axis.linear(
            sizes.stream()
                .map(Size::gap)
                .flatMapToDouble(gap -> DoubleStream.of(gap.p10(), gap.mean(), gap.p90())),
            Numbers::percent);
    Axes axes = new Axes(PLOT_WIDTH, PLOT_HEIGHT, across, up);
    Svg svg = axes.begin(title, "regions in the instance");
    String means =
        sizes.stream()
            .map(size -> axes.point(size.meanRegions(), size.gap().mean()))
            .collect(Collectors.joining(" "));
    svg.add("polyline", "class", "fit", "fill", "none", "points", means);
    for (Size size : sizes) {
      Spread gap = size.gap();
      String text = range(size) + " regions: median " + percent(gap.p50());
      axes.mark(svg, text, size.meanRegions(), gap.p10(), gap.p50(), gap.p90());
    }
    return svg.finish();
  }

  private static Wall wall(String id, String title, Scorecard card, Verdict verdict) {
    List<String> pictures =
        card.exhibits.getOrDefault(verdict, List.of()).stream()
            .map(each -> Drawing.svg(each.ours(), each.theirs(), each.id(), each.note()))
            .toList();
    return new Wall(id, title, pictures);
  }

  private static Map<String, String> facts(ScoreSummary summary) {
    ScoreSummary.Labelling labels = summary.labelling();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("input", requireNonNullElse(summary.input().reading(), summary.input().layout()));
    facts.put("tours", requireNonNullElse(summary.tours().reading(), summary.tours().layout()));
    facts.put("solvers", summary.settings().solvers());
    if (labels.from() != null) {
      facts.put("labels", count(labels.reused()) + " from " + labels.from());
    }
    facts.put(
        "scoring took",
        Numbers.time(summary.execution().solvingNanos())
            + " on "
            + count(summary.execution().slots(), "core"));
    facts.putAll(new TreeMap<>(summary.versions()));
    return facts;
  }
}
