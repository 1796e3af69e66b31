package org.orthotour.problem;

/** The kinds of part that a region is the union of. Each part is a run of points. */
public enum Part {
  /** A polygon's outer ring. Its last point joins its first. */
  SHELL,
  /** A ring that is cut out of the last shell before it. */
  HOLE,
  /** Points joined by edges, or a single point. */
  PATH,
  /** Two points: the low corner and the high corner. */
  BOX;

  private static final Part[] ALL = values();

  public boolean isRing() {
    return this == SHELL || this == HOLE;
  }

  /** Parts are stored as ints: a first point's index above two bits for the kind. */
  @SuppressWarnings("EnumOrdinal")
  public int pack(int firstPoint) {
    return firstPoint << 2 | ordinal();
  }

  public static Part kindOf(int packed) {
    return ALL[packed & 3];
  }

  public static int firstPointOf(int packed) {
    return packed >>> 2;
  }
}
