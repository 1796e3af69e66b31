package org.orthotour.problem;

/**
 * How edges that miss an axis are straightened.
 *
 * @param tolerance how far a vertex may move on an axis; 0 for not at all
 * @param auto whether instead to remove what floating-point noise explains
 */
public record Snap(double tolerance, boolean auto) {
  public static final Snap NONE = new Snap(0, false);
  public static final Snap AUTO = new Snap(0, true);

  /** Reads {@code auto} or a distance. */
  public static Snap parse(String text) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return AUTO;
    }
    double tolerance;
    try {
      tolerance = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      tolerance = Double.NaN;
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "--snap must be auto or a distance of 0 or more, not " + text + ".");
    }
    return new Snap(tolerance, false);
  }

  /** Changes a draft in place. If a vertex moves, its instance is not exact. */
  public void straighten(Draft draft) {
    if (auto) {
      SnapNoise.remove(draft);
    } else if (tolerance > 0) {
      SnapToTolerance.straighten(draft, tolerance);
    }
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return auto ? "auto" : InvalidInstanceException.number(tolerance);
  }
}
