package org.orthotour.order;

/** A search that works in slices, and tells the {@link Incumbent} what it finds. */
interface SlicedSearch {
  /** Goes on for about so much work. Returns false if more would be of no use. */
  boolean advance(long work);
}
