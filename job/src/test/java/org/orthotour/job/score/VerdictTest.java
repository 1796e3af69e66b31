package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orthotour.job.Inputs.jsonl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.assertj.core.api.SoftAssertions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Json;
import org.orthotour.job.label.ResultRow;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Suite;

/** Each verdict, and what could make one wrong. */
class VerdictTest {
  /** The shortest tour is 2 long, from x = 1 to x = 3. */
  private static final String TWO = "[[[0,0,1,1]], [[3,0,4,1]]]";

  /** Points at 0, 10, 1 and 11 on a line: 29 long in this order, and 11 in the best. */
  private static final String ZIGZAG = "['POINT(0 0)', 'POINT(10 0)', 'POINT(1 0)', 'POINT(11 0)']";

  @TempDir Path folder;

  private final List<String> instances = new ArrayList<>();
  private final List<String> tours = new ArrayList<>();
  private final Map<String, String> expected = new TreeMap<>();

  @Test
  void everyIdOfEitherSideGetsOneRow() throws IOException {
    add("best", TWO, "'stops': [[1,0.5],[3,0.5]], 'length': 99", "optimal 2 2 0 0");
    add("long", TWO, "'stops': [[0.5,0],[3,0.5]]", "longer 3 2 1 0.5");
    add("guess", TWO, "'length': 1.5", "estimate 1.5 2 -0.5 -0.25");
    add("none", TWO, null, "missing - 2 - -");
    add("null", TWO, "'stops': null", "missing - 2 - -");
    add("word", TWO, "'length': 'soon'", "missing - 2 - - bad_length");
    add("stranger", null, "'stops': [[0,0],[1,1]]", "unknown_id 2 - - -");
    add(
        "slanted",
        "['LINESTRING(0 0, 1 1)']",
        "'stops': [[0,0]]",
        "unlabelled 0 - - - not_orthogonal");
    add("empty", "[]", null, "unlabelled - - - - no_regions");
    add("zero", "[[[0,0,2,2]], [[1,1,3,3]]]", "'stops': [[0,0],[1,1]]", "longer 2 0 2 -");
    add(
        "solid",
        "[[[0,0,0,1,1,1]], [[0,0,3,1,1,4]]]",
        "'stops': [[0,0,0],[0,0,3]]",
        "longer 3 2 1 0.5");
    add(
        "out",
        TWO,
        "'stops': [[1.1,0],[2.75,1.5]]",
        "infeasible 3.15 2 - - outside_region: Stop 2, (2.75, 1.5), misses region 2 by 0.75. It is the furthest of 2");
    add(
        "hole",
        "['POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,7 7,2 7,2 2))']",
        "'stops': [[3,4]]",
        "infeasible 0 0 - - outside_region: Stop 1, (3, 4), misses region 1 by 1.");
    add("few", TWO, "'stops': [[1,0]]", "infeasible 0 2 - - wrong_stop_count");
    add("nothing", TWO, "'stops': []", "infeasible - 2 - - wrong_stop_count");
    add("high", TWO, "'stops': [[1,0,0],[3,0,1]]", "infeasible 3 2 - - bad_stop");
    add("ragged", TWO, "'stops': [[1,0],[3]]", "infeasible - 2 - - bad_stop");
    add("endless", TWO, "'stops': [[1,0],[1e999,0]]", "infeasible - 2 - - bad_stop");
    add("blank", TWO, "'stops': [[1,0],[null,0]]", "infeasible - 2 - - bad_stop");
    add("text", TWO, "'stops': 'home'", "infeasible - 2 - - unreadable_geometry");
    add("twins", TWO, "'stops': [[1,0],[3,0]]", "optimal 2 2 0 0");
    add("twins", TWO, "'stops': [[1.0,0],[3,-0.0]]", "optimal 2 2 0 0");
    add("retry", TWO, "'stops': [[1,0],[3,0]]", "");
    add("retry", null, "'stops': [[0,0],[3,0]]", "infeasible - 2 - - repeated_id");
    add("either", TWO, "'stops': [[1,0],[3,0]]", "");
    add("either", ZIGZAG, null, "unlabelled 2 - - - repeated_id");
    add("<b>", TWO, "'stops': [[0,0],[4,1]]", "longer 5 2 3 1.5");

    Scored scored = score(0);
    ScoreSummary.Scores scores = scored.summary().scores();
    assertThat(scores.byVerdict().values()).containsExactly(2L, 4L, 10L, 1L, 3L, 1L, 3L);
    assertThat(scores.optimalShare()).isEqualTo(2 / 19.0);
    assertThat(requireNonNull(scores.gap()).all())
        .isEqualTo(new ScoreSummary.Spread(5, 0.5, 0.5, 0, 0.5, 1.5, 1.5, 1.5));
    assertThat(requireNonNull(scores.estimateGap()).all().meanAbsolute()).isEqualTo(0.25);
    assertThat(scored.ending().out()).containsPattern("tours +50% +50% +150%");
    assertThat(scored.report())
        .contains(
            "10 infeasible, 11% optimal, a mean gap of 50%",
            "id=\"worst\"", "id=\"infeasible\"", "class=\"rival\"", ">&lt;b&gt;<");
  }

