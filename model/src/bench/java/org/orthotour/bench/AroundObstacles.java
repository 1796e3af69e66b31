package org.orthotour.bench;

import static java.util.Objects.requireNonNull;
import static org.orthotour.bench.Stopwatch.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.MapCorpus;

/**
 * Tours on maps, from the regions as written to a checked label. Without the corpus, generated
 * halls stand in for its warehouses and offices.
 */
final class AroundObstacles {
  private static final double PEER_SECONDS = 15;
  private static final Suite AUTO = Suite.auto(Long.MAX_VALUE, 1L << 28);
  private static final Rules ANY_ROUND = Rules.DEFAULT.withClosed(true).withReorder(Reorder.ALL);

  /** Our seconds and the peer's, over some instances. */
  private static final class Race {
    private double ours;
    private double theirs;
    private double worst = Double.POSITIVE_INFINITY;

    void add(double our, double their) {
      ours += our;
      theirs += their;
      worst = Math.min(worst, their / our);
    }

    @Override
    public String toString() {
      return "ours %s, peer %s; ratio %,.0f in total, %,.1f at worst"
          .formatted(format(ours), format(theirs), theirs / ours, worst);
    }
  }

  private AroundObstacles() {}

  static void run(Predicate<String> wanted) {
    if (wanted.test("lists")) {
      lists("aligned racks, points", 0, false);
      lists("aligned racks, bins", 0, true);
      lists("racks out of line, bins", 2, true);
    }
    if (wanted.test("scattered")) {
      double few = scattered(1_000);
      System.out.printf("scattered: ratio %.1f%n", scattered(10_000) / few);
    }
    if (wanted.test("offices")) {
      offices();
    }
    if (wanted.test("proofs") && Corpus.isPresent()) {
      proofs(false);
      proofs(true);
    }
    if (wanted.test("cp-sat")) {
      besideCpSat();
    }
  }

  private static void lists(String name, int stray, boolean bins) {
    Halls hall = Halls.racks(50, 20, stray);
    int count = stray == 0 ? 5_000 : 200;
    List<Draft> lists = bins ? hall.bins(count, 10) : hall.picks(count, 10, 1);
    PreparedMap map = hall.map();
    double open = Stopwatch.least(1, () -> label(lists, null));
    double around = Stopwatch.least(2, () -> label(lists, map));
    System.out.printf(
        "lists of ten, 1,000 %s: %s each, %s without the map%n",
        name, format(around / count), format(open / count));
  }

  /** The map is prepared anew each time, so the time has that and the checker's first scans. */
  private static double scattered(int boxes) {
    Halls hall = Halls.scattered(boxes);
    List<Draft> stops = hall.picks(1, 1_000, 1);
    double preparing = Stopwatch.least(1, hall::map);
    double all = Stopwatch.least(4, () -> label(stops, hall.map()));
    System.out.printf(
        "scattered, 1,000 stops among %,d boxes: %s, of which preparing %s; heap %d MiB%n",
        boxes, format(all), format(preparing), Runtime.getRuntime().maxMemory() >> 20);
    return all;
  }

  private static void offices() {
    Halls hall = Halls.scattered(400);
    Stream<Problem> rounds =
        Corpus.isPresent()
            ? MapCorpus.officeRounds("expected_length").stream()
                .filter(round -> round.id().matches("office-[45].*"))
                .map(round -> round.problem(Rules.DEFAULT))
            : on(hall.map(), hall.bins(8, 5), Rules.DEFAULT);
    Race race = new Race();
    byMap(rounds)
        .forEach(
            (map, problems) -> {
              GridGraphPeer peer = peer(map, problems);
              Stopwatch.least(1, () -> problems.stream().map(AUTO::label).toList());
              for (Problem problem : problems) {
                int[][] nodes = peer.nodesOf(problem.regions());
                double length = length(AUTO.label(problem));
                race.add(
                    Stopwatch.least(0.02, () -> AUTO.label(problem)),
                    Stopwatch.least(0.1, () -> require(peer.inOrder(nodes) == length)));
              }
            });
    System.out.println("offices, beside JGraphT on the prepared grid: " + race);
  }

