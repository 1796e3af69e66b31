package org.orthotour.job.label;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;

/**
 * Chooses the instances that are solved a second way. The choice is the same on every run, and a
 * larger share takes all that a smaller one does.
 */
record Audit(double share) {
  /** An instance without an id is chosen by where its parts begin. */
  boolean takes(@Nullable Object id, Draft draft) {
    if (share == 0) {
      return false;
    }
    long hash = id == null ? 0 : hashOfText(id);
    for (int part = 0; id == null && part < draft.firstPart(draft.regions()); part++) {
      hash = 31 * hash + Double.hashCode(draft.coordinate(draft.firstPoint(part), 0));
      hash = 31 * hash + Double.hashCode(draft.coordinate(draft.firstPoint(part), 1));
    }
    return new SplittableRandom(hash).nextDouble() < share;
  }

  /** That of {@link String}. Most ids are counts, and need not be spelled out for it. */
  private static int hashOfText(Object id) {
    if (!(id instanceof Long count) || count <= 0) {
      return Values.text(id).hashCode();
    }
    int hash = 0;
    for (long rest = count, weight = 1; rest > 0; rest /= 10, weight *= 31) {
      hash += (int) (weight * ('0' + rest % 10));
    }
    return hash;
  }
}
