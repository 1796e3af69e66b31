package org.orthotour.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthotour.codec.WktReader;
import org.orthotour.problem.Certificate.Leaf;
import org.orthotour.problem.Certificate.Piece;
import org.orthotour.problem.Certificate.Split;
import org.orthotour.problem.Certificate.Tree;
import org.orthotour.problem.Certificate.Window;

/**
 * Certificates written by hand, for a point in the notch of an L that is 2 from one arm and 3 from
 * the other.
 */
class CertificateTest {
  private static final Rules STRAIGHT = Rules.DEFAULT.withMetric(Metric.EUCLIDEAN);
  private static final Problem NOTCH =
      problem("POINT (3 4)", "POLYGON ((0 0, 9 0, 9 1, 1 1, 1 9, 0 9, 0 0))");
  private static final double[][] NEAR = {{3, 4}, {1, 4}};
  private static final double[][] FAR = {{3, 4}, {3, 1}};
  private static final Piece LYING = new Piece(0, new int[] {0, 1, 2, 3});
  private static final Piece STANDING = new Piece(0, new int[] {6, 3, 4, 5});
  private static final Leaf DOWN = new Leaf(new double[] {0, 0, 0, 0, -1, 0, 0, 0, 0});
  private static final Leaf LEFT = new Leaf(new double[] {0, 0, 0, -1, 0, 0, 0, 0, 0});
  private static final Tree BOTH = new Split(1, 1, DOWN, LEFT);

  @Test
  void aTreeOverPiecesProvesOnlyTheShortestTour() {
    Certificate certificate = certificate(List.of(LYING, STANDING), BOTH);
    assertThat(checked(NEAR, certificate).proven()).isTrue();
    Solution longer = checked(FAR, certificate);
    assertThat(longer.proven()).isFalse();
    assertThat(longer.length()).isEqualByComparingTo("3");
    assertThat(longer.lowerBound().doubleValue()).isLessThan(2).isCloseTo(2, within(1e-11));
  }

  @Test
  void piecesMustCoverTheRegion() {
    Piece outer = new Piece(0, new int[] {3, 4, 5});
    Piece rim = new Piece(0, new int[] {5, 0});
    for (List<Piece> pieces :
        List.of(
            List.of(LYING, LYING),
            List.of(LYING, outer),
            List.of(LYING, outer, rim),
            List.of(LYING, new Piece(0, new int[] {0, 3, 4, 7})),
            List.of(LYING, new Piece(1, STANDING.points())))) {
      assertThat(checked(NEAR, certificate(pieces, BOTH)).lowerBound()).isZero();
    }
  }

  @Test
  void aMalformedTreeProvesNothing() {
    for (Tree tree :
        List.of(
            DOWN,
            new Split(1, 2, DOWN, DOWN),
            new Split(0, 1, DOWN, LEFT),
            new Split(1, 1, DOWN, new Leaf(new double[] {0, 0, 0, -1.000001, 0, 0, 0, 0, 0})),
            new Split(1, 1, DOWN, new Leaf(new double[] {0, 0, 0, Double.NaN, 0, 0, 0, 0, 0})),
            new Split(1, 1, DOWN, new Leaf(new double[] {0, 0, 0, -1, 0, 0, 1, 0, 0})))) {
      assertThat(checked(FAR, certificate(List.of(LYING, STANDING), tree)).lowerBound()).isZero();
    }
  }

  @Test
  void noStopCountsTwiceAndOnlyPointsAreEnumerated() {
    Window window = new Window(0, 2, BOTH);
    Map<Integer, List<Piece>> pieces = Map.of(1, List.of(LYING, STANDING));
    Certificate twice =
        new Certificate(new double[6], new double[9], List.of(window, window), pieces);
    assertThat(checked(FAR, twice).lowerBound()).isZero();
    Certificate none = new Certificate(new double[6], new double[0], List.of(), Map.of());
    assertThat(checked(FAR, none).lowerBound()).isZero();
  }

  @Test
  void aStopMustBeInItsRegionAndNoCorrectionExcusesIt() {
    double[][] stops = {{3, 4}, {1.000000001, 4}};
    for (double correction : new double[] {0, -0.000000001, Double.NaN}) {
      Certificate certificate =
          new Certificate(
              new double[] {0, 0, 0, correction, 0, 0}, new double[9], List.of(), Map.of());
      assertThat(Checker.check(NOTCH, claim(stops, certificate)))
          .isInstanceOf(Checker.Infeasible.class);
    }
  }

  @Test
  void aSolversWordIsNoProof() {
    Solution claimed = Solution.shortest(new Tour(FAR, null), BigDecimal.valueOf(3));
    assertThat(Checker.check(NOTCH, claimed)).isInstanceOf(Checker.Infeasible.class);
  }

  /** Between two points the best vector makes the bound as tight as rounding allows. */
  @Test
  void noBoundExceedsTheExactDistance() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5_000; trial++) {
      double far = random.nextBoolean() ? 0 : StrictMath.pow(10, random.nextInt(9));
      double[] at = random.doubles(4).map(value -> far + value).toArray();
      LowerBounds bounds =
          new LowerBounds(
              problem(
                  "POINT (%s %s)".formatted(at[0], at[1]),
                  "POINT (%s %s)".formatted(at[2], at[3])));
      double x = at[2] - at[0];
      double y = at[3] - at[1];
      double length = Math.sqrt(x * x + y * y);
      double[] duals = {0, 0, 0, x / length, y / length, 0, 0, 0, 0};
      double dual =
          LowerBounds.ofTerms(LowerBounds.add(bounds.term(0, duals, 0), bounds.term(1, duals, 1)));
      BigDecimal square =
          Decimals.distance(at[0], at[2]).pow(2).add(Decimals.distance(at[1], at[3]).pow(2));
      for (double bound : List.of(dual, bounds.distance(0, 1), bounds.apart(0, 1))) {
        assertThat(new BigDecimal(bound * bounds.unit()).pow(2))
            .isBetween(square.multiply(new BigDecimal("0.9999999999")), square);
      }
    }
  }

  private static Problem problem(String... regions) {
    Draft draft = new Draft();
    for (String region : regions) {
      WktReader.read(region, draft.beginRegion());
    }
    return new Problem(draft, STRAIGHT);
  }

  private static Certificate certificate(List<Piece> pieces, Tree tree) {
    return new Certificate(
        new double[6], new double[9], List.of(new Window(0, 2, tree)), Map.of(1, pieces));
  }

  private static Solution claim(double[][] stops, Certificate certificate) {
    return new Solution(
        new Tour(stops, null), BigDecimal.TEN, BigDecimal.TEN, BigDecimal.TEN, certificate);
  }

  private static Solution checked(double[][] stops, Certificate certificate) {
    return ((Checker.Feasible) Checker.check(NOTCH, claim(stops, certificate))).solution();
  }
}
