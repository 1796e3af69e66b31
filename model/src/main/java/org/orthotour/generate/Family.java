package org.orthotour.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;

/** The families of generated instances. All have integer coordinates. */
public enum Family {
  /** One box a region. */
  RECTANGLES,
  /** A box without one corner, in any of the four turns. */
  L_SHAPES,
  /** Ortho-convex bands that climb or fall in steps. */
  STAIRCASES,
  /** Combs that stand and lie by turns. Where they overlap, nearly all their teeth cross. */
  COMBS,
  /** Ragged polygons with holes. */
  POLYGONS,
  /** Each instance is of one of the families above, and of a size up to the recipe's. */
  MIXED,
  /** The paper's reduction from Orthogonal Vectors, as boxes in 3D. */
  ORTHOGONAL_VECTORS,
  /** One point a region, uniform in a square. */
  POINTS,
  /** Outlines with slanted edges, half of them not convex. */
  BUILDINGS;

  /** The side of that square: its points are those of the unit square with six digits. */
  private static final int SIDE = 1_000_000;

  private static final List<Family> PLAIN =
      List.of(RECTANGLES, L_SHAPES, STAIRCASES, COMBS, POLYGONS);

  /** Reads a {@link #code}. */
  public static Family parse(String text) {
    for (Family family : values()) {
      if (family.code().equalsIgnoreCase(text.strip())) {
        return family;
      }
    }
    List<String> codes = Arrays.stream(values()).map(Family::code).toList();
    throw new IllegalArgumentException(
        "'" + text + "' is no family. Give one of " + String.join(", ", codes) + ".");
  }

  /** The name on the command line, such as {@code l-shapes}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The instance of a given index. It depends on nothing but the arguments. */
  public Generated generate(Recipe recipe, long seed, long index) {
    // Random's sequence is fixed by its specification, but needs well-mixed seeds.
    long mixed = new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
    return generate(recipe, new Random(mixed));
  }

  private Generated generate(Recipe recipe, Random random) {
    if (this == ORTHOGONAL_VECTORS) {
      return OrthogonalVectors.generate(recipe, random);
    }
    if (this == BUILDINGS) {
      return new Generated(Buildings.town(recipe, /* wings= */ true, random), null);
    }
    if (this == POINTS) {
      return points(recipe, random);
    }
    if (this == MIXED) {
      Recipe smaller =
          new Recipe(
              recipe.regions() - random.nextInt(Math.max(1, recipe.regions() - 1)),
              4 + random.nextInt(recipe.vertices() - 3),
              recipe.stepDisjoint() || random.nextBoolean());
      return PLAIN.get(random.nextInt(PLAIN.size())).generate(smaller, random);
    }
    Draft draft = new Draft(SizeLimits.HIGHEST);
    Canvas canvas = new Canvas(draft, recipe, random);
    Figures figures = new Figures(canvas, recipe.vertices(), random);
    for (int region = 0; region < recipe.regions(); region++) {
      switch (this) {
        case RECTANGLES -> figures.rectangle();
        case L_SHAPES -> figures.ell();
        case STAIRCASES -> figures.staircase();
        case COMBS -> figures.comb(region % 2 == 1);
        default -> figures.polygon();
      }
    }
    return new Generated(draft, null);
  }

  private static Generated points(Recipe recipe, Random random) {
    Draft draft = new Draft(SizeLimits.HIGHEST);
    int[] last = {-1, -1};
    while (draft.regions() < recipe.regions()) {
      int[] point = {random.nextInt(SIDE), random.nextInt(SIDE)};
      if (!recipe.stepDisjoint() || !Arrays.equals(point, last)) {
        draft.beginRegion();
        draft.beginPart(Part.PATH);
        draft.addPoint(point[0], point[1]);
        last = point;
      }
    }
    return new Generated(draft, null);
  }
}
