package org.orthotour.manhattan.geometry;

import static org.orthotour.problem.Decimals.isSafe;
import static org.orthotour.problem.Decimals.ten;

import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;

/**
 * The power of ten between the input's units and an instance's.
 *
 * @param power coordinates are multiplied by ten to this power
 */
record Scale(int power) {
  /** The least that makes all coordinates whole; null if that would pass {@link Instance#ROOM}. */
  static @Nullable Scale of(Draft draft) {
    Scale plain = ofFewDigits(draft);
    if (plain != null) {
      return plain;
    }
    int finest = finestThatFits(draft);
    int power = Math.min(0, finest);
    for (int at = 0; at < draft.coordinates() && power <= finest; at++) {
      power = leastWholePower(draft.coordinate(at), power);
    }
    return power > finest ? null : new Scale(power);
  }

  /** The same in one pass, where doubles alone can tell and the room is ample; else null. */
  private static @Nullable Scale ofFewDigits(Draft draft) {
    int power = 0;
    double magnitude = 0;
    for (int at = 0; at < draft.coordinates(); at++) {
      double value = Math.abs(draft.coordinate(at));
      magnitude = value > magnitude ? value : magnitude;
      if (!Decimals.isWhole(value, power)) {
        long packed = Decimals.pack(value);
        power = Math.max(power, Decimals.scale(packed));
        if (packed == Decimals.NOT_PACKED || !isSafe(magnitude, power)) {
          return null;
        }
      }
    }
    double reach = 2.0 * draft.dimension() * draft.regions() * magnitude * ten(power);
    return isSafe(magnitude, power) && reach < 0.9 * Instance.ROOM ? new Scale(power) : null;
  }

  /** The integer of a value that this scale makes whole. */
  long toInteger(double value) {
    return isSafe(value, power)
        ? Decimals.scaled(value, power)
        : Decimals.shortest(value).scaleByPowerOfTen(power).longValueExact();
  }

  /** The nearest double to the unscaled value. */
  double toDouble(long value) {
    if (power >= 0 && power <= Decimals.EXACT_POWERS && Math.abs(value) < 1L << 53) {
      return value / ten(power);
    }
    return Double.parseDouble(value + "e" + -power);
  }

  private static int finestThatFits(Draft draft) {
    double magnitude = 0;
    double diameter = 0;
    for (int axis = 0; axis < draft.dimension(); axis++) {
      double low = draft.coordinate(0, axis);
      double high = low;
      for (int point = 1; point < draft.points(); point++) {
        double value = draft.coordinate(point, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      magnitude = Math.max(magnitude, Math.max(-low, high));
      diameter += high - low;
    }
    double reach = Math.max(magnitude, draft.regions() * diameter);
    // The margin outweighs the rounding of the quotient, and of the coordinates themselves.
    return reach == 0 ? 0 : finest(0.99 * Instance.ROOM, reach);
  }

  /**
   * The greatest power of ten by which a positive length stays within some room, but for rounding
   * errors.
   */
  static int finest(double room, double reach) {
    double factor = room / reach;
    if (1 <= factor && factor < ten(Decimals.EXACT_POWERS)) {
      int power = 0;
      while (ten(power + 1) <= factor) {
        power++;
      }
      return power;
    }
    return (int) Math.floor(StrictMath.log10(room) - StrictMath.log10(reach));
  }

  private static int leastWholePower(double value, int atLeast) {
    long packed = Decimals.pack(value);
    int power = Decimals.scale(packed);
    return value == 0
        ? atLeast
        : Math.max(
            atLeast,
            power > 0 || (atLeast >= 0 && packed != Decimals.NOT_PACKED)
                ? power
                : Decimals.shortest(value).scale());
  }
}
