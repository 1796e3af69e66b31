package org.orthotour.codec;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.geometry.InvalidInstanceException;
import org.orthotour.geometry.Part;

/**
 * Reads well-known binary, ISO or extended and in either byte order, straight into a draft.
 *
 * <p>JTS's reader makes an object a coordinate and follows nesting without a limit; it serves as
 * this one's oracle in the tests.
 */
public final class WkbReader {
  private static final int EXTENDED_Z = 0x80000000;
  private static final int EXTENDED_M = 0x40000000;
  private static final int EXTENDED_SRID = 0x20000000;

  private final ByteBuffer bytes;
  private final Draft draft;
  private boolean hasZ;
  private int pointBytes;

  private WkbReader(ByteBuffer bytes, Draft draft) {
    this.bytes = bytes;
    this.draft = draft;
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
    try {
      reader.geometry(1);
    } catch (BufferUnderflowException e) {
      throw reader.unreadable("it is cut short");
    }
    if (wkb.hasRemaining()) {
      throw reader.unreadable(wkb.remaining() + " bytes follow its end");
    }
  }

  private void geometry(int depth) {
    draft.expectNesting(depth);
    switch (header()) {
      case POINT -> point();
      case LINESTRING -> points(Part.PATH);
      case POLYGON -> polygon();
      case MULTIPOINT, MULTILINESTRING, MULTIPOLYGON, GEOMETRYCOLLECTION -> {
        for (int members = count(5); members > 0; members--) {
          geometry(depth + 1);
        }
      }
    }
  }

  private GeometryType header() {
    byte order = bytes.get();
    if (order != 0 && order != 1) {
      throw unreadable("its byte order is marked " + order + ", not 0 or 1");
    }
    bytes.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int flags = bytes.getInt();
    int iso = flags & ~(EXTENDED_Z | EXTENDED_M | EXTENDED_SRID);
    if (iso >= 4000 || iso % 1000 == 0 || iso % 1000 > GeometryType.LAST_STANDARD_CODE) {
      throw unreadable(iso + " is no geometry type");
    }
    if ((flags & EXTENDED_SRID) != 0) {
      bytes.getInt();
    }
    hasZ = (flags & EXTENDED_Z) != 0 || iso / 1000 % 2 == 1;
    boolean hasM = (flags & EXTENDED_M) != 0 || iso >= 2000;
    pointBytes = Double.BYTES * (2 + (hasZ ? 1 : 0) + (hasM ? 1 : 0));
    return GeometryType.ofCode(iso % 1000, draft);
  }

  private void point() {
    int at = bytes.position();
    require(1, pointBytes);
    if (Double.isNaN(bytes.getDouble(at)) && Double.isNaN(bytes.getDouble(at + Double.BYTES))) {
      bytes.position(at + pointBytes); // WKB's way to write POINT EMPTY
    } else {
      addPoints(Part.PATH, 1);
    }
  }

  private void polygon() {
    int rings = count(Integer.BYTES);
    boolean hasShell = rings > 0 && points(Part.SHELL);
    for (int ring = 1; ring < rings; ring++) {
      if (points(Part.HOLE) && !hasShell) {
        throw unreadable("a polygon has a hole but no shell");
      }
    }
  }

  /** Reads a counted run of points, and tells whether it had any. */
  private boolean points(Part kind) {
    int count = count(pointBytes);
    if (count > 0) {
      addPoints(kind, count);
    }
    return count > 0;
  }

  private void addPoints(Part kind, int count) {
    draft.expectVertices(count);
    draft.beginPart(kind);
    int end = bytes.position() + count * pointBytes;
    for (int at = bytes.position(); at < end; at += pointBytes) {
      double z = hasZ ? bytes.getDouble(at + 2 * Double.BYTES) : Double.NaN;
      draft.addPoint(bytes.getDouble(at), bytes.getDouble(at + Double.BYTES), z);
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
        Fault.UNREADABLE_GEOMETRY, "this is not whole WKB: " + why + ". Export it again.");
  }
}
