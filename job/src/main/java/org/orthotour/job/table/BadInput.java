package org.orthotour.job.table;

import java.io.Serializable;
import org.orthotour.problem.ErrorCode;

/** What makes an instance invalid before its geometry is looked at. */
public record BadInput(ErrorCode fault, String message) implements Serializable {
  public static BadInput oversized(long maxBytes) {
    return new BadInput(
        ErrorCode.TOO_LARGE,
        "The instance takes more than %s MiB. Simplify it, or raise --max-vertices."
            .formatted(maxBytes >> 20));
  }

  public static BadInput crowded(int maxRegions) {
    return new BadInput(
        ErrorCode.TOO_LARGE,
        "The instance has more than " + maxRegions + " regions. Split it, or raise --max-regions.");
  }
}
