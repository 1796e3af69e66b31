/**
 * Shortest tours through any regions under any metric. The engine computes in floating point, and
 * nothing rests on its word: it hands a {@link org.orthotour.problem.Certificate} to the checker.
 *
 * <p>{@code TautString} and {@code InteriorPoint} tour convex sets in order. {@code TourSearch}
 * extends them to other regions by branching on their convex pieces, and {@code ConvexLengths}
 * serves the search for an order. Points and vectors have three coordinates throughout; in the
 * plane the third is 0.
 */
@NullMarked
package org.orthotour.convex;

import org.jspecify.annotations.NullMarked;
