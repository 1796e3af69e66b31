package org.orthotour.manhattan.geometry;

import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;
import org.orthotour.problem.Part;

/**
 * Builds an instance for solvers from whole regions of another, in any order, and from boxes within
 * its bounds. The result has the same integer coordinates, and only the source leads back from them
 * to the input's.
 */
public final class Splice {
  private final Instance source;
  private final IntList firstParts = new IntList();
  private final IntList parts = new IntList();
  private final IntList firstBoxes = new IntList();
  private final LongList points = new LongList();
  private final LongList corners = new LongList();

  public Splice(Instance source) {
    this.source = source;
  }

  /** The given regions of an instance, in the given order. */
  public static Instance of(Instance source, int[] regions) {
    Splice splice = new Splice(source);
    for (int region : regions) {
      splice.add(region);
    }
    return splice.toInstance();
  }

  /** Appends a region of the source. */
  public Splice add(int region) {
    beginRegion();
    Outline outline = source.outline();
    for (int part = outline.firstPart(region); part < outline.firstPart(region + 1); part++) {
      beginPart(outline.kind(part));
      outline.copyPoints(part, points);
    }
    source.boxes(region).copyTo(corners);
    return this;
  }

  /** Appends a region that is the union of at least one box. */
  public Splice add(Boxes boxes) {
    beginRegion();
    for (int box = 0; box < boxes.size(); box++) {
      beginPart(Part.BOX);
      boxes.slice(box, box + 1).copyTo(points);
    }
    boxes.copyTo(corners);
    return this;
  }

  /** Ends the splice. */
  public Instance toInstance() {
    beginRegion();
    beginPart(Part.BOX);
    int dimension = source.dimension();
    return new Instance(
        source,
        new Outline(dimension, firstParts.toArray(), parts.toArray(), points.toArray()),
        new Cover(firstBoxes.toArray(), corners.toArray()));
  }

  private void beginRegion() {
    firstParts.add(parts.size());
    firstBoxes.add(corners.size() / (2 * source.dimension()));
  }

  private void beginPart(Part kind) {
    parts.add(kind.pack(points.size() / source.dimension()));
  }
}
