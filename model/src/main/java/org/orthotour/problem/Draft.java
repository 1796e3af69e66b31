package org.orthotour.problem;

import static org.orthotour.problem.InvalidInstanceException.number;

import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;

/**
 * An instance as it is written, in the input's own numbers, before it becomes a {@link Problem}.
 * Readers and generators fill it: a region, its parts, their points.
 *
 * <p>A draft refuses what it cannot hold, with an {@link InvalidInstanceException}, and keeps what
 * it had until then. One thread may {@link #clear} it and use it for row after row.
 */
public final class Draft {
  /** Keeps the length of any tour within the range of a double. */
  private static final double LARGEST_COORDINATE = 1e290;

  private final SizeLimits limits;
  private final IntList firstParts = new IntList();
  private final IntList parts = new IntList();

  /** The bits of each double that lacks some of the digits that were written. */
  private final LongList shortened = new LongList();

  private double[] coordinates = new double[64];
  private int points;
  private int vertices;
  private int dimension = 2;
  private double height;
  private boolean anyWithoutHeight;
  private double snapped;
  private int srid;

  public Draft() {
    this(SizeLimits.DEFAULT);
  }

  public Draft(SizeLimits limits) {
    this.limits = limits;
    clear();
  }

  /** A copy of the given regions, in that sequence, to be changed but not added to. */
  public Draft select(int... regions) {
    Draft copy = new Draft(limits);
    copy.dimension = dimension;
    for (int region : regions) {
      copy.firstParts.add(copy.parts.size());
      for (int part = firstPart(region); part < firstPart(region + 1); part++) {
        int count = firstPoint(part + 1) - firstPoint(part);
        int at = copy.reservePoints(count);
        System.arraycopy(
            coordinates, dimension * firstPoint(part), copy.coordinates, at, dimension * count);
        copy.parts.add(kind(part).pack(copy.points));
        copy.points += count;
      }
    }
    return copy;
  }

  public void clear() {
    firstParts.clear();
    parts.clear();
    points = 0;
    vertices = 0;
    dimension = 2;
    height = Double.NaN;
    anyWithoutHeight = false;
    snapped = 0;
    shortened.clear();
    srid = 0;
  }

  /** Refuses at once an instance that announces too many regions. */
  public void expectRegions(long count) {
    if (regions() + count > limits.regions()) {
      throw tooLarge(limits.regions(), "regions");
    }
  }

  /** Refuses at once a part that announces too many vertices. */
  public void expectVertices(long count) {
    if (vertices + count > limits.vertices()) {
      throw tooLarge(limits.vertices(), "vertices");
    }
  }

  /** Refuses a geometry that lies too deep within collections. */
  public void expectNesting(int depth) {
    if (depth > limits.nesting()) {
      throw tooLarge(limits.nesting(), "levels of nesting");
    }
  }

  /** Refuses a second coordinate system. An SRID of 0 or less names none. */
  public void useSrid(int wanted) {
    if (wanted > 0 && srid > 0 && wanted != srid) {
      throw fault(
          ErrorCode.BAD_COORDINATE,
          "its SRID is %s, after %s before. Transform all regions to one CRS, as ST_Transform does."
              .formatted(wanted, srid));
    }
    srid = wanted > 0 ? wanted : srid;
  }

  /** 0 if no geometry has named one. */
  int srid() {
    return srid;
  }

  public Draft beginRegion() {
    expectRegions(1);
    firstParts.add(parts.size());
    return this;
  }

  /** Begins a ring or a path of the current region. At least one point must follow. */
  public Draft beginPart(Part kind) {
    useDimension(2);
    parts.add(kind.pack(points));
    return this;
  }

  public Draft addPoint(double x, double y) {
    return addPoint(x, y, Double.NaN);
  }

  /** Adds a point whose Z must be the same throughout the instance. NaN stands for no Z. */
  public Draft addPoint(double x, double y, double z) {
    countVertices(1);
    if (Double.isNaN(z) ? !anyWithoutHeight : z != height) {
      noteHeight(z);
    }
    int at = reservePoints(1);
    coordinates[at] = checked(x);
    coordinates[at + 1] = checked(y);
    points++;
    return this;
  }

  /** Adds the points without Z whose x and y take turns in the rest of a buffer. */
  public void addPoints(DoubleBuffer numbers) {
    int count = numbers.remaining() / 2;
    countVertices(count);
    noteHeight(Double.NaN);
    int at = reservePoints(count);
    for (int read = numbers.position(), end = at + 2 * count; at < end; at += 2, read += 2) {
      coordinates[at] = checked(numbers.get(read));
      coordinates[at + 1] = checked(numbers.get(read + 1));
      points++;
    }
  }

  /** Adds a box to the current region: its low corner, then its high corner. */
  public Draft addBox(double... corners) {
    if (corners.length != 4 && corners.length != 6) {
      throw fault(
          ErrorCode.UNREADABLE_GEOMETRY,
          "a box has "
              + corners.length
              + " numbers. Give xmin, ymin, xmax, ymax or xmin, ymin, zmin, xmax, ymax, zmax.");
    }
    useDimension(corners.length / 2);
    countVertices(1 << dimension);
    int at = reservePoints(2);
    for (int axis = 0; axis < dimension; axis++) {
      coordinates[at + axis] = checked(corners[axis]);
      coordinates[at + dimension + axis] = checked(corners[dimension + axis]);
      if (corners[axis] > corners[dimension + axis]) {
        throw fault(
            ErrorCode.BAD_COORDINATE,
            "the box "
                + Arrays.toString(corners)
                + " has a minimum above its maximum. Give the low corner first.");
      }
    }
    parts.add(Part.BOX.pack(points));
    points += 2;
    return this;
  }