  @Test
  void arithmeticIsOnTheDecimalsAsWritten() throws IOException {
    String line = "['POINT(0.1 0)', [[0.1,0,0.6,0]], [[0.1,0,0.6,0]], 'POINT(0.7 0)']";
    add(
        "sum",
        line,
        "'stops': [[0.1,0],[0.30000000000000004,0],[0.6,0],[0.7,0]]",
        "optimal 0.6 0.6 0 0");
    add(
        "hair",
        line,
        "'stops': [[0.1,0],[0.30000000000000004,0],[0.3,0],[0.7,0]]",
        "longer 0.6000000000000001 0.6 0.00000000000000008");
    add(
        "past",
        "[[[0,0,0.3,0]]]",
        "'stops': [[0.30000000000000004,0]]",
        "infeasible 0 0 - - outside_region");
    add(
        "far",
        "[[[0,0,1,1],[1e30,0,2e30,1]], [[3,0,4,1]]]",
        "'stops': [[0.999,0],[3,0]]",
        "longer 2.001 2 0.001 0.0005");
    add(
        "vast",
        "['POINT(0 0)', [[1e-280,0,1e280,0]]]",
        "'stops': [[0,0],[1e280,0]]",
        "longer 1E+280 1E-280 1E+280 1E+300");
    score(0);
  }

  @Test
  void aTourThatGainsByTheToleranceIsNoFaultOfOurs() throws IOException {
    add("edge", TWO, "'stops': [[1.1,0],[2.9,0]]", "optimal 1.8 2 -0.2 -0.1");
    add(
        "turn",
        "['POINT(0 0)', 'POINT(5 0)', 'POINT(0 0)']",
        "'stops': [[0.1,0],[4.9,0],[0.1,0]]",
        "optimal 9.6 10 -0.4");
    add("past", TWO, "'stops': [[1.06,1.05],[3,1]]", "infeasible 1.99 2 - - outside_region");
    score(0, "--tolerance=0.1");
  }

  @Test
  void withSnappingATourMayKeepToEitherFormOfTheRegions() throws IOException {
    String noisy = "['POLYGON((0 0, 1 0, 1.001 1, 0 1, 0 0))', 'POINT(3 1)']";
    add("written", noisy, "'stops': [[1.001,1],[3,1]]", "optimal 1.999 2 -0.001");
    add("straight", noisy, "'stops': [[1,1],[3,1]]", "optimal 2 2 0 0");
    add("neither", noisy, "'stops': [[1,1],[2.999,1]]", "infeasible 1.999 2 - - outside_region");
    score(0, "--snap=0.01");
  }

  @Test
  void toursAreMeasuredAndCheckedUnderTheRules() throws IOException {
    String sorted = "'stops': [[0,0],[1,0],[10,0],[11,0]]";
    add("best", ZIGZAG, sorted + ", 'order': [1,3,2,4]", "optimal 55 55 0 0");
    add("plain", ZIGZAG, "'stops': [[0,0],[10,0],[1,0],[11,0]]", "longer 100 55 45");
    add("unsaid", ZIGZAG, sorted, "infeasible 55 55 - - outside_region");
    add(
        "twice",
        ZIGZAG,
        "'stops': [[0,0],[1,0],[1,0],[11,0]], 'order': [1,3,3,4]",
        "infeasible 55 55 - - bad_order");
    add(
        "end",
        ZIGZAG,
        "'stops': [[0,0],[1,0],[11,0],[10,0]], 'order': [1,3,4,2]",
        "infeasible 55 55 - - bad_order");
    add("from 0", ZIGZAG, sorted + ", 'order': [0,2,1,3]", "optimal 55 55 0 0");
    add("short", ZIGZAG, sorted + ", 'order': [1,3]", "infeasible 55 55 - - bad_order");
    add("half", ZIGZAG, sorted + ", 'order': [1,3.5,2,4]", "infeasible - 55 - - bad_order");
    add("again", TWO, "'stops': [[1,0],[3,0],[1,0]]", "infeasible 10 10 - - wrong_stop_count");
    score(0, "--closed", "--axis-costs=2.5,1", "--reorder=between-ends");
  }

