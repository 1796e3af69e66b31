package org.orthotour.generate;

/**
 * The size and kind of the instances to generate.
 *
 * @param regions in an instance
 * @param vertices in a region, as nearly as the family allows
 * @param stepDisjoint whether each region keeps clear of the one before; otherwise they may overlap
 */
public record Recipe(int regions, int vertices, boolean stepDisjoint) {
  public Recipe {
    if (regions < 1 || vertices < 4) {
      throw new IllegalArgumentException(
          "An instance needs at least 1 region, and a region at least 4 vertices.");
    }
    if ((long) regions * vertices > 50_000_000) {
      throw new IllegalArgumentException("An instance can have at most 50,000,000 vertices.");
    }
  }
}
