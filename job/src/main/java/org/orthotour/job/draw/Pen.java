package org.orthotour.job.draw;

import static org.orthotour.job.draw.Svg.pixels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.draw.Scene.Figure;
import org.orthotour.problem.Part;

/** Draws regions, paths, stops and faults as one view shows them. */
final class Pen {
  private static final int COLOURS = 8;
  private static final double SHORTEST_WITH_ARROW = 44;

  private final Svg svg;
  private final View view;

  Pen(Svg svg, View view) {
    this.svg = svg;
    this.view = view;
  }

  /** The style class that gives a region's colour. */
  static String colour(int region) {
    return "c" + region % COLOURS;
  }

  /** The part of a map that is in view. Nothing if there is no map. */
  void floor(@Nullable Floor floor) {
    if (floor == null) {
      return;
    }
    svg.open("svg", "width", view.width(), "height", view.height());
    svg.open("g", "class", "within");
    figures(floor.within().stream().filter(view::shows).toList());
    svg.close();
    svg.open("g", "class", "obstacles");
    figures(floor.obstacles().stream().filter(view::shows).toList());
    svg.close();
    svg.close();
  }

  void region(int index, List<Figure> figures) {
    svg.open("g", "class", "region " + colour(index));
    svg.element("title", "Region " + (index + 1));
    figures(figures);
    svg.close();
  }

  /** Each polygon is a path with its holes; all boxes are one path, so that overlaps fill once. */
  private void figures(List<Figure> figures) {
    StringBuilder boxes = new StringBuilder();
    List<StringBuilder> polygons = new ArrayList<>();
    for (Figure figure : figures) {
      List<double[]> points = figure.points();
      if (figure.kind() == Part.SHELL) {
        polygons.add(new StringBuilder());
      }
      switch (figure.kind()) {
        case SHELL, HOLE -> polygons.get(polygons.size() - 1).append(trace(points)).append('Z');
        case BOX -> boxes.append(box(points.get(0), points.get(1)));
        case PATH -> svg.add("path", "class", "line", "d", trace(points) + "h0");
      }
    }
    polygons.forEach(rings -> svg.add("path", "fill-rule", "evenodd", "d", rings));
    if (!boxes.isEmpty()) {
      svg.add("path", "d", boxes);
    }
  }

  /** A disc that stands for a region too small to see. */
  void halo(int region, double[] middle, double radius) {
    svg.circle("halo " + colour(region), view.x(middle), view.y(middle), radius);
  }

  void path(List<double[]> corners, boolean crowded) {
    String data = trace(corners);
    if (!crowded) {
      svg.add("path", "class", "casing", "d", data);
    }
    svg.add("path", "class", crowded ? "way thin" : "way", "d", data);
  }

  /** A second tour, as a band with square stops. Nothing if it has none. */
  void rival(List<double[]> stops, List<double[]> corners, boolean crowded) {
    if (stops.isEmpty()) {
      return;
    }
    double half = crowded ? 2 : 4.5;
    StringBuilder squares = new StringBuilder();
    for (double[] stop : stops) {
      squares.append('M').append(pair(view.x(stop) - half, view.y(stop) - half));
      squares.append("h%1$sv%1$sh-%1$sz".formatted(pixels(2 * half)));
    }
    svg.add("path", "class", "rival", "stroke-width", crowded ? 3 : 8, "d", trace(corners));
    svg.add("path", "class", "rival-stop", "d", squares);
  }

  /** An arrowhead in the middle of each long stretch of a path. */
  void arrows(List<double[]> corners) {
    StringBuilder data = new StringBuilder();
    for (int i = 1; i < corners.size(); i++) {
      double x = view.x(corners.get(i));
      double y = view.y(corners.get(i));
      double dx = x - view.x(corners.get(i - 1));
      double dy = y - view.y(corners.get(i - 1));
      double length = Math.sqrt(dx * dx + dy * dy);
      if (length >= SHORTEST_WITH_ARROW) {
        double u = dx / length;
        double v = dy / length;
        data.append('M').append(pair(x - dx / 2 + 5 * u, y - dy / 2 + 5 * v));
        data.append('l').append(pair(-10 * u - 4.5 * v, -10 * v + 4.5 * u));
        data.append('l').append(pair(9 * v, -9 * u)).append('Z');
      }
    }
    if (!data.isEmpty()) {
      svg.add("path", "class", "arrows", "d", data);
    }
  }

  /** Stops on one pixel are drawn once. */
  void stops(List<double[]> stops, double radius) {
    Set<Long> drawn = new HashSet<>();
    for (double[] stop : stops) {
      if (drawn.add(Math.round(view.x(stop)) << 20 ^ Math.round(view.y(stop)))) {
        svg.circle("stop", view.x(stop), view.y(stop), radius);
      }
    }
  }

  void fault(List<double[]> places) {
    if (places.size() > 1) {
      svg.add("path", "class", "fault edge", "d", trace(places));
    }
    places.forEach(place -> svg.circle("fault", view.x(place), view.y(place), 9));
  }

  private String box(double[] low, double[] high) {
    return ("M" + pair(view.x(low), view.y(low)))
        + ("H" + pixels(view.x(high)) + "V" + pixels(view.y(high)))
        + ("H" + pixels(view.x(low)) + "Z");
  }

  /** Path data, without the steps that are too short to see. */
  private String trace(List<double[]> points) {
    StringBuilder data = new StringBuilder();
    String lastX = "";
    String lastY = "";
    for (double[] point : points) {
      String x = pixels(view.x(point));
      String y = pixels(view.y(point));
      if (!x.equals(lastX) && !y.equals(lastY)) {
        data.append(data.isEmpty() ? 'M' : 'L').append(x).append(' ').append(y);
      } else if (!x.equals(lastX)) {
        data.append('H').append(x);
      } else if (!y.equals(lastY)) {
        data.append('V').append(y);
      }
      lastX = x;
      lastY = y;
    }
    return data.toString();
  }

  private static String pair(double x, double y) {
    return pixels(x) + " " + pixels(y);
  }
}
