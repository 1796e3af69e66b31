package org.orthotour.problem;

import java.util.Locale;

/** Why an instance is invalid. */
public enum ErrorCode {
  UNREADABLE_GEOMETRY,
  UNSUPPORTED_GEOMETRY,
  NOT_ORTHOGONAL,
  SELF_INTERSECTION,
  BAD_COORDINATE,
  EMPTY_REGION,
  NO_REGIONS,
  MIXED_DIMENSIONS,
  BAD_ORDER,
  MISSING_ID,
  TOO_LARGE,
  UNREACHABLE,
  UNKNOWN_MAP;

  /** The name in results, such as {@code not_orthogonal}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
