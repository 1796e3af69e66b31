package org.orthotour.codec;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.geometry.InvalidInstanceException;
import org.orthotour.geometry.Part;

/**
 * Reads a geometry given as text into a draft: WKT, EWKT, or WKB in hexadecimal.
 *
 * <p>JTS's reader ignores whatever follows a geometry, follows nesting without a limit, and does
 * not tell when a number loses digits; it serves as this one's oracle in the tests.
 */
public final class WktReader {
  private static final Pattern HEX = Pattern.compile("(?:\\\\x|0[xX])?+(\\p{XDigit}++)");
  private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*-?\\d+\\s*;");
  private static final Pattern CURVED =
      Pattern.compile("CIRCULARSTRING.*|\\w*(CURVE|SURFACE)\\w*|(TIN|TRIANGLE)Z?M?");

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
    Tokens tokens = new Tokens(geometry, srid.lookingAt() ? srid.end() : 0, draft);
    new WktReader(tokens, draft).geometry(1);
    tokens.expectEnd();
  }

  private static void readHex(String text, int from, Draft draft) {
    if ((text.length() - from) % 2 != 0) {
      throw draft.fault(
          Fault.UNREADABLE_GEOMETRY,
          "this hex WKB has an odd number of digits. Check that the cell was not cut short.");
    }
    WkbReader.read(HexFormat.of().parseHex(text, from, text.length()), draft);
  }

  private void geometry(int depth) {
    draft.expectNesting(depth);
    switch (type()) {
      case POINT -> point();
      case LINESTRING -> points(Part.PATH);
      case POLYGON -> polygon();
      case MULTIPOINT -> list(this::multiPointMember);
      case MULTILINESTRING -> list(() -> points(Part.PATH));
      case MULTIPOLYGON -> list(this::polygon);
      case GEOMETRYCOLLECTION -> list(() -> geometry(depth + 1));
    }
  }

  /** Reads a type's name and its Z or M tag, which EWKT joins to the name. */
  private GeometryType type() {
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
    throw unknownType(word);
  }

  private InvalidInstanceException unknownType(String word) {
    return CURVED.matcher(word).matches()
        ? GeometryType.unsupported(word, draft)
        : tokens.unexpected("a geometry type such as POLYGON", word.length());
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
    if (tokens.sees('(') || tokens.sees('E') || tokens.sees('e')) {
      point();
    } else {
      draft.beginPart(Part.PATH);
      coordinates();
    }
  }

  private void polygon() {
    if (tokens.accept("EMPTY")) {
      return;
    }
    tokens.expect('(');
    boolean hasShell = points(Part.SHELL);
    while (hasShell && tokens.accept(',')) {
      points(Part.HOLE);
    }
    tokens.expect(')');
  }

  /** Reads a list of points, and tells whether it had any. */
  private boolean points(Part kind) {
    if (tokens.accept("EMPTY")) {
      return false;
    }
    draft.beginPart(kind);
    list(this::coordinates);
    return true;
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
