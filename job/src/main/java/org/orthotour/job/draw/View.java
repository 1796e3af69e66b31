package org.orthotour.job.draw;

import java.util.List;

/**
 * A window on two axes of the input, with one scale on both. Pixels count from its top left.
 *
 * @param across the axis that points right
 * @param up the axis that points up
 * @param middle the point at the window's centre
 * @param unitsAPixel never zero
 */
record View(int across, int up, double width, double height, double[] middle, double unitsAPixel) {
  /** How far outside the window a position may lie. Renderers drop shapes that are far larger. */
  private static final double BEYOND = 50;

  /** The scale at which a size takes so many pixels. A size of zero is taken for one unit. */
  static double scale(double size, double pixels) {
    return Math.max((size > 0 ? size : 1) / pixels, Double.MIN_VALUE);
  }

  double x(double[] point) {
    return clamp(width / 2 + offset(across, point[across]), width);
  }

  double y(double[] point) {
    return clamp(height / 2 - offset(up, point[up]), height);
  }

  /** The pixels from the window's centre to a coordinate on an axis. */
  double offset(int axis, double coordinate) {
    return (coordinate - middle[axis]) / unitsAPixel;
  }

  /** Whether the box around a figure meets the window. */
  boolean shows(Scene.Figure figure) {
    Extent extent = Extent.of(List.of(figure));
    return 2 * Math.abs(offset(across, extent.middle()[across]))
            <= width + extent.size(across) / unitsAPixel
        && 2 * Math.abs(offset(up, extent.middle()[up])) <= height + extent.size(up) / unitsAPixel;
  }

  /** The longer side of an extent in pixels. */
  double span(Extent extent) {
    return Math.max(extent.size(across), extent.size(up)) / unitsAPixel;
  }

  /** Clamping each axis by itself leaves the visible part of an axis-parallel edge as it is. */
  private static double clamp(double position, double size) {
    return Math.max(-BEYOND, Math.min(size + BEYOND, position));
  }
}
