package org.orthotour.job.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tiles that show one region each, with its stop and the legs that meet there. They are for regions
 * that the overview does not show well: those too small to see, and those that lie in a heap.
 */
final class CloseUps {
  /** A region of fewer pixels than this has no shape that can be made out. */
  static final double SMALL = 24;

  private static final double LEAST_TILE = 112;
  private static final double GAP = 8;
  private static final double MARGIN = 16;
  private static final double CAPTION = 22;
  private static final double HEADING = 26;

  /** Regions lie in a heap if the bounds of their parts would cover the whole this many times. */
  private static final double HEAP = 1.2;

  private final Scene scene;
  private final List<Extent> extents;
  private final List<double[]> rival;
  private final List<Integer> shown;
  private final int wanted;
  private final int columns;
  private final double tile;

  CloseUps(Scene scene, List<Extent> extents, View overview, int mostRows, List<double[]> rival) {
    this.rival = rival;
    this.scene = scene;
    this.extents = extents;
    boolean heaped = isHeaped(overview);
    List<Integer> unclear =
        IntStream.range(0, scene.dimension() == 2 ? extents.size() : 0)
            .filter(region -> extents.get(region).longestSide() > 0)
            .filter(region -> heaped || isSmall(region, overview))
            .boxed()
            .toList();
    wanted = unclear.size();
    columns = Math.min(heaped ? 4 : 6, (int) (overview.width() / LEAST_TILE));
    tile = (overview.width() + GAP) / columns - GAP;
    shown =
        unclear.stream()
            .sorted(Comparator.comparing(region -> !isAtFault(region)))
            .limit((long) columns * mostRows)
            .sorted()
            .toList();
  }

  double height() {
    int rows = (shown.size() + columns - 1) / columns;
    return rows == 0 ? 0 : HEADING + rows * (tile + CAPTION + GAP);
  }

  void draw(Svg svg, double left, double top) {
    if (shown.isEmpty()) {
      return;
    }
    String part = shown.size() < wanted ? " (" + shown.size() + " of " + wanted + ")" : "";
    svg.text("note", left, top + 16, "Regions one by one, each at its own scale" + part);
    for (int i = 0; i < shown.size(); i++) {
      int row = i / columns;
      double x = left + i % columns * (tile + GAP);
      drawTile(svg, shown.get(i), x, top + HEADING + row * (tile + CAPTION + GAP));
    }
  }

  private void drawTile(Svg svg, int region, double x, double y) {
    Extent extent = extents.get(region);
    double scale = View.scale(extent.longestSide(), tile - 2 * MARGIN);
    Pen pen = new Pen(svg, new View(0, 1, tile, tile, extent.middle(), scale));
    svg.open("svg", "class", "close-up", "x", x, "y", y, "width", tile, "height", tile);
    svg.add("rect", "class", "panel", "width", tile, "height", tile, "rx", 6);
    pen.floor(scene.floor());
    pen.region(region, scene.regions().get(region));
    pen.rival(rival, scene.rivalPath(rival), false);
    if (!scene.stops().isEmpty()) {
      pen.path(scene.pathThrough(region), false);
      pen.stops(List.of(scene.stops().get(region)), 4);
    }
    if (isAtFault(region)) {
      pen.fault(scene.fault());
    }
    svg.close();
    double baseline = y + tile + 16;
    Badges.draw(svg, region, Integer.toString(region + 1), x + 14, baseline - 4);
    svg.text("tick end", x + tile - 2, baseline, side(extent, 0) + " × " + side(extent, 1));
  }

  private static String side(Extent extent, int axis) {
    return Ruler.number(new BigDecimal(extent.size(axis), new MathContext(3)));
  }

  /** A region of many corners needs more room, up to what a tile would give it. */
  private boolean isSmall(int region, View overview) {
    int corners = scene.regions().get(region).stream().mapToInt(part -> part.points().size()).sum();
    double needed = Math.min(LEAST_TILE - 2 * MARGIN, SMALL * Math.sqrt(corners / 8.0));
    return overview.span(extents.get(region)) < Math.max(SMALL, needed);
  }

  private boolean isAtFault(int region) {
    return !scene.fault().isEmpty() && scene.fault().stream().allMatch(extents.get(region)::holds);
  }

  private boolean isHeaped(View view) {
    double covered = 0;
    for (int region = 0; region < extents.size(); region++) {
      double parts =
          scene.regions().get(region).stream()
              .mapToDouble(part -> area(Extent.of(List.of(part)), view))
              .sum();
      covered += Math.min(parts, area(extents.get(region), view));
    }
    return covered > HEAP * area(Extent.around(extents), view);
  }

  private static double area(Extent extent, View view) {
    return extent.size(0) / view.unitsAPixel() * (extent.size(1) / view.unitsAPixel());
  }
}
