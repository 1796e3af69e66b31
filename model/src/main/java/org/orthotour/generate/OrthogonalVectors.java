package org.orthotour.generate;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.SizeLimits;

/**
 * The paper's lower bound for 3D: 4d + 2 combs whose shortest tour has length 8d + 1 if two sets of
 * d-bit vectors hold an orthogonal pair, and is longer otherwise.
 *
 * <p>A tour that short stays at the crossing of one standing and one lying tooth, which picks a
 * vector from each set. Each bit then costs it 8, or 14 if both vectors have it.
 */
final class OrthogonalVectors {
  private final Draft draft = new Draft(SizeLimits.HIGHEST);
  private final double pitch;
  private final double far;

  private OrthogonalVectors(int bits, int vectors) {
    pitch = 10.0 * bits;
    far = 20.0 * bits * vectors;
  }

  /**
   * The recipe's regions give d, and its vertices give the number of vectors at 8 a tooth. Vectors
   * are dense enough that a pair is seldom orthogonal by chance; half the instances get one
   * planted.
   */
  static Generated generate(Recipe recipe, Random random) {
    int bits = Math.max(1, (recipe.regions() - 2) / 4);
    // With a single vector a side, the paper's spines would be too near the teeth.
    int count = Math.max(2, recipe.vertices() / 8 - 1);
    double density = StrictMath.sqrt(1 - StrictMath.pow(4.0 * count * count, -1.0 / bits));
    List<BitSet> left = Stream.generate(() -> vector(bits, density, random)).limit(count).toList();
    List<BitSet> right = Stream.generate(() -> vector(bits, density, random)).limit(count).toList();
    if (random.nextBoolean()) {
      BitSet planted = vector(bits, 0.5, random);
      left.get(random.nextInt(count)).and(planted);
      right.get(random.nextInt(count)).andNot(planted);
    }
    boolean pair = left.stream().anyMatch(a -> right.stream().anyMatch(b -> !a.intersects(b)));
    return new Generated(new OrthogonalVectors(bits, count).combs(bits, left, right), pair);
  }

  private static BitSet vector(int bits, double density, Random random) {
    BitSet vector = new BitSet(bits);
    for (int bit = 0; bit < bits; bit++) {
      vector.set(bit, random.nextDouble() < density);
    }
    return vector;
  }

  private Draft combs(int bits, List<BitSet> left, List<BitSet> right) {
    int[] plain = new int[left.size()];
    for (int bit = 0; bit <= bits; bit++) {
      comb(0, plain, 3, 0);
      comb(1, plain, 2, 0);
      if (bit < bits) {
        comb(0, column(left, bit), 4, -4);
        comb(1, column(right, bit), 1, 4);
      }
    }
    return draft;
  }

  private static int[] column(List<BitSet> vectors, int bit) {
    return vectors.stream().mapToInt(vector -> vector.get(bit) ? 1 : 0).toArray();
  }

  /** Teeth side by side along an axis. A set bit moves its tooth on by 1, and up by the lift. */
  private void comb(int axis, int[] bits, int height, int lift) {
    draft.beginRegion();
    box(axis, pitch, pitch * bits.length + 1, far, 0, 5);
    for (int tooth = 0; tooth < bits.length; tooth++) {
      double position = pitch * (tooth + 1) + bits[tooth];
      int z = height + lift * bits[tooth];
      box(axis, position, position, pitch, z, z);
    }
  }

  /** A box from {@code low} to {@code high} on an axis, and from {@code near} out on the other. */
  private void box(int axis, double low, double high, double near, int bottom, int top) {
    if (axis == 0) {
      draft.addBox(low, near, bottom, high, far, top);
    } else {
      draft.addBox(near, low, bottom, far, high, top);
    }
  }
}
