package org.orthotour.convex;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.problem.Certificate.Piece;

/**
 * A range of a region's convex pieces, and their hull. It splits into two halves that lie apart,
 * which rearranges the pieces within its range only.
 */
final class PieceGroup {
  private static final int WORK_A_PIECE = 800;

  /** All pieces of the region. */
  final List<Piece> pieces;

  final int from;
  final int to;
  final Hull hull;
  private final Region region;
  private PieceGroup @Nullable [] halves;

  PieceGroup(Region region, List<Piece> pieces, int from, int to, Hull hull) {
    this.region = region;
    this.pieces = pieces;
    this.from = from;
    this.to = to;
    this.hull = hull;
  }

  boolean splits() {
    return to - from > 1;
  }

  PieceGroup[] halves(Budget budget) {
    if (halves != null) {
      return halves;
    }
    List<Piece> range = pieces.subList(from, to);
    int widest = 0;
    double most = 0;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      var centres = range.stream().mapToDouble(piece -> centre(piece, along)).summaryStatistics();
      if (centres.getMax() - centres.getMin() > most) {
        most = centres.getMax() - centres.getMin();
        widest = axis;
      }
    }
    int axis = widest;
    range.sort(Comparator.comparingDouble(piece -> centre(piece, axis)));
    int middle = (from + to) >>> 1;
    halves = new PieceGroup[] {part(from, middle), part(middle, to)};
    budget.spend((long) WORK_A_PIECE * range.size());
    return halves;
  }

  /** The single piece that is nearest to a stop; the first that is as good as on it will do. */
  Hull pieceAt(double[] stops, int stop, Budget budget) {
    if (!splits()) {
      return hull;
    }
    PieceGroup[] both = halves(budget);
    int near = miss(both[0].hull, stops, stop) <= miss(both[1].hull, stops, stop) ? 0 : 1;
    Hull best = both[near].pieceAt(stops, stop, budget);
    if (miss(both[1 - near].hull, stops, stop) < miss(best, stops, stop) - 1e-14) {
      Hull other = both[1 - near].pieceAt(stops, stop, budget);
      return miss(other, stops, stop) < miss(best, stops, stop) ? other : best;
    }
    return best;
  }

  private static double miss(Hull hull, double[] stops, int stop) {
    return hull.distance(stops[3 * stop], stops[3 * stop + 1], stops[3 * stop + 2]);
  }

  private PieceGroup part(int first, int end) {
    return new PieceGroup(region, pieces, first, end, region.around(pieces.subList(first, end)));
  }

  private double centre(Piece piece, int axis) {
    double[] corners = region.corners(piece);
    double sum = 0;
    for (int at = axis; at < corners.length; at += 3) {
      sum += corners[at];
    }
    return 3 * sum / corners.length;
  }
}
