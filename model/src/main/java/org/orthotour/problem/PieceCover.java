package org.orthotour.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthotour.problem.Certificate.Piece;

/**
 * Checks that pieces cover a region, by counting edges and without any arithmetic.
 *
 * <p>Each edge of the region must be an edge of a piece. And each edge must occur an even number of
 * times among a polygon's rings and its pieces together. A ray from a point within the polygon
 * crosses the rings an odd number of times, so it then crosses some piece's cycle an odd number of
 * times too, and the point lies in that piece.
 */
final class PieceCover {
  private record Side(int part, double x, double y, double otherX, double otherY) {}

  private final Draft draft;

  /** For each edge and each vertex of a piece, whether it has occurred an odd number of times. */
  private final Map<Side, Boolean> odd = new HashMap<>();

  private final Set<Integer> parts = new HashSet<>();

  private PieceCover(Draft draft) {
    this.draft = draft;
  }

  static boolean holds(Draft draft, int region, List<Piece> pieces) {
    PieceCover cover = new PieceCover(draft);
    return pieces.stream().allMatch(piece -> cover.add(region, piece)) && cover.covers(region);
  }

  private boolean add(int region, Piece piece) {
    int firstPart = draft.firstPart(region);
    int endPart = draft.firstPart(region + 1);
    int first = draft.firstPoint(firstPart);
    int[] cycle = piece.points();
    for (int point : cycle) {
      if (point < 0 || point >= draft.firstPoint(endPart) - first) {
        return false;
      }
    }
    int part = firstPart + piece.part();
    if (part < firstPart || part >= endPart) {
      return false;
    }
    parts.add(part);
    for (int from = cycle.length - 1, to = 0; to < cycle.length; from = to++) {
      odd.put(side(part, first + cycle[to], first + cycle[to]), false);
      toggle(side(part, first + cycle[from], first + cycle[to]));
    }
    return true;
  }

  private boolean covers(int region) {
    int owner = draft.firstPart(region);
    for (int part = owner; part < draft.firstPart(region + 1); part++) {
      Part kind = draft.kind(part);
      owner = kind == Part.HOLE ? owner : part;
      if (!parts.contains(owner)) {
        return false;
      }
      int first = draft.firstPoint(part);
      int last = kind == Part.BOX ? first - 1 : draft.firstPoint(part + 1) - 1;
      for (int from = kind.isRing() ? last : first, to = first; to <= last; from = to++) {
        Side side = side(owner, from, to);
        if (!odd.containsKey(side)) {
          return false;
        }
        if (kind.isRing()) {
          toggle(side);
        }
      }
    }
    return !odd.containsValue(true);
  }

  private void toggle(Side side) {
    if (side.x() != side.otherX() || side.y() != side.otherY()) {
      odd.merge(side, true, Boolean::logicalXor);
    }
  }

  private Side side(int part, int from, int to) {
    double x = draft.coordinate(from, 0);
    double y = draft.coordinate(from, 1);
    double otherX = draft.coordinate(to, 0);
    double otherY = draft.coordinate(to, 1);
    return x < otherX || (x == otherX && y < otherY)
        ? new Side(part, x, y, otherX, otherY)
        : new Side(part, otherX, otherY, x, y);
  }
}
