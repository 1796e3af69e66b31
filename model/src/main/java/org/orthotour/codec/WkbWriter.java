package org.orthotour.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/** Writes little-endian ISO WKB. */
public final class WkbWriter {
  private static final int ISO_Z = 1000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ByteBuffer number = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);

  private WkbWriter() {}

  /** A region of a 2D draft: its one polygon, line or point, or else a collection of them. */
  public static byte[] region(Draft draft, int region) {
    int end = draft.firstPart(region + 1);
    int[] members =
        IntStream.range(draft.firstPart(region), end)
            .filter(part -> draft.kind(part) != Part.HOLE)
            .toArray();
    WkbWriter writer = new WkbWriter();
    if (members.length != 1) {
      writer.header(GeometryType.GEOMETRYCOLLECTION.code);
      writer.count(members.length);
    }
    for (int i = 0; i < members.length; i++) {
      writer.member(draft, members[i], i + 1 < members.length ? members[i + 1] : end);
    }
    return writer.bytes.toByteArray();
  }

  /** A line through points that all have two, or all have three, coordinates. */
  public static byte[] line(List<double[]> points) {
    WkbWriter writer = new WkbWriter();
    writer.header(GeometryType.LINESTRING.code + (points.get(0).length == 3 ? ISO_Z : 0));
    writer.points(points);
    return writer.bytes.toByteArray();
  }

  private void member(Draft draft, int part, int endPart) {
    List<double[]> points = pointsOf(draft, part);
    if (draft.kind(part) != Part.PATH) {
      header(GeometryType.POLYGON.code);
      count(endPart - part);
      for (int ring = part; ring < endPart; ring++) {
        points(closed(pointsOf(draft, ring)));
      }
    } else if (points.size() == 1) {
      header(GeometryType.POINT.code);
      point(points.get(0));
    } else {
      header(GeometryType.LINESTRING.code);
      points(points);
    }
  }

  private static List<double[]> pointsOf(Draft draft, int part) {
    List<double[]> points = new ArrayList<>();
    for (int point = draft.firstPoint(part); point < draft.firstPoint(part + 1); point++) {
      points.add(new double[] {draft.coordinate(point, 0), draft.coordinate(point, 1)});
    }
    if (draft.kind(part) == Part.BOX) {
      double[] low = points.get(0);
      double[] high = points.get(1);
      points.add(1, new double[] {high[0], low[1]});
      points.add(new double[] {low[0], high[1]});
    }
    return points;
  }

  private static List<double[]> closed(List<double[]> ring) {
    double[] first = ring.get(0);
    double[] last = ring.get(ring.size() - 1);
    if (first[0] != last[0] || first[1] != last[1]) {
      ring.add(first);
    }
    return ring;
  }

  private void header(int type) {
    bytes.write(1);
    count(type);
  }

  private void count(int count) {
    bytes.write(number.putInt(0, count).array(), 0, Integer.BYTES);
  }

  private void points(List<double[]> points) {
    count(points.size());
    points.forEach(this::point);
  }

  private void point(double[] point) {
    for (double coordinate : point) {
      bytes.write(number.putDouble(0, coordinate).array(), 0, Double.BYTES);
    }
  }
}
