package org.orthotour.order;

/**
 * Some of the regions in an order, which grows and shrinks like a stack, and the length that it
 * would have with one more region in a gap. Gap g lies before position g. A closed subtour keeps
 * its first region first, so its gap 0 is used only while it is empty.
 */
public interface Subtour {
  /** How {@link #lengthWith} relates to the shortest tour. */
  enum Accuracy {
    /** It is that tour's length. */
    EXACT,
    /** It is no more than that. */
    LOWER_BOUND,
    /** It is near that, and only guides the search. */
    ESTIMATE
  }

  Accuracy accuracy();

  void insert(int region, int gap);

  /** Takes back the latest insertion, which went into this gap. */
  void remove(int gap);

  /** Precedes the calls of {@link #lengthWith} after each change, and gives their cutoff. */
  void survey(long cutoff);

  /** The length of the shortest tour with a region in a gap, or the cutoff if that is less. */
  long lengthWith(int region, int gap);

  /**
   * Whether the tour seems to pass through a region in a gap already. Only a subtour whose lengths
   * cannot tell that need say so. It guides the search, and no bound rests on it.
   */
  default boolean passes(int region, int gap) {
    return false;
  }
}
