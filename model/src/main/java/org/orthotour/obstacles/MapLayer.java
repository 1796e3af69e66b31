package org.orthotour.obstacles;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.InvalidInstanceException.Place;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;
import org.orthotour.problem.SnapNoise;

/** The obstacles of a map, or what its tours stay within: read as one region, and checked. */
final class MapLayer {
  private static final SizeLimits LIMITS =
      new SizeLimits(PreparedMap.MOST_VERTICES, 1, SizeLimits.DEFAULT.nesting());

  private final boolean blocks;
  private final Draft draft = new Draft(LIMITS);
  private BoxList boxes = new BoxList();
  private double bridged;

  MapLayer(boolean blocks) {
    this.blocks = blocks;
  }

  /** One region, or none if the layer is absent. */
  Draft draft() {
    return draft;
  }

  /** Boxes whose union is the layer, once it is finished. */
  BoxList boxes() {
    return boxes;
  }

  double blur() {
    return Math.max(draft.blur(), bridged);
  }

  void read(Consumer<Draft> reader) {
    try {
      reader.accept(draft.regions() == 0 ? draft.beginRegion() : draft);
    } catch (InvalidInstanceException e) {
      throw named(e);
    }
  }

  void finish(Snap snap) {
    if (blocks && draft.points() == 0) {
      draft.clear();
    }
    if (draft.regions() == 0) {
      return;
    }
    try {
      if (draft.dimension() != 2) {
        throw draft.fault(ErrorCode.MIXED_DIMENSIONS, "a box is 3D. A map has only x and y.");
      }
      snap.straighten(draft);
      boxes = BoxList.of(Instance.of(draft).inputBoxes(0));
      for (int part = 0; blocks && part < draft.firstPart(1); part++) {
        requireArea(part);
      }
      bridge(snap.auto() ? SnapNoise.OF_MAGNITUDE * magnitude() : snap.tolerance());
    } catch (InvalidInstanceException e) {
      throw named(e);
    }
  }

  private void requireArea(int part) {
    int first = draft.firstPoint(part);
    if (draft.kind(part) == Part.PATH || (draft.kind(part) != Part.HOLE && isFlat(part))) {
      Place place = new Place(draft.coordinate(first, 0), draft.coordinate(first, 1));
      throw new InvalidInstanceException(
          ErrorCode.UNSUPPORTED_GEOMETRY,
          "the one at "
              + place
              + " has no area, so it would block nothing. Walls need a thickness: give them as"
              + " polygons or boxes.",
          place);
    }
  }

  /** Sums the area exactly. The formula for a ring also holds for the two corners of a box. */
  private boolean isFlat(int part) {
    int first = draft.firstPoint(part);
    int last = draft.firstPoint(part + 1) - 1;
    BigDecimal area = BigDecimal.ZERO;
    for (int from = last, to = first; to <= last; from = to++) {
      if (draft.coordinate(from, 1) != draft.coordinate(to, 1)) {
        area = area.add(decimal(to, 0).multiply(decimal(to, 1).subtract(decimal(from, 1))));
      }
    }
    return area.signum() == 0;
  }

  private BigDecimal decimal(int point, int axis) {
    return Decimals.shortest(draft.coordinate(point, axis));
  }

  /** Fills narrow gaps with further parts. Nothing moves, so what lay on an aisle still does. */
  private void bridge(double tolerance) {
    BoxList gaps = tolerance > 0 ? new NarrowGaps(boxes, blocks).upTo(tolerance) : new BoxList();
    for (int gap = 0; gap < gaps.size(); gap++) {
      draft.addBox(gaps.low(gap, 0), gaps.low(gap, 1), gaps.high(gap, 0), gaps.high(gap, 1));
      boxes.add(gaps, gap);
      bridged = tolerance;
    }
  }

  private double magnitude() {
    double magnitude = 0;
    for (int box = 0; box < boxes.size(); box++) {
      magnitude = Math.max(magnitude, boxes.magnitude(box));
    }
    return magnitude;
  }

  /** The same fault, said of this layer and not of an instance's region. */
  private InvalidInstanceException named(InvalidInstanceException fault) {
    String what =
        fault.fault() == ErrorCode.TOO_LARGE
            ? "a map may have %s vertices, nested %s deep. Simplify it, or split it."
                .formatted(LIMITS.vertices(), LIMITS.nesting())
            : String.valueOf(fault.getMessage())
                .replaceFirst("^Region 1: ", "")
                .replaceFirst("^it has ", "a part has ");
    return new InvalidInstanceException(
        fault.fault(),
        (blocks ? "The obstacles: " : "The area to stay within: ") + what,
        fault.places().toArray(Place[]::new));
  }
}
