package org.orthotour.codec;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/** Reads a JTS geometry into a draft. */
public final class JtsReader {
  private JtsReader() {}

  /** Adds a geometry's parts to the draft's current region. */
  public static void read(Geometry geometry, Draft draft) {
    read(geometry, draft, 1);
  }

  private static void read(Geometry geometry, Draft draft, int depth) {
    draft.expectNesting(depth);
    draft.useSrid(geometry.getSRID());
    if (geometry instanceof Point point) {
      add(Part.PATH, point.getCoordinateSequence(), draft);
    } else if (geometry instanceof LineString line) {
      add(Part.PATH, line.getCoordinateSequence(), draft);
    } else if (geometry instanceof Polygon polygon) {
      add(Part.SHELL, polygon.getExteriorRing().getCoordinateSequence(), draft);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        add(Part.HOLE, polygon.getInteriorRingN(hole).getCoordinateSequence(), draft);
      }
    } else {
      for (int member = 0; member < geometry.getNumGeometries(); member++) {
        read(geometry.getGeometryN(member), draft, depth + 1);
      }
    }
  }

  private static void add(Part kind, CoordinateSequence points, Draft draft) {
    if (points.size() > 0) {
      draft.beginPart(kind);
    }
    for (int i = 0; i < points.size(); i++) {
      draft.addPoint(points.getX(i), points.getY(i), points.getZ(i));
    }
  }
}