  @Test
  void anOrderCountsOnlyWhereTheRulesAllowOne() throws IOException {
    add(
        "moved",
        ZIGZAG,
        "'stops': [[0,0],[1,0],[10,0],[11,0]], 'order': [1,3,2,4]",
        "infeasible 11 29 - - bad_order: Stop 2 must be in region 2, not 3. Other orders count only with --reorder");
    add("other", TWO, "'stops': [[1,0],[3,0]], 'order': 'A-17'", "optimal 2 2");
    score(0);
  }

  @Test
  void anOrderIsATour() throws IOException {
    String boxes = "[[0,0,0,0], [10,0,12,0], [1,0,2,0], [8,0,9,0]]";
    add("from 1", boxes, "'order': [1,3,4,2]", "optimal 20 20 0 0");
    add("from 0", boxes, "'order': [0,2,3,1], 'length': 3", "optimal 20 20 0 0");
    add("round", boxes, "'order': [3,1,0,2,3]", "optimal 20 20 0 0");
    add("printed", boxes, "'order': '4 2 3 1'", "optimal 20 20 0 0");
    add("numpy", boxes, "'order': '[0 2 3 1]'", "optimal 20 20 0 0");
    add(
        "stops",
        boxes,
        "'order': [2,1,3,4,2], 'stops': [[11,0],[0,0],[1,0],[8,0],[11,0]]",
        "longer 22 20 2");
    add("poor", boxes, "'order': [1,2,3,4], 'length': 20", "longer 32 20 12");
    add("twice", boxes, "'order': [1,1,3,4], 'length': 20", "infeasible - 20 - - bad_order");
    add("no depot", boxes, "'order': [1,2,3]", "infeasible - 20 - - bad_order");
    add("both ends", boxes, "'order': [0,1,2,4]", "infeasible - 20 - - bad_order");
    add("padded", boxes, "'order': '[0 2 3 -1]'", "infeasible - 20 - - bad_order");
    add("guess", boxes, "'length': 22", "estimate 22 20 2");

    score(0, "--closed", "--reorder=after-first");
  }

  @Test
  void bothReadingsOfAFloatAndAConstantZAreTheSameStop() throws IOException {
    String wide = "[[0.10000000149011612,0],[0.699999988079071,0]]";
    add("widened", "[[0,0,0.1,1],[0.7,0,1,1]]", "'stops': " + wide, "optimal 0.6 0.6 0 0");
    add(
        "inside",
        "[[0,0,0.7,1],[1.1,0,2,1]]",
        "'stops': [[0.699999988079071,0],[1.100000023841858,0]]",
        "optimal 0.4 0.4 0 0");
    add(
        "as it stands",
        "[[0.100000001,0],[0.1,1,1,1],[0.2,2]]",
        "'stops': [[0.100000001,0],[0.10000000149011612,1],[0.2,2]]",
        "optimal 2.099999999 2.099999999 0 0");
    add("narrowed", wide, "'stops': [[0.1,0],[0.7,0]]", "optimal");
    add("neither", "[[0.1,0],[0.7,0]]", "'stops': [[0.100000002,0],[0.7,0]]", "infeasible");
    add("their z", TWO, "'stops': [[1,0,5],[3,0,5]]", "optimal 2 2 0 0");
    add("our z", "[[1,0,5],[3,0,5]]", "'stops': [[1,0],[3,0]]", "optimal 2 2 0 0");
    add("solid", "[[1,0,5],[3,0,6]]", "'stops': [[1,0],[3,0]]", "infeasible 2 3 - - bad_stop");

    assertThat(score(0).rows().get("neither")).contains("--tolerance");
  }

  @Test
  void theToleranceExcusesOnlyTheExcessThatItExplains() throws IOException {
    String turns = "[[0,0,1,0],[3,0,4,0],[0,0,1,0],[3,0,4,0]]";
    add(
        "outside",
        "[[0,0],[5,0],[0,0]]",
        "'stops': [[-0.1,0],[5.1,0],[0,0]]",
        "optimal 10.3 10 0.3");
    add("inside", turns, "'stops': [[0.95,0],[3.05,0],[0.95,0],[3.05,0]]", "optimal 6.3 6 0.3");
    add("one far", turns, "'stops': [[0.7,0],[3,0],[1,0],[3,0]]", "longer 6.3 6 0.3");

    score(0, "--tolerance=0.1");
  }

