package org.orthotour.job.layout.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateNamesTest {
  @ParameterizedTest
  @CsvSource({
    "xmin xmax ymin ymax, xmin ymin xmax ymax",
    "ymax xmax ymin xmin, xmin ymin xmax ymax",
    "x1 x2 y1 y2, x1 y1 x2 y2",
    "bboxMinX bboxMaxX bboxMinY bboxMaxY, bboxMinX bboxMinY bboxMaxX bboxMaxY",
    "west east south north, west south east north",
    "left right top bottom, left top right bottom",
    "min_lat max_lat min_lon max_lon, min_lon min_lat max_lon max_lat",
    "llx urx lly ury, llx lly urx ury",
    "x0 x1 y0 y1 z0 z1, x0 y0 z0 x1 y1 z1",
    "xmin zmin xmax zmax, xmin zmin xmax zmax",
    "a b c d, a b c d",
    "l b r t, l b r t",
    "y x, x y",
    "lat lon, lat lon",
    "east north height, east north height"
  })
  void namesWinOverPositions(String given, String arranged) throws Corners.Unclear {
    assertThat(CoordinateNames.arrange(List.of(given.split(" "))))
        .containsExactly(arranged.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x y w h",
        "left top width height",
        "cx cy size_x size_y",
        "x y dx dy",
        "cx cy hx hy",
        "x y r",
        "x y z l w h",
        "x y z m",
        "xmin xmax",
        "minA maxA minB maxB"
      })
  void whatIsNoPointOrBoxIsRefused(String given) {
    assertThatThrownBy(() -> CoordinateNames.arrange(List.of(given.split(" "))))
        .isInstanceOf(Corners.Unclear.class);
  }
}
