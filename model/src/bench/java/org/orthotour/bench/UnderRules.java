package org.orthotour.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Solution;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/** Closed tours beside open ones, and free order beside OR-Tools. */
final class UnderRules {

  private static final double PROOF_SECONDS = 3;
  private static final int PEER_TIME = 10;

  /** The races are at a low effort, since the peer gets many times our time. */
  private static final double RACE_EFFORT = 0.03;

  /** Generated regions, about 1,000 units apart: so many L-shapes of up to some size each. */
  private record Field(String name, int parts, int size) {
    Draft draft(int regions, long seed) {
      Random random = new Random(seed);
      int side = (int) (1000 * Math.sqrt(regions));
      Draft draft = new Draft();
      for (int region = 0; region < regions; region++) {
        draft.beginRegion();
        for (int part = 0; part < parts; part++) {
          int x = random.nextInt(side);
          int y = random.nextInt(side);
          int width = random.nextInt(size + 1);
          int height = random.nextInt(size + 1);
          draft.addBox(x, y, x + 3 * width, y + height).addBox(x, y, x + width, y + 3 * height);
        }
      }
      return draft;
    }
  }

  private static final List<Field> FIELDS =
      List.of(
          new Field("points", 1, 0),
          new Field("small", 1, 50),
          new Field("large", 1, 1000),
          new Field("scattered", 3, 20));

  private UnderRules() {}

  static void run(Predicate<String> wanted) {
    if (wanted.test("closed")) {
      System.out.println("| Set | Open | Closed | Ratio |\n|---|---|---|---|");
      List.of(
              "chip-nets",
              "route-guides",
              "floor-plans-apart",
              "floor-plans-stacked",
              "solids",
              "families")
          .forEach(UnderRules::closedAgainstOpen);
    }
    if (wanted.test("proofs")) {
      System.out.println(
          "\n| Sample | Ours, median | CP-SAT, median | Ratio: median, least | Proven by CP-SAT |\n|---|---|---|---|---|");
      proofs("chip nets", sample(Corpus.read("chip-nets"), "", 6));
      proofs("pick lists", sample(Corpus.read("rules", "expected_all"), "picks", 8));
    }
    routing(wanted);
  }

