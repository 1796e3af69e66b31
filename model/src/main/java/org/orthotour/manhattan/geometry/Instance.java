package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.collect.Costs;
import org.orthotour.collect.LongList;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;

/**
 * An ordered, non-empty list of closed regions in integer coordinates. It is immutable.
 *
 * <p>A region has two views: {@link #boxes} whose union it is, and, in 2D, its {@link #edges}. Both
 * have O(vertices) entries, and their coordinates are those of the region's vertices.
 */
public final class Instance {
  /**
   * No coordinate's magnitude passes this, nor does the number of regions times the diameter. So
   * solvers can add and double lengths and coordinates without overflow.
   */
  public static final long ROOM = 1L << 58;

  /** A cost above that of any tour. Three of them still add up without overflow. */
  public static final long UNREACHED = 1L << 61;

  private final Outline outline;
  private final int[] firstBoxes;
  private final Boxes boxes;
  private final Boxes bounds;
  private final Scale scale;
  private final double blur;

  /** What the coordinates were multiplied by after the scale, unless the rounding did that. */
  private final AxisCosts costs;

  /** Null if the scale alone leads back to the input's coordinates. */
  private final @Nullable Rounding rounding;

  /** The outline in ranks, kept only where rounding it has merged coordinates. */
  private final @Nullable Outline unmerged;

  Instance(Outline outline, Cover cover, Scale scale, double blur) {
    this(outline, cover, scale, blur, AxisCosts.UNIT, null, null);
  }

  private Instance(
      Outline outline,
      Cover cover,
      Scale scale,
      double blur,
      AxisCosts costs,
      @Nullable Rounding rounding,
      @Nullable Outline unmerged) {
    this.outline = outline;
    this.scale = scale;
    this.blur = blur;
    this.costs = costs;
    this.rounding = rounding;
    this.unmerged = unmerged;
    firstBoxes = cover.firstBoxes();
    boxes = Boxes.of(outline.dimension(), cover.corners());
    bounds = boundsOf(boxes, firstBoxes);
  }

  /** See {@link Splice}. */
  Instance(Instance source, Outline outline, Cover cover) {
    this(outline, cover, source.scale, source.blur, source.costs, source.rounding, source.unmerged);
  }

  /**
   * Checks and scales a draft, which stays as it is and is not kept.
   *
   * @throws InvalidInstanceException if the draft is no instance
   */
  public static Instance of(Draft draft) {
    draft.requireComplete();
    Scale scale = Scale.of(draft);
    if (scale == null) {
      return rounded(draft, AxisCosts.UNIT);
    }
    Lattice lattice = new Lattice.Scaled(scale);
    Outline outline = Tracing.trace(draft, lattice);
    return new Instance(outline, Cover.of(outline, lattice), scale, draft.blur());
  }

  /** Merged coordinates could hide a fault, so it is checked and covered in ranks first. */
  private static Instance rounded(Draft draft, AxisCosts costs) {
    Lines[] lines = Lines.of(draft, costs);
    Lattice lattice = new Lattice.ByRank(lines);
    Outline ranks = Tracing.trace(draft, lattice);
    Rounding rounding = new Rounding(new RankedBoxes(lines, Cover.of(ranks, lattice)));
    return new Instance(
        ranks.rounded(rounding),
        rounding.cover(),
        rounding.scale(),
        draft.blur(),
        AxisCosts.UNIT,
        rounding,
        rounding.merges() ? ranks : null);
  }

  /**
   * The instance of the same draft with each axis stretched by its cost, so that plain Manhattan
   * lengths in it are costs. Its stops still lead back to the input's coordinates.
   */
  public Instance weighted(Draft draft, AxisCosts by) {
    if (by.isUnit()) {
      return this;
    }
    if (rounding != null || !hasRoomFor(by)) {
      return rounded(draft, by);
    }
    LongList corners = new LongList(2 * dimension() * boxes.size());
    boxes.copyTo(corners);
    Cover cover = new Cover(firstBoxes, by.weigh(corners.toArray(), dimension()));
    Scale finer = new Scale(scale.power() + by.power());
    return new Instance(outline.weighted(by), cover, finer, blur, by, null, null);
  }

  private boolean hasRoomFor(AxisCosts by) {
    long[] hull = bounds.hull();
    double magnitude = 0;
    double diameter = 0;
    for (int axis = 0; axis < dimension(); axis++) {
      double weight = (double) by.weight(axis);
      long high = hull[dimension() + axis];
      magnitude = Math.max(magnitude, weight * (double) Math.max(-hull[axis], high));
      diameter += weight * (double) (high - hull[axis]);
    }
    return Math.max(magnitude, regions() * diameter) < 0.99 * ROOM;
  }

  public int dimension() {
    return outline.dimension();
  }

  public int regions() {
    return outline.regions();
  }

  public int vertices() {
    return outline.vertices(0, regions());
  }

  public int vertices(int region) {
    return outline.vertices(region, region + 1);
  }

  /** The boxes of all regions, in the regions' order. */
  public Boxes boxes() {
    return boxes;
  }

  /** Boxes, which may overlap or be flat, whose union is the region. */
  public Boxes boxes(int region) {
    return boxes.slice(firstBoxes[region], firstBoxes[region + 1]);
  }

  /** Where a region's boxes begin in {@link #boxes()}; {@code regions()} gives their end. */
  public int firstBox(int region) {
    return firstBoxes[region];
  }

  /** One box a region: the least that holds it. */
  public Boxes bounds() {
    return bounds;
  }

