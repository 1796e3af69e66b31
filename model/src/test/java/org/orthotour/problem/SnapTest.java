package org.orthotour.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.suite.Suite;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;
import org.orthotour.testing.Tours;

class SnapTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e-6 | 10  | 1e-6  | POLYGON ((5 5, 9 5.0000001, 9 9, 4.9999999 9))
          AUTO | 1.3 | 4e-17 | POLYGON ((0.30000000000000004 1, 5 1, 5 4, 0.3 4))
          auto | 3   | 7e-16 | LINESTRING (6.123233995736766e-16 10, 0 3, -4 3)
          auto | 5   | 0     | LINESTRING (4 1, 4.000000000000001 1)
          """)
  void straightensNoiseAndSaysSo(String snap, double length, double resolution, String wkt) {
    Draft draft = Tours.draft(wkt, "POINT (0 0)");
    Snap.parse(snap).straighten(draft);
    assertThat(draft.blur()).isEqualTo(resolution);
    assertThat(length(draft)).isEqualTo(length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LINESTRING (0 0, 10 0.000000001)",
        "LINESTRING (1700000000000 0, 1700000000001 9000000)",
        "POLYGON ((0 3, 3 0, 1e18 0, 1e18 1e18, 0 1e18))"
      })
  void autoLeavesWhatNoiseDoesNotExplain(String wkt) {
    Draft draft = Tours.draft(wkt);
    Snap.AUTO.straighten(draft);
    assertThat(refusal(draft).fault()).isEqualTo(ErrorCode.NOT_ORTHOGONAL);
  }

  @Property(seed = "1", tries = 500)
  void autoUndoesARotationThereAndBack(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = new Sketch(Sketches.planar(random).regions(), true);
    double offset = random.nextBoolean() ? 0 : 5e6;
    Draft draft = sketch.draft(c -> offset + 0.3048 * c);
    double length = length(draft);
    double angle = random.nextBoolean() ? Math.PI / 2 : random.nextDouble(7);
    rotate(draft, angle);
    rotate(draft, -angle);
    // Where no edge of a region comes out slanted, nothing tells of its noise.
    Snap.AUTO.straighten(draft);
    assertThat(length(draft)).isCloseTo(length, within(1e-13 * (100 + offset)));
  }

  @Property(seed = "2", tries = 500)
  void theSuggestedSnapMendsTheWholeInstance(@ForAll long seed) {
    Random random = new Random(seed);
    Draft draft = new Sketch(Sketches.orthoConvex(random).regions(), true).draft(c -> c);
    double length = length(draft);
    for (int point = 0; point < draft.points(); point++) {
      double noise = Math.pow(10, -random.nextInt(6, 13));
      draft.move(point, 0, draft.coordinate(point, 0) + noise * random.nextDouble());
      draft.move(point, 1, draft.coordinate(point, 1) + noise * random.nextDouble());
    }
    InvalidInstanceException refusal = refusal(draft);
    if (refusal != null) {
      assertThat(refusal).hasMessageContaining("--snap");
      Snap.parse(refusal.getMessage().replaceAll(".*--snap (\\S+) .*", "$1")).straighten(draft);
    }
    assertThat(length(draft)).isCloseTo(length, within(1e-4));
  }

  @Test
  void theSuggestionAllowsForDriftAndIsNotMadeBesideARealSlope() {
    String drifting = "LINESTRING (0 0, 1 0.0001, 2 0.0002, 3 0.0003, 4 0.0004)";
    assertThat(refusal(Tours.draft("LINESTRING (0 0, 1 1e-9)", drifting)))
        .hasMessageStartingWith("Region 2")
        .hasMessageContaining("--snap 0.0005 ");
    assertThat(refusal(Tours.draft(drifting, "LINESTRING (0 0, 1 1)")))
        .hasMessageStartingWith("Region 2: the edge from (0 0) to (1 1)")
        .hasMessageNotContaining("--snap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "NaN", "Infinity", "on", ""})
  void refusesWhatIsNoDistance(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Snap.parse(text));
  }

  private static void rotate(Draft draft, double angle) {
    for (int point = 0; point < draft.points(); point++) {
      double x = draft.coordinate(point, 0);
      double y = draft.coordinate(point, 1);
      draft.move(point, 0, x * StrictMath.cos(angle) - y * StrictMath.sin(angle) + 0.0);
      draft.move(point, 1, x * StrictMath.sin(angle) + y * StrictMath.cos(angle) + 0.0);
    }
  }

  private static double length(Draft draft) {
    return Suite.auto(Long.MAX_VALUE, 1L << 30)
        .label(new Problem(draft, Rules.DEFAULT))
        .solution()
        .length()
        .doubleValue();
  }

  private static InvalidInstanceException refusal(Draft draft) {
    return catchThrowableOfType(InvalidInstanceException.class, () -> Instance.of(draft));
  }
}
