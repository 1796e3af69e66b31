package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Mutant;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/**
 * Faults that leave a tour valid but too long, which no check of the tour can see. Each is planted
 * in a copy of the source.
 */
public class PlantedFaultsTest {
  private static final SolverLimits AMPLE =
      new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);
  private static final int INSTANCES = 250;

  /** For a kind of instance and the solvers: each row's status, length and confirmations. */
  public static final class Batch implements BiFunction<String, String, List<List<Object>>> {
    @Override
    public List<List<Object>> apply(String kind, String solvers) {
      Suite suite =
          new Suite(Selection.parse(solvers.replace("audited", "auto")), Thresholds.TUNED, AMPLE);
      return IntStream.range(0, INSTANCES)
          .mapToObj(
              seed ->
                  suite.label(
                      problem(kind, new Random(7919L * seed)),
                      solvers.equals("audited"),
                      new PhaseTimer(),
                      () -> false))
          .map(
              label ->
                  List.<Object>of(
                      label.status().code(),
                      label.solution() == null ? -1.0 : label.solution().length().doubleValue(),
                      label.confirmations()))
          .toList();
    }
  }

  /**
   * A class, its sound and its faulty code, the instances that show it, and whether every wrong row
   * must be caught.
   */
  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            "manhattan.geometry.Tracing",
            "next != 0 && next != direction",
            "next != 0 && Math.abs(next) != Math.abs(direction)",
            "u-turns",
            true),
        arguments(
            "manhattan.geometry.PolygonSweep",
            "if (verticals > 1) {",
            "if (false) {",
            "spikes",
            true),
        arguments(
            "manhattan.geometry.Cover",
            "firstBoxes[region + 1] = corners.size() / stride;",
            "corners.truncate(Math.max(stride * (firstBoxes[region] + 1), corners.size() - stride)); firstBoxes[region + 1] = corners.size() / stride;",
            "apart",
            true),
        arguments(
            "manhattan.solver.frontier.FrontierSolver",
            "if (search.isDone() || search.pass(Search.WHOLE, tuning.spareCandidates()))",
            "search.dive(); if (true)",
            "apart",
            true),
        arguments(
            "manhattan.closing.Halving",
            "return across.length() - width;",
            "return Math.min(upperBound, across.length() + width);",
            "closed",
            false));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("faults")
  void raisesTheAlarmAndNoWrongRowIsConfirmed(
      String type, String sound, String faulty, String kind, boolean always, @TempDir Path folder)
      throws Exception {
    List<List<Object>> right = new Batch().apply(kind, "all");
    assertThat(right).allMatch(row -> row.get(0).equals("ok"));
    try (Mutant mutant = Mutant.of(folder, type, sound, faulty)) {
      BiFunction<String, String, List<List<Object>>> run = mutant.make(Batch.class);
      List<List<Object>> unchecked = run.apply(kind, always ? "auto" : "grid");
      assertThat(wrongRows(unchecked, right)).as("wrong without a second way").isNotEmpty();
      for (String solvers : List.of("all", "audited")) {
        List<List<Object>> rows = run.apply(kind, solvers);
        assertThat(rows).as(solvers).anyMatch(row -> row.get(0).equals("disagreed"));
        assertThat(wrongRows(rows, right))
            .as(solvers)
            .allMatch(row -> !always && row.get(2).equals(1));
      }
    }
  }

  @Test
  void eachMethodIsOneConfirmation() {
    String[] apart = {
      "LINESTRING (0 0, 2 0)", "POLYGON ((5 0, 9 0, 9 4, 7 4, 7 2, 5 2))", "POINT (0 9)"
    };
    Problem open = new Problem(Tours.draft(apart), Rules.DEFAULT);
    assertThat(label("auto", open, false).confirmations()).isEqualTo(1);
    assertThat(label("auto", open, true).confirmations()).isEqualTo(2);
    assertThat(label("grid,frontier,portals,orthoconvex,hubs", open, false).confirmations())
        .isEqualTo(5);
    Problem closed = new Problem(Tours.draft(apart), Rules.DEFAULT.withClosed(true));
    assertThat(label("grid,portals,orthoconvex,hubs", closed, false).confirmations())
        .as("all by halving")
        .isEqualTo(1);
    assertThat(label("all", closed, false).confirmations())
        .as("and the closed frontier")
        .isEqualTo(2);
  }

  @Test
  void denseBatchesAndHubsAreOneMethod() {
    Problem problem =
        new Problem(Family.COMBS.generate(new Recipe(4, 200, true), 1, 0).draft(), Rules.DEFAULT);
    Suite suite = new Suite(Selection.parse("hubs,batches"), new Thresholds(0.2, 0.2), AMPLE);
    Label label = suite.label(problem);
    assertThat(label.runs())
        .extracting(run -> run.solver() + " " + run.method())
        .containsExactly("hubs hubs", "batches hubs");
    assertThat(label.confirmations()).isEqualTo(1);
  }

  @Test
  void aSecondLookByTheSameMethodConfirmsNothing() {
    Suite hurried =
        new Suite(Selection.ALL, Thresholds.TUNED, new SolverLimits(Long.MAX_VALUE, 0, 1L << 30));
    Label label =
        hurried.label(
            new Problem(Tours.draft("POINT (0 0)", "LINESTRING (1 5, 4 5, 4 2)"), Rules.DEFAULT));
    assertThat(label.confirmations()).isEqualTo(1);
  }

  @Test
  void anInstanceThatDoesNotFitTwiceKeepsItsLabel() {
    Draft draft = Tours.draft("POINT (0 0)", "LINESTRING (" + "1 5, ".repeat(10_000) + "4 5)");
    Label label =
        Suite.auto(Long.MAX_VALUE, 1 << 20)
            .label(new Problem(draft, Rules.DEFAULT), true, new PhaseTimer(), () -> false);
    assertThat(label.confirmations()).isEqualTo(1);
  }

  private static List<List<Object>> wrongRows(List<List<Object>> rows, List<List<Object>> right) {
    return IntStream.range(0, rows.size())
        .filter(
            at ->
                rows.get(at).get(0).equals("ok")
                    && !rows.get(at).get(1).equals(right.get(at).get(1)))
        .mapToObj(rows::get)
        .toList();
  }

  private static Label label(String solvers, Problem problem, boolean audit) {
    return new Suite(Selection.parse(solvers), Thresholds.TUNED, AMPLE)
        .label(problem, audit, new PhaseTimer(), () -> false);
  }

  private static Problem problem(String kind, Random random) {
    if (kind.equals("apart") || kind.equals("closed")) {
      return new Problem(
          Sketches.stepDisjoint(random).draft(line -> line),
          Rules.DEFAULT.withClosed(kind.equals("closed")));
    }
    Draft draft = new Draft();
    for (int region = 2 + random.nextInt(4); region > 0; region--) {
      int x = random.nextInt(30);
      int y = random.nextInt(30);
      int tip = y + 5 + random.nextInt(10);
      if (kind.equals("spikes")) {
        draft
            .beginRegion()
            .beginPart(Part.SHELL)
            .addPoint(x, y)
            .addPoint(x + 4, y)
            .addPoint(x + 4, y + 4);
        draft.addPoint(x + 2, y + 4).addPoint(x + 2, tip).addPoint(x + 2, y + 4).addPoint(x, y + 4);
      } else {
        draft
            .beginRegion()
            .beginPart(Part.PATH)
            .addPoint(x, y)
            .addPoint(x, tip)
            .addPoint(x, y + 2)
            .addPoint(x + 3, y + 2);
      }
    }
    return new Problem(draft, Rules.DEFAULT);
  }
}
