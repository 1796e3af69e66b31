package org.orthotour.codec;

import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.geometry.InvalidInstanceException;

/** The simple-feature types that can be regions, under their WKT names and WKB codes. */
enum GeometryType {
  POINT(1),
  LINESTRING(2),
  POLYGON(3),
  MULTIPOINT(4),
  MULTILINESTRING(5),
  MULTIPOLYGON(6),
  GEOMETRYCOLLECTION(7);

  /** The codes above ours, up to this one, are curves, surfaces and triangles. */
  static final int LAST_STANDARD_CODE = 17;

  private static final GeometryType[] ALL = values();

  final int code;

  GeometryType(int code) {
    this.code = code;
  }

  static GeometryType ofCode(int code, Draft draft) {
    if (code > ALL.length) {
      throw unsupported("WKB type " + code, draft);
    }
    return ALL[code - 1];
  }

  static InvalidInstanceException unsupported(String type, Draft draft) {
    return draft.fault(
        Fault.UNSUPPORTED_GEOMETRY,
        type + " is a curve or a surface. Convert it to points, lines and polygons.");
  }
}
