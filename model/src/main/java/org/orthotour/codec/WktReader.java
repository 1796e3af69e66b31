package org.orthotour.codec;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.Part;

/**
 * Reads a geometry given as text into a draft: WKT, EWKT, a box as PostGIS prints it, or WKB in
 * hexadecimal.
 *
 * <p>JTS's reader ignores whatever follows a geometry, follows nesting without a limit, and does
 * not tell when a number loses digits; it serves as this one's oracle in the tests.
 */
public final class WktReader {
  private static final Pattern HEX = Pattern.compile("(?:\\\\x|0[xX])?+(\\p{XDigit}++)");
  private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*(-?\\d{1,9})\\s*;");

  private final Tokens tokens;
  private final Draft draft;

  /** Whether a third number, with no fourth after it, is M rather than Z. */
  private boolean measured;

  private WktReader(Tokens tokens, Draft draft) {
    this.tokens = tokens;
    this.draft = draft;
  }

  /** Adds a geometry's parts to the draft's current region. Blank text adds nothing. */
  public static void read(String text, Draft draft) {
    String geometry = text.strip();
    if (geometry.isEmpty()) {
      return;
    }
    Matcher hex = HEX.matcher(geometry);
    if (hex.matches()) {
      readHex(geometry, hex.start(1), draft);
      return;
    }
    Matcher srid = SRID.matcher(geometry);
    boolean hasSrid = srid.lookingAt();
    if (hasSrid) {
      draft.useSrid(Integer.parseInt(srid.group(1)));
    }
    Tokens tokens = new Tokens(geometry, hasSrid ? srid.end() : 0, draft);
    WktReader reader = new WktReader(tokens, draft);
    if (tokens.accept("BOX3D") || tokens.accept("BOX2D") || tokens.accept("BOX")) {
      reader.box();
    } else {
      reader.geometry(1);
    }
    tokens.expectEnd();
  }

  private static void readHex(String text, int from, Draft draft) {
    if ((text.length() - from) % 2 != 0) {
      throw draft.fault(
          ErrorCode.UNREADABLE_GEOMETRY,
          "this hex WKB has an odd number of digits. Check that the cell was not cut short.");
    }
    WkbReader.read(HexFormat.of().parseHex(text, from, text.length()), draft);
  }

  /** Two corners of two or of three coordinates each. */
  private void box() {
    tokens.expect('(');
    double[] corners = new double[6];
    int dimension = 0;
    while (dimension < 2 || (dimension < 3 && seesNumber())) {
      corners[dimension++] = tokens.coordinate();
    }
    tokens.expect(',');
    for (int axis = 0; axis < dimension; axis++) {
      corners[dimension + axis] = tokens.coordinate();
    }
    tokens.expect(')');
    draft.addBox(Arrays.copyOf(corners, 2 * dimension));
  }

  private void geometry(int depth) {
    geometry(type(depth), depth);
  }

  private void geometry(GeometryType type, int depth) {
    switch (type) {
      case POINT -> point();
      case LINESTRING, CIRCULARSTRING, COMPOUNDCURVE -> curve(type, Part.PATH, depth);
      case POLYGON, TRIANGLE, CURVEPOLYGON -> polygon(depth);
      case MULTIPOINT -> list(this::multiPointMember);
      case MULTILINESTRING, MULTICURVE ->
          list(() -> curve(typeOr(GeometryType.LINESTRING, depth + 1), Part.PATH, depth + 1));
      case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN ->
          list(() -> geometry(typeOr(GeometryType.POLYGON, depth + 1), depth + 1));
      case GEOMETRYCOLLECTION -> list(() -> geometry(depth + 1));
    }
  }

  /** A member's type, which it need not name if it is the usual one. */
  private GeometryType typeOr(GeometryType usual, int depth) {
    return seesUnnamed() ? usual : type(depth);
  }

  private boolean seesUnnamed() {
    return tokens.sees('(') || tokens.sees('E') || tokens.sees('e');
  }

  /** Reads a type's name and its Z or M tag, which EWKT joins to the name. */
  private GeometryType type(int depth) {
    draft.expectNesting(depth);
    String word = tokens.word().toUpperCase(Locale.ROOT).replace("LINEARRING", "LINESTRING");
    for (GeometryType type : GeometryType.values()) {
      String tag = word.startsWith(type.name()) ? word.substring(type.name().length()) : "?";
      if (tag.isEmpty()) {
        measured = !tokens.accept("ZM") && !tokens.accept("Z") && tokens.accept("M");
        return type;
      }
      if (tag.equals("Z") || tag.equals("M") || tag.equals("ZM")) {
        measured = tag.equals("M");
        return type;
      }
    }
    throw tokens.unexpected("a geometry type such as POLYGON", word.length());
  }

  private void point() {
    if (!tokens.accept("EMPTY")) {
      tokens.expect('(');
      draft.beginPart(Part.PATH);
      coordinates();
      tokens.expect(')');
    }
  }

  private void multiPointMember() {
    if (seesUnnamed()) {
      point();
    } else {
      draft.beginPart(Part.PATH);
      coordinates();
    }
  }

  private void polygon(int depth) {
    if (tokens.accept("EMPTY")) {
      return;
    }
    tokens.expect('(');
    boolean hasShell = ring(Part.SHELL, depth + 1);
    while (hasShell && tokens.accept(',')) {
      ring(Part.HOLE, depth + 1);
    }
    tokens.expect(')');
  }

  private boolean ring(Part kind, int depth) {
    return curve(typeOr(GeometryType.LINESTRING, depth), kind, depth);
  }

  /** Reads a ring or a path, and tells whether it had any points. */
  private boolean curve(GeometryType type, Part kind, int depth) {
    Curve curve = new Curve(draft, kind);
    if (type == GeometryType.COMPOUNDCURVE) {
      list(() -> piece(typeOr(GeometryType.LINESTRING, depth + 1), curve));
    } else {
      piece(type, curve);
    }
    return !curve.isEmpty();
  }

  private void piece(GeometryType type, Curve curve) {
    if (!type.isPiece()) {
      throw tokens.unexpected("a line in place of the " + type, 0);
    }
    if (!tokens.accept("EMPTY")) {
      curve.beginPiece();
      list(this::coordinates);
      curve.endPiece(type);
    }
  }

  private void list(Runnable member) {
    if (!tokens.accept("EMPTY")) {
      tokens.expect('(');
      do {
        member.run();
      } while (tokens.accept(','));
      tokens.expect(')');
    }
  }

  private void coordinates() {
    double x = tokens.coordinate();
    double y = tokens.coordinate();
    double third = seesNumber() ? tokens.ordinate() : Double.NaN;
    if (seesNumber()) {
      tokens.ordinate();
    }
    draft.addPoint(x, y, measured ? Double.NaN : third);
  }

  private boolean seesNumber() {
    return !tokens.sees(',') && !tokens.sees(')');
  }
}
