package org.orthotour.job.draw;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Resources;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Rules;

/**
 * The picture of one instance: a caption, an overview with the tour, and close-ups of the regions
 * that need them. A 3D instance is shown from three sides at one scale. The picture brings its own
 * background, light or dark as the viewer prefers.
 */
public final class Drawing {
  /** How much room a picture takes. */
  public enum Size {
    PAGE(920, 620, 3),
    CARD(540, 340, 1);

    private final double width;
    private final double tallestView;
    private final int rowsOfCloseUps;

    Size(double width, double tallestView, int rowsOfCloseUps) {
      this.width = width;
      this.tallestView = tallestView;
      this.rowsOfCloseUps = rowsOfCloseUps;
    }
  }

  private static final String STYLE = Resources.text(Drawing.class, "drawing.css");
  private static final double BORDER = 28;
  private static final double LINE = 18;
  private static final double FLATTEST_VIEW = 120;
  private static final int MOST_LINES = 5;
  private static final int CROWD = 60;
  private static final int LONGEST_ORDER = 30;

  private final Scene scene;
  private final List<double[]> rival;
  private final Size size;
  private final List<Extent> extents;
  private final double innerWidth;

  private Drawing(Scene scene, List<double[]> rival, Size size) {
    this.rival = rival;
    this.scene = scene;
    this.size = size;
    extents = scene.regions().stream().map(Extent::of).toList();
    innerWidth = size.width - 2 * BORDER;
  }

  /** The picture as an {@code svg} element, under an id and a note, which may hold any text. */
  public static String svg(Scene scene, String id, String note, Size size) {
    return new Drawing(scene, List.of(), size).draw(title(id), note);
  }

  /** A card with a second tour under the scene's, given by the stops that it passes. */
  public static String svg(Scene scene, List<double[]> rival, String id, String note) {
    return new Drawing(scene, rival, Size.CARD).draw(title(id), note);
  }

  /**
   * The note for a scene's tour.
   *
   * @param lowerBound null if the tour is proven shortest
   */
  public static String describe(
      Scene scene, Rules rules, double length, @Nullable Double lowerBound) {
    int regions = scene.regions().size();
    StringBuilder note = new StringBuilder(regions + (regions == 1 ? " region, " : " regions, "));
    note.append(lowerBound == null ? "shortest " : "").append(rules.closed() ? "closed " : "");
    note.append(rules.metric() == Metric.MANHATTAN ? "" : rules.metric() + " ");
    note.append("tour ").append(Ruler.number(BigDecimal.valueOf(length)));
    if (!rules.costs().isUnit()) {
      note.append(" at axis costs ").append(rules.costs());
    }
    if (lowerBound != null) {
      note.append(" (none is below ")
          .append(Ruler.number(BigDecimal.valueOf(lowerBound)))
          .append(')');
    }
    if (rules.reorders() && regions <= LONGEST_ORDER) {
      note.append(", in the order ");
      note.append(scene.order().stream().map(region -> region + 1 + "").collect(joining(", ")));
    }
    return note.toString();
  }

  private static String title(String id) {
    return id.matches("-?\\d+") ? "Instance " + id : id;
  }

  private String draw(String title, String note) {
    List<View> views = scene.dimension() == 2 ? List.of(plan()) : projections();
    CloseUps closeUps = new CloseUps(scene, extents, views.get(0), size.rowsOfCloseUps, rival);
    List<String> lines = wrap(note, (int) (innerWidth / 6.8), MOST_LINES);
    double top = 44 + LINE * lines.size();
    double bottom = top + views.get(0).height() + 22;
    double height = bottom + closeUps.height() + 8;

    Svg svg = new Svg("tour", size.width, height, title + ": " + note);
    svg.element("style", STYLE);
    svg.add("rect", "class", "paper", "width", size.width, "height", height, "rx", 10);
    svg.text("title", BORDER, 30, String.join("", wrap(title, (int) (innerWidth / 10), 1)));
    for (int i = 0; i < lines.size(); i++) {
      svg.text("note", BORDER, 32 + LINE * (i + 1), lines.get(i));
    }
    for (int i = 0; i < views.size(); i++) {
      double left = BORDER + i * (views.get(i).width() + BORDER);
      svg.open("g", "transform", "translate(" + Svg.pixels(left) + " " + Svg.pixels(top) + ")");
      drawView(svg, views.get(i));
      svg.close();
    }
    closeUps.draw(svg, BORDER, bottom);
    return svg.finish();
  }

  private View plan() {
    Extent own = Extent.around(extents).with(rival);
    Extent all = scene.floor() == null ? own : scene.floor().around(own);
    double margins = 2 * BORDER + Badges.HEIGHT;
    double scale = View.scale(all.longestSide(), innerWidth - margins);
    if (all.size(1) > 0) {
      scale = Math.max(scale, View.scale(all.size(1), size.tallestView - margins));
    }
    double height = Math.max(FLATTEST_VIEW, Math.rint(all.size(1) / scale + margins));
    return new View(0, 1, innerWidth, height, all.middle(), scale);
  }

  private List<View> projections() {
    Extent all = Extent.around(extents).with(rival);
    double side = (innerWidth - 2 * BORDER) / 3;
    double scale = View.scale(all.longestSide(), 0.82 * side);
    return List.of(
        new View(0, 1, side, side, all.middle(), scale),
        new View(0, 2, side, side, all.middle(), scale),
        new View(1, 2, side, side, all.middle(), scale));
  }

  private void drawView(Svg svg, View view) {
    svg.add("rect", "class", "panel", "width", view.width(), "height", view.height(), "rx", 6);
    Ruler.draw(svg, view);
    Pen pen = new Pen(svg, view);
    pen.floor(scene.floor());
    boolean crowded = extents.size() > CROWD;
    for (int region = 0; region < extents.size(); region++) {
      Extent extent = extents.get(region);
      if (!extent.isEmpty() && view.span(extent) < CloseUps.SMALL / 2) {
        pen.halo(region, extent.middle(), crowded ? 5 : 10);
      }
      pen.region(region, scene.regions().get(region));
    }
    pen.rival(rival, scene.rivalPath(rival), crowded);
    if (!scene.stops().isEmpty()) {
      List<double[]> path = scene.path();
      pen.path(path, crowded);
      if (!crowded) {
        pen.arrows(path);
      }
    }
    pen.stops(scene.stops(), crowded ? 1.8 : 3.5);
    new Badges(scene, extents, view).draw(svg);
    pen.fault(scene.fault());
  }

  /** Breaks a text into lines, between words where it can. What does not fit becomes "…". */
  private static List<String> wrap(String text, int width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty() && lines.size() < mostLines) {
      int end = rest.length();
      if (rest.codePointCount(0, end) > width) {
        end = rest.offsetByCodePoints(0, width);
        int space = rest.lastIndexOf(' ', end);
        end = space > width / 2 ? space : end;
      }
      String line = rest.substring(0, end);
      rest = rest.substring(end).strip();
      lines.add(lines.size() == mostLines - 1 && !rest.isEmpty() ? line + "…" : line);
    }
    return lines;
  }
}
