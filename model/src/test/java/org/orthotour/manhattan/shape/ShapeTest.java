package org.orthotour.manhattan.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Shape;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;

class ShapeTest {
  @Property(seed = "1", tries = 3000)
  void matchesTheDefinitionsOnEveryHalfIntegerPoint(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = Sketches.planar(random);
    List<int[]> region = sketch.regions().get(0);
    boolean[][] held = raster(region);
    Shape shape = Classifier.shapeOf(new Sketch(List.of(region), sketch.united()).instance());
    assertThat(shape.rectangles())
        .isEqualTo(
            Arrays.stream(held).allMatch(c -> IntStream.range(0, c.length).allMatch(y -> c[y])));
    assertThat(shape.orthoConvex()).isEqualTo(isOrthoConvex(held));
  }

  @Property(seed = "2", tries = 3000)
  void findsContactBySweepsAsByPairs(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = random.nextBoolean() ? Sketches.planar(random) : Sketches.solid(random);
    Instance instance = sketch.instance();
    boolean disjoint = true;
    for (int region = 1; region < instance.regions(); region++) {
      boolean meet = Sketches.meet(sketch.regions().get(region - 1), sketch.regions().get(region));
      assertThat(Contact.bySweeps(instance.boxes(region - 1), instance.boxes(region)))
          .isEqualTo(meet);
      disjoint &= !meet;
    }
    assertThat(Classifier.shapeOf(instance).stepDisjoint()).isEqualTo(disjoint);
  }

  /** The points of the region's bounds. */
  private static boolean[][] raster(List<int[]> region) {
    int[] bounds = new int[4];
    for (int side = 0; side < 4; side++) {
      int index = side;
      IntStream sides = region.stream().mapToInt(box -> box[index]);
      bounds[side] = (side < 2 ? sides.min() : sides.max()).orElseThrow();
    }
    boolean[][] held =
        new boolean[2 * (bounds[2] - bounds[0]) + 1][2 * (bounds[3] - bounds[1]) + 1];
    for (int x = 0; x < held.length; x++) {
      for (int y = 0; y < held[x].length; y++) {
        held[x][y] = Sketch.holds(region, bounds[0] + x / 2.0, bounds[1] + y / 2.0);
      }
    }
    return held;
  }

  private static boolean isOrthoConvex(boolean[][] held) {
    int[] rowSegments = new int[held[0].length];
    for (int x = 0; x < held.length; x++) {
      int segments = 0;
      boolean joinsLast = x == 0;
      for (int y = 0; y < held[x].length; y++) {
        segments += held[x][y] && (y == 0 || !held[x][y - 1]) ? 1 : 0;
        rowSegments[y] += held[x][y] && (x == 0 || !held[x - 1][y]) ? 1 : 0;
        joinsLast = joinsLast || (held[x][y] && held[x - 1][y]);
      }
      if (segments != 1 || !joinsLast) {
        return false;
      }
    }
    return Arrays.stream(rowSegments).allMatch(segments -> segments == 1);
  }
}