  /**
   * The double to add for a coordinate that came as text, a long or a decimal. If the double loses
   * some of its digits, the instance will not be exact.
   */
  public double toCoordinate(BigDecimal written) {
    double value = written.doubleValue();
    if (Double.isFinite(value) && !Decimals.survives(written, value)) {
      shortened.add(Double.doubleToLongBits(value + 0.0));
    }
    return value;
  }

  /** Refuses a draft without regions, or with an empty one. */
  public void requireComplete() {
    if (regions() == 0) {
      throw new InvalidInstanceException(
          ErrorCode.NO_REGIONS, "The instance has no regions. Give it at least one.");
    }
    for (int region = 0; region < regions(); region++) {
      if (firstPart(region) == firstPart(region + 1)) {
        throw InvalidInstanceException.inRegion(
            ErrorCode.EMPTY_REGION,
            region,
            "it is null or empty. Give it a geometry, or remove it.");
      }
    }
  }

  /** The refusal of the current region. */
  public InvalidInstanceException fault(ErrorCode fault, String message) {
    return InvalidInstanceException.inRegion(fault, regions() - 1, message);
  }

  public int dimension() {
    return dimension;
  }

  public int regions() {
    return firstParts.size();
  }

  /** A region's parts run from its first up to the next region's; {@code regions()} is allowed. */
  public int firstPart(int region) {
    return region == firstParts.size() ? parts.size() : firstParts.get(region);
  }

  public Part kind(int part) {
    return Part.kindOf(parts.get(part));
  }

  /** A part's points run from its first up to the next part's; one past the last is allowed. */
  public int firstPoint(int part) {
    return part == parts.size() ? points : Part.firstPointOf(parts.get(part));
  }

  public int points() {
    return points;
  }

  public double coordinate(int point, int axis) {
    return coordinates[dimension * point + axis];
  }

  /** How many coordinates the points have together. */
  public int coordinates() {
    return dimension * points;
  }

  /** One of those, counted point after point. */
  public double coordinate(int at) {
    return coordinates[at];
  }

  /** Whether each part of a region is a single point. */
  public boolean isFinite(int region) {
    for (int part = firstPart(region); part < firstPart(region + 1); part++) {
      for (int at = dimension * (firstPoint(part) + 1);
          at < dimension * firstPoint(part + 1);
          at++) {
        if (coordinates[at] != coordinates[at - dimension]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether an edge of a part is not parallel to an axis. */
  public boolean isSlanted(int part) {
    int first = firstPoint(part);
    int last = kind(part) == Part.BOX ? first : firstPoint(part + 1) - 1;
    for (int from = kind(part).isRing() ? last : first, to = first; to <= last; from = to++) {
      if (coordinate(from, 0) != coordinate(to, 0) && coordinate(from, 1) != coordinate(to, 1)) {
        return true;
      }
    }
    return false;
  }

  void move(int point, int axis, double value) {
    coordinates[dimension * point + axis] = value;
  }

  /** How far a coordinate may be from what was written; 0 if none has moved. */
  public double blur() {
    return blurAmong(coordinate -> true);
  }

  /** The same where lost digits count only in some coordinates. */
  public double blurAmong(DoublePredicate counts) {
    double blur = snapped;
    for (int i = 0; i < shortened.size(); i++) {
      double value = Double.longBitsToDouble(shortened.get(i));
      blur = counts.test(value) ? Math.max(blur, Math.ulp(value)) : blur;
    }
    return blur;
  }

  public boolean hasLostDigits() {
    return shortened.size() > 0;
  }

  void blur(double distance) {
    snapped = Math.max(snapped, distance);
  }

  private void countVertices(int count) {
    expectVertices(count);
    vertices += count;
  }

  private int reservePoints(int count) {
    int at = dimension * points;
    if (at + dimension * count > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, at + Math.max(at >> 1, dimension * count));
    }
    return at;
  }

  private double checked(double coordinate) {
    if (!(Math.abs(coordinate) <= LARGEST_COORDINATE)) {
      throw fault(
          ErrorCode.BAD_COORDINATE,
          "a coordinate is " + number(coordinate) + ". Use numbers between -1e290 and 1e290.");
    }
    return coordinate + 0.0; // -0.0 becomes 0.0
  }

  private void useDimension(int wanted) {
    if (wanted != dimension && points > 0) {
      throw fault(
          ErrorCode.MIXED_DIMENSIONS,
          "a " + wanted + "D part follows " + dimension + "D ones. Use one dimension throughout.");
    }
    dimension = wanted;
  }

  private void noteHeight(double z) {
    if (Double.isNaN(z)) {
      anyWithoutHeight = true;
    } else if (Double.isNaN(height)) {
      height = z;
    } else {
      throw fault(
          ErrorCode.UNSUPPORTED_GEOMETRY,
          "Z is %s here and %s before. Drop Z, or give 3D regions as boxes."
              .formatted(number(z), number(height)));
    }
    // GIS tools write Z = 0 for "no Z", so only another height contradicts points that have none.
    if (anyWithoutHeight && Math.abs(height) > 0) {
      throw fault(
          ErrorCode.MIXED_DIMENSIONS,
          "some points have Z = " + number(height) + " and some have no Z. Drop Z everywhere.");
    }
  }

  private InvalidInstanceException tooLarge(int limit, String what) {
    return new InvalidInstanceException(
        ErrorCode.TOO_LARGE,
        "The instance has more than " + limit + " " + what + ". Simplify it, or raise the limit.");
  }
}
