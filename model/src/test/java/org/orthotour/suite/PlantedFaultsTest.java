package org.orthotour.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.budget.Budget;
import org.orthotour.budget.Estimate;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.FaultyCover;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Shape;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

/**
 * Faults that leave a tour valid but too long, which no check of the tour can see. Each is planted
 * for both looks, as a real one would be.
 */
class PlantedFaultsTest {
  private static final SolverLimits AMPLE =
      new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1L << 30);
  private static final List<IntegerSolver> SOUND = Solvers.all(Thresholds.TUNED);
  private static final Suite AUTO = new Suite(SOUND, false, AMPLE);
  private static final List<Draft> DRAFTS =
      IntStream.range(0, 500)
          .mapToObj(seed -> Sketches.stepDisjoint(new Random(7919L * seed)).draft(c -> c))
          .toList();

  /** A frontier that prunes by cost alone, and so drops dearer pieces that lie better. */
  private static final class WrongPruning implements IntegerSolver {
    private record Piece(Boxes box, long cost, Piece parent) {
      Piece into(Boxes boxes, int next) {
        int d = boxes.dimension();
        long[] corners = new long[2 * d];
        for (int axis = 0; axis < d; axis++) {
          corners[axis] = boxes.clamp(next, axis, box.low(0, axis));
          corners[d + axis] = boxes.clamp(next, axis, box.high(0, axis));
        }
        return new Piece(Boxes.of(d, corners), cost + box.distance(0, boxes, next), this);
      }
    }

    @Override
    public String name() {
      return "frontier";
    }

    @Override
    public boolean appliesTo(Shape shape) {
      return true;
    }

    @Override
    public Estimate estimate(Instance instance) {
      return new Estimate(1, 1);
    }

    @Override
    public IntegerTour solve(Instance instance, Budget budget, PhaseTimer timer) {
      List<Piece> pieces = List.of(new Piece(instance.bounds().slice(0, 1), 0, null));
      for (int region = 0; region < instance.regions(); region++) {
        List<Piece> next = new ArrayList<>();
        for (int box = instance.firstBox(region); box < instance.firstBox(region + 1); box++) {
          for (Piece piece : pieces) {
            next.add(piece.into(instance.boxes(), box));
          }
        }
        pieces = next.stream().sorted(Comparator.comparing(Piece::cost)).limit(2).toList();
      }
      long[] stops = new long[2 * instance.regions() + 2];
      Piece piece = pieces.get(0);
      for (int at = stops.length - 4; at >= 0; at -= 2, piece = piece.parent) {
        stops[at] = piece.box.clamp(0, 0, stops[at + 2]);
        stops[at + 1] = piece.box.clamp(0, 1, stops[at + 3]);
      }
      return new IntegerTour(2, Arrays.copyOf(stops, stops.length - 2), pieces.get(0).cost);
    }
  }

  @Test
  void soundLabelsAreConfirmed() {
    Suite all = new Suite(SOUND, true, AMPLE);
    for (Draft draft : DRAFTS.subList(0, 100)) {
      assertThat(label(AUTO, draft, false).confirmations()).isEqualTo(1);
      assertThat(label(AUTO, draft, true).confirmations()).isEqualTo(2);
      Label label = label(all, draft, false);
      assertThat(label.confirmations()).isEqualTo(label.outcome().tours() + 1).isGreaterThan(5);
    }
  }

  @Test
  void whereOnlyOneSolverFinishesItTakesTheSecondLookToo() {
    Suite hurried = new Suite(SOUND, true, new SolverLimits(Long.MAX_VALUE, 0, 1L << 30));
    Label label = label(hurried, Tours.draft("POINT (0 0)", "LINESTRING (1 5, 4 5, 4 2)"), false);
    assertThat(List.of(label.outcome().tours(), label.confirmations())).containsExactly(1, 2);
  }

  @Test
  void anInstanceThatDoesNotFitTwiceKeepsItsLabel() {
    Draft draft = Tours.draft("POINT (0 0)", "LINESTRING (" + "1 5, ".repeat(10_000) + "4 5)");
    Suite small =
        new Suite(SOUND, false, new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 1 << 20));
    assertThat(label(small, draft, true).confirmations()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPiecePrunedWronglyIsAlwaysCaught(boolean crossCheck) {
    List<IntegerSolver> solvers =
        SOUND.stream()
            .map(each -> each.name().equals("frontier") ? new WrongPruning() : each)
            .toList();
    Function<Boolean, Suite> faulty = all -> new Suite(solvers, all, AMPLE);
    List<Draft> mislabelled = mislabelled(faulty.apply(false), false, DRAFTS);
    assertThat(mislabelled).hasSizeGreaterThan(100);
    for (Draft draft : mislabelled) {
      assertThat(label(faulty.apply(crossCheck), draft, !crossCheck).status())
          .isEqualTo(Outcome.Status.DISAGREED);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoxDroppedFromEveryCoverIsAlwaysCaught(boolean crossCheck) {
    for (IntUnaryOperator dropped :
        List.<IntUnaryOperator>of(boxes -> 0, boxes -> boxes / 2, boxes -> boxes - 1)) {
      Function<Boolean, Suite> faulty =
          all -> new Suite(SOUND, all, AMPLE, draft -> FaultyCover.dropping(dropped, draft));
      List<Draft> mislabelled = mislabelled(faulty.apply(false), false, DRAFTS);
      assertThat(mislabelled).hasSizeGreaterThan(200);
      assertThat(mislabelled(faulty.apply(crossCheck), !crossCheck, mislabelled)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPartLostBeforeItIsCoveredIsCaughtByTheSecondLook(boolean crossCheck) {
    Draft written = Tours.draft("POINT (0 0)", "MULTIPOINT (1 1, 5 5)");
    Instance lacking = Tours.instance("POINT (0 0)", "POINT (5 5)");
    Suite faulty =
        new Suite(
            SOUND, crossCheck, AMPLE, draft -> draft == written ? lacking : Instance.of(draft));
    Label label = label(faulty, written, !crossCheck);
    assertThat(label.status()).isEqualTo(Outcome.Status.DISAGREED);
    assertThat(label.explanation()).startsWith("The length is 10.0, but").contains("gives 2.0");
  }

  @Test
  void aTourOfOtherRegionsThanWereWrittenIsNeverOk() {
    Draft written = Tours.draft("POINT (0 0)", "LINESTRING (-9 5, 9 5)", "POINT (3 1)");
    Instance coarse = Tours.instance("POINT (0 0)", "LINESTRING (-9 0, 9 0)", "POINT (3 1)");
    Label label = label(new Suite(SOUND, false, AMPLE, draft -> coarse), written, false);
    assertThat(label.status()).isEqualTo(Outcome.Status.UNSOLVED);
    assertThat(label.answer()).isNull();
    assertThat(label.explanation()).startsWith("Stop 2 is outside its region as written.");

    Answer answer = label(AUTO, written, false).answer();
    assertThat(answer.flaw(written, Rules.DEFAULT, new BigDecimal("12.0"))).isNull();
    assertThat(answer.flaw(written, Rules.DEFAULT, new BigDecimal("11.9")))
        .contains("12.0, not 11.9");
  }

  /** The drafts that get a wrong length with the status {@code OK}. */
  private static List<Draft> mislabelled(Suite faulty, boolean audit, List<Draft> drafts) {
    return drafts.stream()
        .filter(
            draft -> {
              Answer answer = label(faulty, draft, audit).answer();
              return answer != null && answer.isBeatenBy(label(AUTO, draft, false).answer());
            })
        .toList();
  }

  private static Label label(Suite suite, Draft draft, boolean audit) {
    return suite.label(draft, audit, new PhaseTimer(), () -> false);
  }
}
