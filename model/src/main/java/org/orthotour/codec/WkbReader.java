package org.orthotour.codec;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Part;

/**
 * Reads well-known binary, ISO or extended and in either byte order, straight into a draft. It may
 * follow the header that GeoPackage or MySQL puts before it.
 *
 * <p>JTS's reader makes an object a coordinate and follows nesting without a limit; it serves as
 * this one's oracle in the tests.
 */
public final class WkbReader {
  private static final int EXTENDED_Z = 0x80000000;
  private static final int EXTENDED_M = 0x40000000;
  private static final int EXTENDED_SRID = 0x20000000;

  /** A member of a collection has at least its byte order and its type. */
  private static final int LEAST_MEMBER = 5;

  /** Sedona's bytes begin with a type and flags, an SRID, and a count. */
  private static final int SEDONA_HEADER = 8;

  private static final int[] ENVELOPE_DOUBLES = {0, 4, 6, 6, 8};
  private static final int GEOPACKAGE_EXTENDED = 0x20;
  private static final int LEAST_MYSQL = 13;
  private static final int PLAIN_POINT = 21;

  private final ByteBuffer bytes;
  private final Draft draft;
  private boolean hasZ;
  private int pointBytes;

  private WkbReader(ByteBuffer bytes, Draft draft) {
    this.bytes = bytes;
    this.draft = draft;
  }

