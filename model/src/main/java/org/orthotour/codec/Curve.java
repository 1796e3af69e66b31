package org.orthotour.codec;

import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.Part;

/** Joins the pieces of a curve into one ring or path of a draft, if all of them are straight. */
final class Curve {
  private final Draft draft;
  private final Part kind;
  private final int first;
  private int piece;

  Curve(Draft draft, Part kind) {
    this.draft = draft;
    this.kind = kind;
    first = draft.points();
  }

  boolean isEmpty() {
    return draft.points() == first;
  }

  /** At least one point must follow. */
  void beginPiece() {
    if (isEmpty()) {
      draft.beginPart(kind);
    }
    piece = draft.points();
  }

  void endPiece(GeometryType type) {
    if (piece > first && !(isSame(piece - 1, piece, 0) && isSame(piece - 1, piece, 1))) {
      throw draft.fault(
          ErrorCode.UNREADABLE_GEOMETRY,
          "a piece of a COMPOUNDCURVE does not begin where the last one ends. Export it again.");
    }
    if (type == GeometryType.CIRCULARSTRING && !hasOnlyStraightArcs()) {
      throw draft.fault(
          ErrorCode.UNSUPPORTED_GEOMETRY,
          "a CIRCULARSTRING is curved. Replace it with horizontal and vertical edges.");
    }
  }

  /** An arc is three points, and begins at the last one's end. */
  private boolean hasOnlyStraightArcs() {
    int arc = piece;
    while (arc + 2 < draft.points() && (runsAlong(arc, 0) || runsAlong(arc, 1))) {
      arc += 2;
    }
    return arc == draft.points() - 1;
  }

  /** The middle point must lie between the ends: with both ends in one place, it is a circle. */
  private boolean runsAlong(int arc, int axis) {
    double from = draft.coordinate(arc, axis);
    double via = draft.coordinate(arc + 1, axis);
    double to = draft.coordinate(arc + 2, axis);
    return isSame(arc, arc + 1, 1 - axis)
        && isSame(arc, arc + 2, 1 - axis)
        && Math.min(from, to) <= via
        && via <= Math.max(from, to);
  }

  private boolean isSame(int one, int other, int axis) {
    return draft.coordinate(one, axis) == draft.coordinate(other, axis);
  }
}
