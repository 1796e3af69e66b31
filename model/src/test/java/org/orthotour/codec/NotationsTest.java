package org.orthotour.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.testing.Tours;

/** What JTS does not read: PostGIS's boxes, curves and surfaces, and Sedona's bytes. */
class NotationsTest {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
  private static final String FRAME = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BOX(0 0,4 4) | " + SQUARE,
        "SRID=25832;box2d ( 0 0 , 4e0 4.0 ) | " + SQUARE,
        "CURVEPOLYGON((0 0,4 0,4 4,0 4,0 0)) | " + SQUARE,
        "CurvePolygon Z (CompoundCurve Z ((0 0 7, 4 0 7), CircularString Z (4 0 7, 4 1 7, 4 4 7),"
            + " LineString Z (4 4 7, 0 4 7, 0 0 7))) | "
            + SQUARE,
        "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE((0 0,4 0,4 4),(4 4,0 4,0 0)),(1 1,2 1,2 2,1 2)),"
            + " EMPTY) | "
            + FRAME,
        "MULTISURFACE(((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2))) | " + FRAME,
        "POLYHEDRALSURFACE M (((0 0 1, 4 0 2, 4 4 3, 0 4 4, 0 0 1))) | " + SQUARE,
        "MULTICURVE((0 0,0 1),COMPOUNDCURVE((2 2,3 2),(3 2,3 5)),COMPOUNDCURVE EMPTY)"
            + " | MULTILINESTRING ((0 0, 0 1), (2 2, 3 2, 3 5))"
      })
  void straightCurvesAndBoxesAreTheirPlainTwins(String notation, String plain) {
    assertSame(notation, plain);
  }

  @Test
  void soAreTheyInWkb() {
    String bottom = line(2, 0, 0, 4, 0);
    String right = line(8, 4, 0, 4, 1, 4, 4);
    String shell = members(9, bottom, right, line(2, 4, 4, 0, 4, 0, 0));
    String hole = line(2, 1, 1, 2, 1, 2, 2, 1, 2);
    assertSame(members(12, members(10, shell, hole)), FRAME);
    assertSame(members(11, members(9, bottom, right)), "LINESTRING (0 0, 4 0, 4 4)");
    assertSame(members(15, members(3, hole.substring(10))), "BOX(1 1,2 2)");
    assertRefused(members(10, line(8, 0, 0, 1, 0, 0, 0)), "unsupported_geometry", "curved");
    assertRefused(members(9, bottom, hole), "unreadable_geometry", "does not begin");
    assertRefused(members(10, members(3)), "unreadable_geometry", "POLYGON");
    assertRefused(members(10, line(2), hole), "unreadable_geometry", "no shell");
  }

  @Test
  void aBoxWithThreeCoordinatesIsSolid() {
    Draft draft = new Draft().beginRegion().addBox(1, 2, 3, 4, 5, 6.5);
    assertThat(Tours.instance("BOX3D(1 2 3,4 5 6.5)").boxes())
        .usingRecursiveComparison()
        .isEqualTo(Instance.of(draft).boxes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CIRCULARSTRING (0 0, 2 0, 0 0)                           | unsupported_geometry | curved
          CIRCULARSTRING (0 0, 1 0, 2 0, 3 0)                      | unsupported_geometry | curved
          CURVEPOLYGON (COMPOUNDCURVE ((0 0, 2 0), CIRCULARSTRING (2 0, 1 1, 0 0))) | unsupported_geometry | curved
          COMPOUNDCURVE ((0 0, 2 0), (3 0, 4 0))                   | unreadable_geometry  | does not begin
          COMPOUNDCURVE (POINT (0 0))                              | unreadable_geometry  | a line
          TIN (((0 0, 1 0, 0 1, 0 0)))                             | not_orthogonal       | (1 0)
          BOX(0 0,1)                                               | unreadable_geometry  | a number
          BOX3D(0 0 0,1 1)                                         | unreadable_geometry  | a number
          BOX(2 0,1 1)                                             | bad_coordinate       | minimum
          SRID=2263;POINT (0 0)                                    | bad_coordinate       | 2263, after 25832
          0020000001000008D700000000000000000000000000000000       | bad_coordinate       | 2263, after 25832
          """)
  void refusalsNameTheCause(String notation, String code, String hint) {
    assertRefused(notation, code, hint);
  }

  /**
   * An empty point, a multipolygon with an SRID, and a collection, whose first bytes are letters.
   */
  @ParameterizedTest
  @ValueSource(strings = {"1200000000000000", "630064E805000000", "7200000001000000"})
  void sedonasBytesAreRefusedWithTheCure(String hex) {
    assertRefused(hex, "unreadable_geometry", "ST_AsBinary");
    assertThat(WkbReader.isText(HexFormat.of().parseHex(hex))).isFalse();
    assertThat(WkbReader.isText("box(0 0,1 1)".getBytes(UTF_8))).isTrue();
  }

  private static void assertSame(String notation, String plain) {
    assertThat(Tours.instance(notation).boxes())
        .usingRecursiveComparison()
        .isEqualTo(Tours.instance(plain).boxes());
  }

  private static void assertRefused(String notation, String code, String hint) {
    assertThatExceptionOfType(InvalidInstanceException.class)
        .isThrownBy(() -> Tours.instance("SRID=25832;POINT (0 0)", "SRID=0;POINT (0 0)", notation))
        .withMessageContaining(hint)
        .satisfies(e -> assertThat(e.fault().code()).isEqualTo(code));
  }

  private static String line(int type, double... coordinates) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * coordinates.length);
    bytes.asDoubleBuffer().put(coordinates);
    return "00%08x%08x".formatted(type, coordinates.length / 2)
        + HexFormat.of().formatHex(bytes.array());
  }

  private static String members(int type, String... members) {
    return "00%08x%08x".formatted(type, members.length) + String.join("", members);
  }
}
