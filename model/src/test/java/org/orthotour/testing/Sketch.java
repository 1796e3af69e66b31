package org.orthotour.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.orthotour.codec.JtsReader;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;

/**
 * An instance as small integer boxes, which tests can reason about point by point.
 *
 * @param united whether the instance gets each region as JTS's union of the boxes, with rings,
 *     holes and lines, rather than as the boxes themselves
 */
public record Sketch(List<List<int[]>> regions, boolean united) {
  private static final GeometryFactory JTS = new GeometryFactory();

  public Instance instance() {
    return Instance.of(draft(coordinate -> coordinate));
  }

  /** The regions with their coordinates put through an increasing function. */
  public Draft draft(DoubleUnaryOperator warp) {
    Draft draft = new Draft();
    for (List<int[]> region : regions) {
      draft.beginRegion();
      if (united) {
        GeometryEditor editor = new GeometryEditor();
        JtsReader.read(editor.edit(union(region), new Warp(warp)), draft);
      } else {
        region.forEach(
            box -> draft.addBox(Arrays.stream(box).mapToDouble(warp::applyAsDouble).toArray()));
      }
    }
    return draft;
  }

  private static final class Warp extends GeometryEditor.CoordinateOperation {
    private final DoubleUnaryOperator warp;

    Warp(DoubleUnaryOperator warp) {
      this.warp = warp;
    }

    @Override
    public Coordinate[] edit(Coordinate[] points, Geometry geometry) {
      return Arrays.stream(points)
          .map(point -> new Coordinate(warp.applyAsDouble(point.x), warp.applyAsDouble(point.y)))
          .toArray(Coordinate[]::new);
    }
  }

  public int dimension() {
    return regions.get(0).get(0).length / 2;
  }

  public static Geometry union(List<int[]> region) {
    return OverlayNGRobust.union(
        region.stream().map(b -> JTS.toGeometry(new Envelope(b[0], b[2], b[1], b[3]))).toList());
  }

  public static boolean holds(List<int[]> region, double... point) {
    return region.stream().anyMatch(box -> holds(box, point));
  }

  private static boolean holds(int[] box, double[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      if (point[axis] < box[axis] || point[axis] > box[point.length + axis]) {
        return false;
      }
    }
    return true;
  }

  /** The images under translation, mirroring, transposition and reversal: all equally long. */
  public List<Sketch> symmetries() {
    int d = dimension();
    List<List<int[]>> reversed = new ArrayList<>(regions);
    Collections.reverse(reversed);
    return List.of(
        map(box -> Arrays.stream(box).map(side -> side - 1_000_003).toArray()),
        map(box -> with(with(box, 0, -box[d]), d, -box[0])),
        map(box -> swap(swap(box, 0, 1), d, d + 1)),
        new Sketch(reversed, united));
  }

  private Sketch map(UnaryOperator<int[]> image) {
    return new Sketch(regions.stream().map(r -> r.stream().map(image).toList()).toList(), united);
  }

  private static int[] swap(int[] box, int a, int b) {
    return with(with(box, a, box[b]), b, box[a]);
  }

  private static int[] with(int[] box, int index, int value) {
    int[] copy = box.clone();
    copy[index] = value;
    return copy;
  }

  @Override
  public String toString() {
    Object[] lists = regions.stream().map(List::toArray).toArray();
    return (united ? "united " : "boxes ") + Arrays.deepToString(lists);
  }
}