  @Test
  void withoutAProofATourIsMeasuredAgainstOurs() {
    Function<Double, ScoreRow> from = x -> rule(ResultRow.BOUNDED, 0.25, 2.5, null, x);

    assertThat(from.apply(0.0))
        .isEqualTo(
            new ScoreRow(
                "a", "longer", 3.0, null, 0.25, 0.25 / 2.75, null, 2, 2.75, 2.5, List.of()));
    assertThat(from.apply(0.5).verdict() + " " + from.apply(0.5).error().code())
        .isEqualTo("unlabelled bounded");
    assertThat(from.apply(0.5).excess()).isEqualTo(-0.25);
    assertThat(from.apply(0.6).beatsLabel()).isTrue();
    assertThat(from.apply(2.0).verdict()).isEqualTo("infeasible");
  }

  @Test
  void roundingExcusesOnlyWhatItCanExplain() {
    assertThat(rule(ResultRow.OK, 0.99, 2.01, 0.01, 1).verdict()).isEqualTo("optimal");
    assertThat(rule(ResultRow.OK, 0.9, 2.1, 0.01, 1).beatsLabel()).isTrue();
  }

  @Test
  void percentilesAreCloseAndDoNotDependOnTheDivisionOfTheRows() throws IOException {
    Random random = new Random(1);
    double[] gaps = random.doubles(10_000).map(x -> Math.pow(x, 5) - 0.001).toArray();
    GapSums whole = new GapSums();
    List<GapSums> parts = List.of(new GapSums(), new GapSums(), new GapSums());
    for (double gap : gaps) {
      whole.add(gap, 2);
      parts.get(random.nextInt(3)).add(gap, 2);
    }
    ScoreSummary.Spread spread = Json.parse(Json.bytes(GapSums.of(parts)), GapSums.class).spread();
    assertThat(spread).isEqualTo(whole.spread());
    Arrays.sort(gaps);
    assertThat(spread.p10()).isBetween(gaps[999], gaps[999] * 0.99);
    assertThat(spread.p50()).isBetween(gaps[4999], gaps[4999] * 1.01);
    assertThat(spread.p99()).isBetween(gaps[9899], gaps[9899] * 1.01);
    assertThat(spread.max()).isEqualTo(gaps[9999]);
    assertThat(spread.mean()).isCloseTo(Arrays.stream(gaps).sum() / gaps.length, within(1e-12));
  }

  /** Their tour against a label that is made up. Both go from some x to 3, in {@link #TWO}. */
  private static ScoreRow rule(
      String status, double ours, double bound, Double resolution, double theirs) {
    Problem problem =
        new Problem(
            new Draft().beginRegion().addBox(0, 0, 1, 1).beginRegion().addBox(3, 0, 4, 1),
            Rules.DEFAULT);
    ResultRow label =
        new ResultRow(
            "a",
            status,
            null,
            3 - ours,
            new double[][] {{ours, 0}, {3, 0}},
            null,
            null,
            resolution,
            null,
            null,
            List.of(),
            List.of(),
            null,
            bound,
            null,
            List.of());
    Examiner examiner =
        new Examiner(problem, () -> problem, Suite.auto(Long.MAX_VALUE, 1 << 26)::label, 0);
    return new Judge(problem, label, examiner)
        .rule(
            new Submission(new double[][] {{theirs, 0}, {3, 0}}, null, null, null, null), List.of())
        .row("a", 2, List.of());
  }

  /** An instance and a tour, either of which may be absent, and how their row begins. */
  private void add(String id, @Nullable String regions, @Nullable String tour, String row) {
    if (regions != null) {
      instances.add("{'id': '%s', 'regions': %s}".formatted(id, regions));
    }
    if (tour != null) {
      tours.add("{'id': '%s', %s}".formatted(id, tour));
    }
    expected.put(id, row);
  }

  private Scored score(int status, Object... options) throws IOException {
    Scored scored =
        Scored.of(
            jsonl(folder.resolve("in.jsonl"), instances.toArray(String[]::new)),
            jsonl(folder.resolve("tours.jsonl"), tours.toArray(String[]::new)),
            folder.resolve("out"),
            status,
            options);
    Map<String, String> rows = scored.rows();
    assertThat(rows.keySet()).isEqualTo(expected.keySet());
    SoftAssertions.assertSoftly(
        softly ->
            expected.forEach((id, row) -> softly.assertThat(rows.get(id)).as(id).startsWith(row)));
    return scored;
  }
}
