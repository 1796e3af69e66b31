package org.orthotour.job.history;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthotour.job.Numbers;
import org.orthotour.job.Resources;
import org.orthotour.job.report.Banner;
import org.orthotour.job.report.Page;
import org.orthotour.job.report.ReportPage;
import org.orthotour.job.results.Summary;

/** The page of {@code history}: a table of the runs, and a plot for each count, gap and time. */
final class HistoryPage {
  /** Some plots under a heading. */
  record Section(String title, String aside, List<Trend> trends) {}

  /** A line of the table. */
  record Line(
      int number,
      String finished,
      String folder,
      String id,
      String version,
      String rows,
      String reused,
      String time,
      String status) {}

  private final List<PastRun> runs;

  private HistoryPage(List<PastRun> runs) {
    this.runs = runs;
  }

  static byte[] render(List<History.Entry> entries, List<String> warnings) {
    HistoryPage page = new HistoryPage(entries.stream().map(History.Entry::run).toList());
    List<Line> lines =
        IntStream.range(0, entries.size()).mapToObj(i -> line(i + 1, entries.get(i))).toList();
    History.Entry last = entries.get(entries.size() - 1);
    return new Page(
            "up to " + last.folder(),
            last.run().execution().finished(),
            page.banner(warnings),
            Map.of())
        .around(
            Resources.text(HistoryPage.class, "history.mustache"),
            Map.of("lines", lines, "sections", page.sections()));
  }

  private Banner banner(List<String> warnings) {
    PastRun last = runs.get(runs.size() - 1);
    long flawed = runs.stream().filter(HistoryPage::isFlawed).count();
    return new Banner(
        isFlawed(last) ? Banner.BAD : flawed > 0 || !warnings.isEmpty() ? Banner.WARN : Banner.GOOD,
        Numbers.count(runs.size(), "run"),
        "From %s to %s.".formatted(time(runs.get(0)), time(last)),
        List.of(
            Banner.tile("rows in the last run", last.rows(), ""),
            Banner.tile("of them reused", last.reused(), ""),
            Banner.tile("runs that need a look", flawed, Banner.BAD)),
        warnings,
        List.of());
  }

  private List<Section> sections() {
    DoubleFunction<String> count = HistoryPage::count;
    DoubleFunction<String> time = nanos -> Numbers.time(Math.round(nanos));
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "Counts",
            "All rows, and the rows with each status or verdict.",
            trends(HistoryPage::counts, 0, "", count)));
    sections.add(
        new Section(
            "Mean gaps",
            "Bounded tours are measured from their lower bounds. Plug-ins and scored tours are measured from our labels.",
            trends(PastRun::gaps, Double.NaN, "", Numbers::percent)));
    sections.add(
        new Section(
            "Time around the solvers",
            "The wall time of solving, and the time per row of all tasks and of each phase outside the solvers.",
            trends(HistoryPage::around, Double.NaN, "", time)));
    runs.stream()
        .flatMap(run -> run.times().solvers().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            solver ->
                sections.add(
                    new Section(
                        "Time of " + solver,
                        "Per instance that it applied to, in all and by phase.",
                        trends(
                            run -> ofSolver(run, solver),
                            Double.NaN,
                            ReportPage.styleOf(solver),
                            time))));
    sections.removeIf(section -> section.trends().isEmpty());
    return sections;
  }

  /** A plot for each name that any run has a value for. The other runs count as {@code absent}. */
  private List<Trend> trends(
      Function<PastRun, Map<String, Double>> measures,
      double absent,
      String style,
      DoubleFunction<String> label) {
    List<Map<String, Double>> all = runs.stream().map(measures).toList();
    return all.stream()
        .flatMap(run -> run.keySet().stream())
        .distinct()
        .map(
            name ->
                Trend.of(
                    name,
                    style,
                    all.stream().mapToDouble(run -> run.getOrDefault(name, absent)).toArray(),
                    label))
        .toList();
  }

  private static Map<String, Double> counts(PastRun run) {
    Map<String, Double> counts = new LinkedHashMap<>(Map.of("rows", (double) run.rows()));
    run.outcomes().forEach((outcome, rows) -> counts.put(outcome, (double) rows));
    counts.put("reused", (double) run.reused());
    counts.entrySet().removeIf(count -> count.getValue() == 0 && !count.getKey().equals("rows"));
    return counts;
  }

  private static Map<String, Double> around(PastRun run) {
    Map<String, Double> times =
        new LinkedHashMap<>(Map.of("wall time", (double) run.execution().solvingNanos()));
    times.putAll(each(run.rows(), run.execution().taskNanos(), run.times().phases()));
    return times;
  }

  private static Map<String, Double> ofSolver(PastRun run, String solver) {
    Summary.SolverTotals totals = run.times().solvers().get(solver);
    if (totals == null || totals.nanos() == 0) {
      return Map.of();
    }
    long applied =
        totals.runs().values().stream().mapToLong(Long::longValue).sum()
            - totals.runs().getOrDefault("not_applicable", 0L);
    return each(applied, totals.nanos(), totals.phases());
  }

  private static Map<String, Double> each(long count, long nanos, Map<String, Long> phases) {
    Map<String, Double> times = new LinkedHashMap<>();
    if (count > 0) {
      times.put("in all", (double) nanos / count);
      phases.forEach((phase, part) -> times.put(phase, (double) part / count));
    }
    return times;
  }

  private static Line line(int number, History.Entry entry) {
    PastRun run = entry.run();
    return new Line(
        number,
        time(run),
        entry.folder(),
        requireNonNullElse(run.runId(), ""),
        run.versions().getOrDefault(Summary.PROGRAM, ""),
        Numbers.count(run.rows()),
        Numbers.count(run.reused()),
        Numbers.time(run.execution().solvingNanos()),
        Objects.toString(run.exitStatus(), ""));
  }

  /** A round count is shortened, so that it fits beside an axis. */
  private static String count(double value) {
    if (value != Math.rint(value)) {
      return "";
    }
    return value % 1000 == 0 ? Numbers.brief((long) value) : Numbers.count((long) value);
  }

  private static boolean isFlawed(PastRun run) {
    return requireNonNullElse(run.exitStatus(), 0) != 0;
  }

  private static String time(PastRun run) {
    return run.execution().finished().replaceFirst("T(\\d+:\\d+).*", " $1");
  }
}