  /** Whether bytes are a geometry's text, as some writers of Parquet store it. */
  public static boolean isText(byte[] bytes) {
    if (bytes.length == 0 || (bytes[0] >= 0 && bytes[0] <= 1)) {
      return false;
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    return bytes[0] > 1 && !isGeoPackages(buffer) && !isMySqls(buffer) && !isSedonas(buffer);
  }

  /** Adds a geometry's parts to the draft's current region. No bytes add nothing. */
  public static void read(byte[] wkb, Draft draft) {
    read(ByteBuffer.wrap(wkb), draft);
  }

  /** The same for a buffer's remaining bytes. It changes the buffer's position and byte order. */
  public static void read(ByteBuffer wkb, Draft draft) {
    if (!wkb.hasRemaining()) {
      return;
    }
    WkbReader reader = new WkbReader(wkb, draft);
    boolean hasHeader = isGeoPackages(wkb) || isMySqls(wkb);
    if (!hasHeader && isSedonas(wkb)) {
      throw draft.fault(
          ErrorCode.UNREADABLE_GEOMETRY,
          "these are Apache Sedona's own bytes, not WKB. Save the column through ST_AsBinary, or"
              + " as GeoParquet.");
    }
    try {
      if (hasHeader) {
        reader.skipHeader();
      }
      reader.geometry(1);
    } catch (BufferUnderflowException e) {
      throw reader.unreadable("it is cut short");
    }
    if (wkb.hasRemaining()) {
      throw reader.unreadable(wkb.remaining() + " bytes follow its end");
    }
  }

  /** The letters GP, and the version 0. */
  private static boolean isGeoPackages(ByteBuffer bytes) {
    int at = bytes.position();
    return bytes.remaining() > 3
        && bytes.get(at) == 'G'
        && bytes.get(at + 1) == 'P'
        && bytes.get(at + 2) == 0;
  }

  /**
   * An SRID and then WKB, both little-endian. Plain WKB begins like that only as a big-endian point
   * whose x is below 1e-270, and that of two coordinates is too short.
   */
  private static boolean isMySqls(ByteBuffer bytes) {
    int at = bytes.position();
    return bytes.remaining() >= LEAST_MYSQL
        && bytes.remaining() != PLAIN_POINT
        && bytes.get(at + 4) == 1
        && bytes.get(at + 5) >= 1
        && bytes.get(at + 5) <= 7
        && (bytes.get(at + 3) | bytes.get(at + 6) | bytes.get(at + 7) | bytes.get(at + 8)) == 0;
  }

  /** GeoPackage's flags give the byte order of its SRID, and the size of an envelope after that. */
  private void skipHeader() {
    int flags = isGeoPackages(bytes) ? bytes.order(ByteOrder.BIG_ENDIAN).getInt() : 1;
    int envelope = (flags >> 1) & 7;
    if (envelope >= ENVELOPE_DOUBLES.length || (flags & GEOPACKAGE_EXTENDED) != 0) {
      throw unreadable("it has the header of a GeoPackage, but of an extension");
    }
    draft.useSrid(
        bytes.order((flags & 1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt());
    require(ENVELOPE_DOUBLES[envelope], Double.BYTES);
    bytes.position(bytes.position() + ENVELOPE_DOUBLES[envelope] * Double.BYTES);
  }

  /** The first byte has a WKB type in its upper half, and the count is small, as no text is. */
  private static boolean isSedonas(ByteBuffer bytes) {
    int at = bytes.position();
    int first = bytes.get(at);
    if (first < 0x10 || (first & 0x0e) == 0 || (first & 0x0e) > 8) {
      return false;
    }
    return bytes.remaining() >= SEDONA_HEADER && bytes.get(at + SEDONA_HEADER - 1) == 0;
  }

  private void geometry(int depth) {
    GeometryType type = header(depth);
    switch (type) {
      case POINT -> point();
      case LINESTRING, CIRCULARSTRING, COMPOUNDCURVE -> curve(type, Part.PATH, depth);
      case POLYGON, TRIANGLE, CURVEPOLYGON -> polygon(type == GeometryType.CURVEPOLYGON, depth);
      default -> {
        for (int members = count(LEAST_MEMBER); members > 0; members--) {
          geometry(depth + 1);
        }
      }
    }
  }

  private GeometryType header(int depth) {
    draft.expectNesting(depth);
    byte order = bytes.get();
    if (order != 0 && order != 1) {
      throw unreadable("its byte order is marked " + order + ", not 0 or 1");
    }
    bytes.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int flags = bytes.getInt();
    int iso = flags & ~(EXTENDED_Z | EXTENDED_M | EXTENDED_SRID);
    GeometryType type = GeometryType.ofCode(iso % 1000);
    if (iso >= 4000 || type == null) {
      throw unreadable(iso + " is no geometry type");
    }
    if ((flags & EXTENDED_SRID) != 0) {
      draft.useSrid(bytes.getInt());
    }
    hasZ = (flags & EXTENDED_Z) != 0 || iso / 1000 % 2 == 1;
    boolean hasM = (flags & EXTENDED_M) != 0 || iso >= 2000;
    pointBytes = Double.BYTES * (2 + (hasZ ? 1 : 0) + (hasM ? 1 : 0));
    return type;
  }

  private void point() {
    int at = bytes.position();
    require(1, pointBytes);
    if (Double.isNaN(bytes.getDouble(at)) && Double.isNaN(bytes.getDouble(at + Double.BYTES))) {
      bytes.position(at + pointBytes); // WKB's way to write POINT EMPTY
    } else {
      draft.beginPart(Part.PATH);
      addPoints(1);
    }
  }

  /** A curve polygon's rings each say what type they are. */
  private void polygon(boolean typed, int depth) {
    int rings = count(Integer.BYTES);
    boolean hasShell = false;
    for (int ring = 0; ring < rings; ring++) {
      GeometryType type = typed ? header(depth + 1) : GeometryType.LINESTRING;
      boolean hasPoints = curve(type, ring == 0 ? Part.SHELL : Part.HOLE, depth + 1);
      hasShell |= ring == 0 && hasPoints;
      if (hasPoints && !hasShell) {
        throw unreadable("a polygon has a hole but no shell");
      }
    }
  }

  /** Reads a ring or a path, and tells whether it had any points. */
  private boolean curve(GeometryType type, Part kind, int depth) {
    Curve curve = new Curve(draft, kind);
    if (type == GeometryType.COMPOUNDCURVE) {
      for (int pieces = count(LEAST_MEMBER); pieces > 0; pieces--) {
        piece(header(depth + 1), curve);
      }
    } else {
      piece(type, curve);
    }
    return !curve.isEmpty();
  }

  private void piece(GeometryType type, Curve curve) {
    if (!type.isPiece()) {
      throw unreadable("a " + type + " stands in place of a line");
    }
    int count = count(pointBytes);
    if (count > 0) {
      draft.expectVertices(count);
      curve.beginPiece();
      addPoints(count);
      curve.endPiece(type);
    }
  }

  private void addPoints(int count) {
    int end = bytes.position() + count * pointBytes;
    if (pointBytes == 2 * Double.BYTES) {
      draft.addPoints(bytes.asDoubleBuffer().limit(2 * count));
    } else {
      for (int at = bytes.position(); at < end; at += pointBytes) {
        double z = hasZ ? bytes.getDouble(at + 2 * Double.BYTES) : Double.NaN;
        draft.addPoint(bytes.getDouble(at), bytes.getDouble(at + Double.BYTES), z);
      }
    }
    bytes.position(end);
  }

  private int count(int leastBytesEach) {
    int count = bytes.getInt();
    require(Integer.toUnsignedLong(count), leastBytesEach);
    return count;
  }

  private void require(long count, int bytesEach) {
    if (count * bytesEach > bytes.remaining()) {
      throw unreadable("it announces " + count + " items in " + bytes.remaining() + " bytes");
    }
  }

  private InvalidInstanceException unreadable(String why) {
    return draft.fault(
        ErrorCode.UNREADABLE_GEOMETRY, "this is not whole WKB: " + why + ". Export it again.");
  }
}
