package org.orthotour.job.draw;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes SVG markup that is also valid inside HTML. Texts and attribute values are escaped. */
public final class Svg {
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder markup = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Begins a picture. The description is what a screen reader says. */
  public Svg(String styleClass, double width, double height, String description) {
    open.push("svg");
    start("svg", "xmlns", "http://www.w3.org/2000/svg", "class", styleClass, "role", "img");
    attributes("width", width, "height", height, "aria-label", description);
    attributes("viewBox", "0 0 " + pixels(width) + " " + pixels(height));
    markup.append(">\n");
  }

  /** A position to a tenth of a pixel. */
  public static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** Begins an element. Attributes are names and values by turns, here and below. */
  public Svg open(String tag, Object... attributes) {
    start(tag, attributes).append(">\n");
    open.push(tag);
    return this;
  }

  public Svg close() {
    markup.append("</").append(open.pop()).append(">\n");
    return this;
  }

  public Svg add(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  /** An element that holds text. */
  public Svg element(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>');
    escape(text);
    markup.append("</").append(tag).append(">\n");
    return this;
  }

  public Svg text(String styleClass, double x, double y, String text) {
    return element("text", text, "class", styleClass, "x", x, "y", y);
  }

  public Svg line(String styleClass, double x1, double y1, double x2, double y2) {
    return add("line", "class", styleClass, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
  }

  public Svg circle(String styleClass, double x, double y, double radius) {
    return add("circle", "class", styleClass, "cx", x, "cy", y, "r", radius);
  }

  /** Closes what is open, and gives the markup. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return markup.toString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    markup.append('<').append(tag);
    attributes(attributes);
    return markup;
  }

  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      markup.append(' ').append(pairs[i]).append("=\"");
      escape(pairs[i + 1] instanceof Double number ? pixels(number) : pairs[i + 1].toString());
      markup.append('"');
    }
  }

  private void escape(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.appendCodePoint(isAllowedInXml(c) ? c : REPLACEMENT);
              }
            });
  }

  private static boolean isAllowedInXml(int c) {
    return c < ' '
        ? c == '\n' || c == '\t' || c == '\r'
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
