package org.orthotour.manhattan.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.orthotour.collect.LongList;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

class MonotoneRingTest {
  /** Random rings mostly cross or touch themselves; the shortcut must leave all those alone. */
  @Test
  void takesOnlyRingsThatTheSweepFindsSoundAndCoversThemAlike() throws PolygonSweep.Crossing {
    Random random = new Random(1);
    int taken = 0;
    for (int round = 0; round < 200_000; round++) {
      Draft draft = new Draft().beginRegion().beginPart(Part.SHELL);
      int[] xs = random.ints(2 + random.nextInt(5), 0, 5).toArray();
      for (int i = 0; i < xs.length; i++) {
        int y = random.nextInt(5);
        draft.addPoint(xs[i], y).addPoint(xs[(i + 1) % xs.length], y);
      }
      Outline outline = Tracing.trace(draft, new Lattice.Scaled(Scale.of(draft)));
      LongList sliced = new LongList();
      if (outline.firstPoint(1) > 2 && MonotoneRing.cover(outline, 0, sliced)) {
        LongList swept = new LongList();
        PolygonSweep.cover(outline, 0, 1, swept);
        assertThat(points(sliced)).isEqualTo(points(swept));
        taken++;
      }
    }
    assertThat(taken).isGreaterThan(10_000);
  }

  /** The half-integer points of some boxes. */
  private static Set<Long> points(LongList boxes) {
    Set<Long> points = new HashSet<>();
    for (int at = 0; at < boxes.size(); at += 4) {
      for (long x = 2 * boxes.get(at); x <= 2 * boxes.get(at + 2); x++) {
        for (long y = 2 * boxes.get(at + 1); y <= 2 * boxes.get(at + 3); y++) {
          points.add(10 * x + y);
        }
      }
    }
    return points;
  }
}