  private static void closedAgainstOpen(String set) {
    List<ManhattanProblem> cases =
        Workload.corpus(set).cases().stream().map(Workload.Case::problem).toList();
    List<ManhattanProblem> loops =
        cases.stream()
            .map(each -> Tours.problem(each.instance(), Rules.DEFAULT.withClosed(true)))
            .toList();
    Stopwatch.compactHeap();
    double open = Double.POSITIVE_INFINITY;
    double closed = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 3; turn++) {
      open = Math.min(open, Stopwatch.least(0.4, () -> sum(cases)) / cases.size());
      closed = Math.min(closed, Stopwatch.least(0.4, () -> sum(loops)) / cases.size());
    }
    System.out.printf(
        "| %s | %s | %s | %.1f |%n",
        set, Stopwatch.format(open), Stopwatch.format(closed), closed / open);
  }

  private static double sum(List<ManhattanProblem> problems) {
    return problems.stream()
        .mapToDouble(each -> Tours.solve(Contender.AUTO, each).solution().length().doubleValue())
        .sum();
  }

  /** Every so-manieth instance of 8 to 20 regions. */
  private static List<Draft> sample(List<Corpus.Entry> entries, String prefix, int step) {
    List<Corpus.Entry> fitting =
        entries.stream()
            .filter(entry -> entry.id().startsWith(prefix))
            .filter(entry -> entry.regions().size() >= 8 && entry.regions().size() <= 20)
            .toList();
    return IntStream.iterate(0, at -> at < fitting.size(), at -> at + step)
        .mapToObj(at -> fitting.get(at).draft())
        .toList();
  }

  private static void proofs(String name, List<Draft> drafts) {
    Stopwatch.least(
        2, () -> drafts.stream().map(d -> List.of(solve(d, true), solve(d, false))).toList());
    CircuitPeer.solve(Instance.of(drafts.get(0)), true, 0.1);
    for (boolean closed : new boolean[] {false, true}) {
      double[] ours = new double[drafts.size()];
      double[] theirs = new double[drafts.size()];
      int proven = 0;
      for (int at = 0; at < ours.length; at++) {
        Draft draft = drafts.get(at);
        ours[at] = Stopwatch.least(0.02, () -> solve(draft, closed));
        Solution solution = solve(draft, closed);
        Instance instance = Instance.of(draft);
        theirs[at] = Stopwatch.least(0, () -> CircuitPeer.solve(instance, closed, PROOF_SECONDS));
        CircuitPeer.Bounds bounds = (CircuitPeer.Bounds) Stopwatch.sink;
        if (!solution.proven()
            || solution.length().compareTo(instance.inputDecimal(bounds.lower())) < 0
            || solution.length().compareTo(instance.inputDecimal(bounds.upper())) > 0) {
          throw new AssertionError(solution + " against CP-SAT's " + bounds);
        }
        proven += bounds.lower() == bounds.upper() ? 1 : 0;
      }
      double[] ratios =
          IntStream.range(0, ours.length).mapToDouble(at -> theirs[at] / ours[at]).toArray();
      System.out.printf(
          "| %d %s, %s | %s | %s | %.0f, %.0f | %d |%n",
          ours.length,
          name,
          closed ? "closed" : "open",
          Stopwatch.format(median(ours)),
          Stopwatch.format(median(theirs)),
          median(ratios),
          Arrays.stream(ratios).min().orElseThrow(),
          proven);
    }
  }

  private static void routing(Predicate<String> wanted) {
    boolean begun = false;
    for (int regions : new int[] {0, 100, 300, 1000}) {
      if (!wanted.test("routing-" + (regions == 0 ? "nets" : regions + "-regions"))) {
        continue;
      }
      if (!begun) {
        Stopwatch.least(
            2,
            () ->
                FIELDS.stream()
                    .map(field -> solve(field.draft(100, -1), false, RACE_EFFORT))
                    .toList());
        System.out.println(
            "\n| Instances | Our time | Ours no longer | Theirs over ours | Gap to the bound |\n|---|---|---|---|---|");
        begun = true;
      }
      if (regions == 0) {
        List<Draft> nets = new ArrayList<>();
        Corpus.read("chip-nets").stream()
            .filter(net -> net.regions().size() >= 100)
            .forEach(net -> nets.addAll(List.of(net.draft(), net.draft())));
        race("largest chip nets", nets);
      }
      for (Field field : regions == 0 ? List.<Field>of() : FIELDS) {
        race(
            field.name() + ", " + regions + " regions",
            IntStream.range(0, regions == 100 ? 6 : 2)
                .mapToObj(seed -> field.draft(regions, seed))
                .toList());
      }
    }
  }

  /** The tours are open and closed by turns. */
  private static void race(String name, List<Draft> drafts) {
    double seconds = 0;
    double excess = 0;
    double gap = 0;
    int noLonger = 0;
    for (int at = 0; at < drafts.size(); at++) {
      Draft draft = drafts.get(at);
      boolean closed = at % 2 == 1;
      double time = Stopwatch.least(0, () -> solve(draft, closed, RACE_EFFORT));
      Solution solution = (Solution) Stopwatch.sink;
      Instance instance = Instance.of(draft);
      Instance ordered = Splice.of(instance, RoutingPeer.order(instance, closed, PEER_TIME * time));
      double theirs =
          Tours.solve(Contender.AUTO, Tours.problem(ordered, Rules.DEFAULT.withClosed(closed)))
              .solution()
              .length()
              .doubleValue();
      double ours = solution.length().doubleValue();
      double bound = solution.lowerBound().doubleValue();
      if (theirs < bound) {
        throw new AssertionError(name + ": a tour of " + theirs + " beats the bound " + bound);
      }
      seconds += time;
      noLonger += ours <= theirs ? 1 : 0;
      excess += theirs / ours - 1;
      gap += 1 - bound / ours;
    }
    int count = drafts.size();
    System.out.printf(
        "| %s | %s | %d of %d | %+.1f%% | %.1f%% |%n",
        name,
        Stopwatch.format(seconds / count),
        noLonger,
        count,
        100 * excess / count,
        100 * gap / count);
  }

  /** The whole way from a draft to a checked solution, in any order. */
  private static Solution solve(Draft draft, boolean closed) {
    return solve(draft, closed, 1);
  }

  private static Solution solve(Draft draft, boolean closed, double effort) {
    return Contender.AUTO
        .label(
            new Problem(
                draft,
                Rules.DEFAULT.withClosed(closed).withReorder(Reorder.ALL).withEffort(effort)))
        .solution();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