  /**
   * The edges of a 2D region's parts, as flat boxes, built anew on each call. They lie within the
   * region and cover its boundary. Where parts overlap, edges cross and run through the inside.
   */
  public Boxes edges(int region) {
    return outline.edges(region);
  }

  public Outline outline() {
    return outline;
  }

  /** Whether the integers stand for exactly the coordinates that were written. */
  public boolean exact() {
    return resolution() == 0;
  }

  /** To what the coordinates were rounded or snapped, in the input's units; 0 if exact. */
  public double resolution() {
    return Math.max(blur, unit());
  }

  /** The part of the resolution that rounding is to blame for. */
  public double unit() {
    return isRounded() ? Math.max(scale.toDouble(1), Double.MIN_VALUE) : 0;
  }

  /** Whether rounding may have given the regions another shape than they have as written. */
  public boolean mayHaveMerged() {
    return unmerged != null || (rounding != null && rounding.isOutward() && isRounded());
  }

  /** For an instance fresh from a draft, one that has its shape as written but not its lengths. */
  public Instance unmerged() {
    return unmerged == null || rounding == null
        ? this
        : new Instance(unmerged, rounding.rankedCover(), new Scale(0), 0);
  }

  /** A length in the input's units. */
  public double inputLength(long length) {
    return scale.toDouble(length);
  }

  /** The same as a decimal. */
  public BigDecimal inputDecimal(long length) {
    return BigDecimal.valueOf(length, scale.power());
  }

  /**
   * For an instance fresh from a draft, a region's boxes in the input's coordinates, however many
   * digits those have: box after box, the low corner and then the high one.
   */
  public double[] inputBoxes(int region) {
    Boxes own = rounding == null ? boxes(region) : rounding.rankedBoxes(region);
    int dimension = dimension();
    double[] corners = new double[2 * dimension * own.size()];
    for (int box = 0, at = 0; box < own.size(); box++, at += 2 * dimension) {
      for (int axis = 0; axis < dimension; axis++) {
        corners[at + axis] = inputCoordinate(own.low(box, axis), axis);
        corners[at + dimension + axis] = inputCoordinate(own.high(box, axis), axis);
      }
    }
    return corners;
  }

  /**
   * Takes a rank if the instance is rounded. Only a stop in the middle of a leg can lie between two
   * multiples of a weight.
   */
  private double inputCoordinate(long integer, int axis) {
    return rounding != null
        ? rounding.line((int) integer, axis)
        : costs.isUnit()
            ? scale.toDouble(integer)
            : new Scale(scale.power() - costs.power())
                .toDouble(Math.floorDiv(integer, costs.weight(axis)));
  }

  /**
   * The stops of a shortest tour in the input's coordinates, each in its region as written.
   *
   * @param order for each stop, its region before the instance was spliced; null if it was not
   */
  public double[][] inputStops(IntegerTour tour, int @Nullable [] order) {
    double[][] stops = new double[regions()][];
    for (int stop = 0; stop < stops.length; stop++) {
      if (rounding == null) {
        stops[stop] = new double[dimension()];
        for (int axis = 0; axis < dimension(); axis++) {
          stops[stop][axis] = inputCoordinate(tour.stop(stop, axis), axis);
        }
      } else {
        stops[stop] = rounding.restore(tour, stop, order == null ? stop : order[stop]);
      }
    }
    return stops;
  }

  /** The most units by which rounding may have lengthened a leg, from the shortest as written. */
  public long gainOnALeg() {
    return isRounded() && rounding != null && !rounding.isOutward() ? dimension() : 0;
  }

  /** The most units by which a leg may change when its stops are led back to the input. */
  public long slackOnALeg() {
    return isRounded() ? 2L * dimension() : 0;
  }

  /**
   * An instance that holds only what a short tour can reach, in finer units. Null if that gains
   * nothing.
   *
   * @param shortest the length of a shortest tour here
   * @param written the length of its {@link #inputStops}
   */
  public @Nullable Instance finer(BigDecimal shortest, BigDecimal written) {
    // A tour that lost no digit may well meet the lower bound, once the boxes are rounded outwards.
    boolean provable = shortest.compareTo(written) == 0;
    if (rounding == null || (!provable && rounding.isWithin(Decimals.toDouble(written)))) {
      return null;
    }
    Rounding next = rounding.within(written);
    int gain = next.scale().power() - scale.power();
    if (!next.isWhole() && gain < (provable ? 0 : 1)) {
      return null;
    }
    Cover cover = next.cover();
    return new Instance(
        Outline.of(dimension(), cover), cover, next.scale(), blur, costs, next, null);
  }

  private boolean isRounded() {
    return rounding != null && !rounding.isWhole();
  }

  private static Boxes boundsOf(Boxes boxes, int[] firstBoxes) {
    int regions = firstBoxes.length - 1;
    if (boxes.size() == regions) {
      return boxes;
    }
    int dimension = boxes.dimension();
    long[] corners = new long[2 * dimension * regions];
    for (int region = 0; region < regions; region++) {
      for (int axis = 0; axis < dimension; axis++) {
        long low = ROOM;
        long high = -ROOM;
        for (int box = firstBoxes[region]; box < firstBoxes[region + 1]; box++) {
          low = Costs.min(low, boxes.low(box, axis));
          high = Costs.max(high, boxes.high(box, axis));
        }
        corners[2 * dimension * region + axis] = low;
        corners[2 * dimension * region + dimension + axis] = high;
      }
    }
    return Boxes.of(dimension, corners);
  }
}
