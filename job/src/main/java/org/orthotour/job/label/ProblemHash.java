package org.orthotour.job.label;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;

/**
 * Names a problem by its decoded regions and its map, so that neither its id, nor its file, nor the
 * notation of its regions matters. The rules are left out, as they are the same for a whole run. It
 * is for one thread.
 */
public final class ProblemHash {
  /**
   * Two lanes of 64 bits that are mixed apart. Every row pays for this, and SHA-256 took a twelfth
   * of a job.
   */
  public static final int BYTES = 2 * Long.BYTES;

  private long one;
  private long other;

  public byte[] of(Problem problem) {
    Draft draft = problem.regions();
    one = 0;
    other = 0;
    put(draft.dimension(), draft.regions());
    for (int region = 0; region < draft.regions(); region++) {
      put(region, draft.firstPart(region + 1));
    }
    for (int part = 0; part < draft.firstPart(draft.regions()); part++) {
      put(draft.kind(part).name().hashCode(), draft.firstPoint(part + 1));
    }
    for (int at = 0; at < draft.coordinates(); at++) {
      put(draft.coordinate(at));
    }
    // Whether a label is exact depends on the snapping, and on which coordinates have lost digits.
    put(
        draft.blurAmong(
            shortened -> {
              put(shortened);
              return true;
            }));
    if (problem.map() != null) {
      LongBuffer map = ByteBuffer.wrap(problem.map().digest()).asLongBuffer();
      while (map.hasRemaining()) {
        absorb(map.get());
      }
    }
    return ByteBuffer.allocate(BYTES).putLong(one).putLong(other).array();
  }

  private void put(int first, int second) {
    absorb(((long) first << Integer.SIZE) + second);
  }

  private void put(double value) {
    absorb(Double.doubleToRawLongBits(value));
  }

  private void absorb(long word) {
    one = mix((one ^ word) + 0x9e3779b97f4a7c15L, 0xbf58476d1ce4e5b9L, 0x94d049bb133111ebL);
    other = mix(other + word + 1, 0xff51afd7ed558ccdL, 0xc4ceb9fe1a85ec53L);
  }

  /** A permutation of the longs in which each bit changes about half of all. */
  private static long mix(long value, long factor, long secondFactor) {
    long mixed = (value ^ (value >>> 32)) * factor;
    mixed = (mixed ^ (mixed >>> 29)) * secondFactor;
    return mixed ^ (mixed >>> 32);
  }
}
