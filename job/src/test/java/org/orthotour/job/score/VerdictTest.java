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
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;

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
    add("high", TWO, "'stops': [[1,0,0],[3,0,0]]", "infeasible 2 2 - - bad_stop");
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
    add("from 0", ZIGZAG, sorted + ", 'order': [0,2,1,3]", "infeasible 55 55 - - bad_order");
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
        "infeasible 11 29");
    add("other", TWO, "'stops': [[1,0],[3,0]], 'order': 'A-17'", "optimal 2 2");
    score(0);
  }

  @Test
  void withoutAProofATourIsStillCheckedAndHeldAgainstTheBound() {
    Judge judge = new Judge(new Rules(false, AxisCosts.UNIT, Reorder.ALL, 1), 0);
    Problem draft =
        new Problem(
            new Draft().beginRegion().addBox(0, 0, 1, 1).beginRegion().addBox(3, 0, 4, 1),
            Rules.DEFAULT);
    Reference ours = new Reference(ResultRow.BOUNDED, null, tour(0, 4), 4, 2.5, 0);
    Function<Tour, String> ruling =
        tour -> {
          Score score = judge.rule(draft, () -> draft, ours, new Submission(tour, null, null));
          assertThat(score.shortest()).isNull();
          return score.verdict().code() + " " + requireNonNull(score.error()).code();
        };
    assertThat(ruling.apply(tour(0.5, 3))).isEqualTo("unlabelled bounded");
    assertThat(ruling.apply(tour(0.6, 3))).isEqualTo("unlabelled wrong_label");
    assertThat(ruling.apply(tour(2, 3))).isEqualTo("infeasible outside_region");
  }

  @Test
  void roundingExcusesOnlyWhatItCanExplain() {
    Judge judge = new Judge(Rules.DEFAULT, 0);
    Problem draft =
        new Problem(
            new Draft().beginRegion().addBox(0, 0, 1, 1).beginRegion().addBox(3, 0, 4, 1),
            Rules.DEFAULT);
    Submission theirs = new Submission(tour(1, 3), null, null);
    Reference near = new Reference(ResultRow.OK, null, tour(0.99, 3), 2.01, 2.01, 0.01);
    Reference far = new Reference(ResultRow.OK, null, tour(0.9, 3), 2.1, 2.1, 0.01);
    assertThat(judge.rule(draft, () -> draft, near, theirs).verdict()).isEqualTo(Verdict.OPTIMAL);
    assertThat(judge.rule(draft, () -> draft, far, theirs).beatsLabel()).isTrue();
  }

  @Test
  void percentilesAreCloseAndDoNotDependOnTheDivisionOfTheRows() throws IOException {
    Random random = new Random(1);
    double[] gaps = random.doubles(10_000).map(x -> Math.pow(x, 5) - 0.001).toArray();
    GapHistogram whole = new GapHistogram();
    List<GapHistogram> parts = List.of(new GapHistogram(), new GapHistogram(), new GapHistogram());
    for (double gap : gaps) {
      whole.add(gap, 2);
      parts.get(random.nextInt(3)).add(gap, 2);
    }
    ScoreSummary.Spread spread =
        Json.parse(Json.bytes(GapHistogram.of(parts)), GapHistogram.class).spread();
    assertThat(spread).isEqualTo(whole.spread());
    Arrays.sort(gaps);
    assertThat(spread.p10()).isBetween(gaps[999], gaps[999] * 0.99);
    assertThat(spread.p50()).isBetween(gaps[4999], gaps[4999] * 1.01);
    assertThat(spread.p99()).isBetween(gaps[9899], gaps[9899] * 1.01);
    assertThat(spread.max()).isEqualTo(gaps[9999]);
    assertThat(spread.mean()).isCloseTo(Arrays.stream(gaps).sum() / gaps.length, within(1e-12));
  }

  private static Tour tour(double from, double to) {
    return new Tour(new double[][] {{from, 0}, {to, 0}}, null);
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
