package org.orthotour.problem;

import java.util.Locale;

/** Which regions may be visited in any order. */
public enum Reorder {
  NONE,
  ALL,
  /** All but the first, which stays first. */
  AFTER_FIRST,
  /** All but the first and the last, which keep their places. */
  BETWEEN_ENDS;

  /** Reads the form of {@link #toString}, in any case, with hyphens or underscores. */
  public static Reorder parse(String text) {
    for (Reorder each : values()) {
      if (each.toString().equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return each;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is no way to reorder. Give none, all, after-first or between-ends.");
  }

  public boolean keepsFirst() {
    return this != ALL;
  }

  public boolean keepsLast() {
    return this == NONE || this == BETWEEN_ENDS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
