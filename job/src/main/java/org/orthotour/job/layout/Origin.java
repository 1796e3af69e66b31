package org.orthotour.job.layout;

import org.jspecify.annotations.Nullable;

/** Where a row comes from. */
@FunctionalInterface
public interface Origin {
  /** As the start of a sentence, and like that of no other row. */
  String place();

  /** The CRS that its file declares. */
  default @Nullable String crs() {
    return null;
  }

  /** What only the rows of its file share, if it comes from one. */
  default @Nullable Long file() {
    return null;
  }

  /** Its position in the whole input, if that is the same on every run. */
  default @Nullable Long position() {
    return null;
  }
}
