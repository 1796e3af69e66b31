package org.orthotour.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import org.orthotour.manhattan.shape.Classifier;

/** Random instances on tiny coordinates, so that ties of every kind are common. */
public final class Sketches {
  private static final int[] FIELDS = {3, 6, 10, 16, 40};

  private Sketches() {}

  /** Anything in 2D. */
  public static Sketch planar(Random random) {
    int field = field(random);
    return sequence(random, 1 + random.nextInt(7), false, () -> anyRegion(random, field));
  }

  public static Sketch stepDisjoint(Random random) {
    int field = 3 + field(random);
    return sequence(random, 1 + random.nextInt(12), true, () -> anyRegion(random, field));
  }

  /** Step-disjoint, and each region connected and ortho-convex. */
  public static Sketch orthoConvex(Random random) {
    int field = 3 + field(random);
    return sequence(random, 1 + random.nextInt(12), true, () -> convexRegion(random, field));
  }

  /**
   * Step-disjoint fences of long posts, so that tours make many stops in one cell of a partition.
   * Loose points at either end give the costs relief along the posts.
   */
  public static Sketch fences(Random random) {
    List<List<int[]>> regions = new ArrayList<>();
    int length = 4 + random.nextInt(8);
    for (int region = 0; region < length; region++) {
      int parity = region % 2;
      boolean loose = (region == 0 || region == length - 1) && random.nextInt(3) > 0;
      regions.add(
          some(
              random,
              8,
              () -> {
                int x = 2 * random.nextInt(loose ? 400 : 150) + parity - (loose ? 250 : 0);
                int y = random.nextInt(300);
                return loose ? new int[] {x, y, x, y} : new int[] {x, 0, x, 300};
              }));
    }
    Sketch upright = new Sketch(regions, false);
    return random.nextBoolean() ? upright : upright.symmetries().get(2);
  }

  public static Sketch rectangles(Random random) {
    int dimension = 2 + random.nextInt(2);
    int field = field(random);
    return new Sketch(
        some(random, 9, () -> List.of(box(random, dimension, field, field))), /* united= */ false);
  }

  public static Sketch solid(Random random) {
    int field = 2 + random.nextInt(8);
    return new Sketch(
        some(random, 6, () -> some(random, 4, () -> box(random, 3, field, field / 2))), false);
  }

  private static Sketch sequence(
      Random random, int length, boolean disjoint, Supplier<List<int[]>> source) {
    List<List<int[]>> regions = new ArrayList<>(List.of(source.get()));
    for (int tries = 0; regions.size() < length && tries < 300; tries++) {
      List<int[]> next = source.get();
      if (!disjoint || !meet(regions.get(regions.size() - 1), next)) {
        regions.add(next);
      }
    }
    return new Sketch(regions, random.nextBoolean());
  }

  public static boolean meet(List<int[]> some, List<int[]> others) {
    return some.stream().anyMatch(a -> others.stream().anyMatch(b -> meet(a, b)));
  }

  private static boolean meet(int[] a, int[] b) {
    int dimension = a.length / 2;
    for (int axis = 0; axis < dimension; axis++) {
      if (a[axis] > b[dimension + axis] || b[axis] > a[dimension + axis]) {
        return false;
      }
    }
    return true;
  }

  private static List<int[]> anyRegion(Random random, int field) {
    int along = random.nextInt(2);
    return switch (random.nextInt(5)) {
      case 0 -> some(random, 3, () -> box(random, 2, field, field));
      case 1 -> some(random, 8, () -> box(random, 2, field, 1 + field / 4));
      case 2 -> convexRegion(random, field);
      case 3 -> some(random, 4, () -> stripe(random, field, along));
      default -> some(random, 5, () -> stripe(random, field, random.nextInt(2)));
    };
  }

  /** Grows by boxes that keep it ortho-convex. */
  private static List<int[]> convexRegion(Random random, int field) {
    int size = 1 + random.nextInt(field);
    List<int[]> region = new ArrayList<>(List.of(box(random, 2, field, size)));
    for (int tries = random.nextInt(14); tries > 0; tries--) {
      region.add(box(random, 2, field, size));
      if (!Classifier.shapeOf(new Sketch(List.of(region), false).instance()).orthoConvex()) {
        region.remove(region.size() - 1);
      }
    }
    return region;
  }

  /** A thin box that is long enough to cross most of the field. */
  private static int[] stripe(Random random, int field, int along) {
    int[] box = box(random, 2, field, 1);
    box[along] = random.nextInt(1 + field / 3) - 2;
    box[2 + along] = field + 2 - random.nextInt(1 + field / 3);
    return box;
  }

  private static int[] box(Random random, int dimension, int field, int size) {
    int[] box = new int[2 * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      box[axis] = random.nextInt(field + 1);
      box[dimension + axis] = box[axis] + random.nextInt(size + 1);
    }
    return box;
  }

  private static <T> List<T> some(Random random, int most, Supplier<T> source) {
    return Stream.generate(source).limit(1 + random.nextInt(most)).toList();
  }

  private static int field(Random random) {
    return FIELDS[random.nextInt(FIELDS.length)];
  }

  /** Feeds one of the sources above to a property. */
  private abstract static class Source implements ArbitrarySupplier<Sketch> {
    private final Function<Random, Sketch> source;

    Source(Function<Random, Sketch> source) {
      this.source = source;
    }

    @Override
    public Arbitrary<Sketch> get() {
      return Arbitraries.randomValue(source);
    }
  }

  /** {@link #planar} for a property. */
  public static final class Planar extends Source {
    Planar() {
      super(Sketches::planar);
    }
  }

  /** {@link #stepDisjoint} for a property. */
  public static final class StepDisjoint extends Source {
    StepDisjoint() {
      super(Sketches::stepDisjoint);
    }
  }

  /** {@link #orthoConvex} for a property. */
  public static final class OrthoConvex extends Source {
    OrthoConvex() {
      super(Sketches::orthoConvex);
    }
  }

  /** {@link #rectangles} for a property. */
  public static final class Rectangles extends Source {
    Rectangles() {
      super(Sketches::rectangles);
    }
  }

  /** {@link #solid} for a property. */
  public static final class Solid extends Source {
    Solid() {
      super(Sketches::solid);
    }
  }
}