  private static void proofs(boolean racks) {
    int proven = 0;
    int optimal = 0;
    double all = 0;
    double slowest = 0;
    List<MapCorpus.Entry> lists = MapCorpus.pickLists(racks);
    for (MapCorpus.Entry list : lists) {
      long start = System.nanoTime();
      Label label = AUTO.label(list.problem(ANY_ROUND));
      double seconds = (System.nanoTime() - start) / 1e9;
      all += seconds;
      slowest = Math.max(slowest, seconds);
      proven += label.status() == Label.Status.OK ? 1 : 0;
      optimal += length(label) == requireNonNull(list.length()) ? 1 : 0;
    }
    System.out.printf(
        "proofs, %d pick lists %s: %d at the published optimum, %d proven; %s, at most %s for one%n",
        lists.size(),
        racks ? "among racks" : "on aisles",
        optimal,
        proven,
        format(all),
        format(slowest));
  }

  /** The peer is stopped early, so its time and the ratio are lower bounds. */
  private static void besideCpSat() {
    Halls hall = Halls.racks(10, 2, 0);
    List<Draft> generated = new ArrayList<>(hall.picks(4, 16, 1));
    generated.addAll(hall.picks(4, 16, 5));
    List<Problem> all =
        Corpus.isPresent()
            ? MapCorpus.pickLists(false).stream().map(list -> list.problem(ANY_ROUND)).toList()
            : on(hall.map(), generated, ANY_ROUND).toList();
    Race race = new Race();
    int[] counts = new int[2];
    byMap(all.stream())
        .forEach(
            (map, problems) -> {
              GridGraphPeer peer = peer(map, problems);
              for (Problem problem : problems) {
                int[][] nodes = peer.nodesOf(problem.regions());
                double length = length(AUTO.label(problem));
                Supplier<Boolean> theirs =
                    () -> {
                      CircuitPeer.Bounds bounds = peer.inAnyOrder(nodes, PEER_SECONDS);
                      counts[bounds.lower() == bounds.upper() ? 0 : 1]++;
                      return require(bounds.lower() <= length);
                    };
                race.add(
                    Stopwatch.least(0.1, () -> AUTO.label(problem)), Stopwatch.least(0, theirs));
                System.out.printf("  %d places; so far %s%n", problem.regions().points(), race);
              }
            });
    System.out.printf(
        "cp-sat after Dijkstra, which proved %d lists and was stopped after %.0f s on %d: %s%n",
        counts[0], PEER_SECONDS, counts[1], race);
  }

  private static Stream<Problem> on(FloorMap map, List<Draft> drafts, Rules rules) {
    return drafts.stream().map(draft -> new Problem(draft, rules, map));
  }

  private static Map<FloorMap, List<Problem>> byMap(Stream<Problem> problems) {
    Map<FloorMap, List<Problem>> groups = new LinkedHashMap<>();
    problems.forEach(
        each -> groups.computeIfAbsent(each.map(), map -> new ArrayList<>()).add(each));
    return groups;
  }

  private static GridGraphPeer peer(FloorMap map, List<Problem> problems) {
    return new GridGraphPeer(map, problems.stream().map(Problem::regions).toList());
  }

  private static double label(List<Draft> drafts, FloorMap map) {
    return on(map, drafts, Rules.DEFAULT).mapToDouble(each -> length(AUTO.label(each))).sum();
  }

  private static double length(Label label) {
    return requireNonNull(label.solution(), label.explanation()).length().doubleValue();
  }

  private static boolean require(boolean agrees) {
    if (!agrees) {
      throw new AssertionError("The peer contradicts our length.");
    }
    return true;
  }
}
