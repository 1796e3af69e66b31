package org.orthotour.job.layout.notation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point or a box whose coordinates have names: the columns of a row, or the fields of a struct.
 */
public final class Corners {
  /** Names that can be read in two ways. The message says what they are. */
  public static final class Unclear extends Exception {
    private static final long serialVersionUID = 1L;

    Unclear(String names) {
      super(names, null, false, false);
    }
  }

  private static final List<String> POINT = List.of("x", "y", "z");
  private static final List<String> FLAT = List.of("xmin", "ymin", "xmax", "ymax");
  private static final List<String> SOLID = List.of("xmin", "ymin", "zmin", "xmax", "ymax", "zmax");

  /** What each spelling means, in lower case. */
  private static final Map<String, String> MEANINGS = meanings();

  private Corners() {}

  public static boolean isCoordinate(String name) {
    String meaning = meaning(name);
    return meaning != null && (POINT.contains(meaning) || SOLID.contains(meaning));
  }

  /**
   * The names of a point's or a box's coordinates among some, in the order of {@link #region}; or
   * none.
   */
  public static List<String> among(Collection<String> names) throws Unclear {
    Map<String, String> found = new HashMap<>();
    String twins = null;
    for (String name : names) {
      String meaning = meaning(name);
      String other = meaning == null ? null : found.put(meaning, name);
      twins =
          other != null && isCoordinate(name) ? "both '" + other + "' and '" + name + "'" : twins;
    }
    boolean point = found.containsKey("x") && found.containsKey("y");
    boolean box = found.keySet().containsAll(FLAT);
    if (!point && !box) {
      return List.of();
    }
    List<String> wanted =
        box
            ? (found.keySet().containsAll(SOLID) ? SOLID : FLAT)
            : POINT.subList(0, found.containsKey("z") ? 3 : 2);
    if (twins != null) {
      throw new Unclear(twins);
    }
    for (String meaning : found.keySet().stream().sorted().toList()) {
      if (!wanted.contains(meaning) && isCoordinate(meaning)) {
        throw new Unclear(
            "'" + found.get(meaning) + "' beside the coordinates of a " + (box ? "box" : "point"));
      }
    }
    if (point && found.containsKey("width") && found.containsKey("height")) {
      throw new Unclear(
          "a width and a height beside x and y, which may be a corner or the centre of a box");
    }
    return wanted.stream().map(found::get).toList();
  }

  /**
   * The cell for a geometry, for x, y and perhaps z, or for a low corner and then a high one; null
   * if all are null.
   */
  public static @Nullable Object region(List<@Nullable Object> values) {
    if (values.size() == 1) {
      return values.get(0);
    }
    if (values.stream().allMatch(Objects::isNull)) {
      return null;
    }
    if (values.size() > POINT.size()) {
      List<@Nullable Object> corners = new ArrayList<>(values);
      if (corners.size() == SOLID.size() && isAbsent(corners.get(2)) && isAbsent(corners.get(5))) {
        corners.remove(5);
        corners.remove(2);
      }
      return corners;
    }
    Map<String, @Nullable Object> point = new LinkedHashMap<>();
    for (int axis = 0; axis < values.size() && (axis < 2 || !isAbsent(values.get(axis))); axis++) {
      point.put(POINT.get(axis), values.get(axis));
    }
    return point;
  }

  /**
   * The coordinates of a struct, by their names and never by their order; none if it has others.
   */
  static List<@Nullable Object> of(Map<?, ?> struct) throws Unclear {
    List<String> names = new ArrayList<>(struct.size());
    struct.forEach(
        (name, value) -> {
          String meaning = meaning((String) name);
          if (meaning != null
              && isCoordinate(meaning)
              && !(meaning.startsWith("z") && isAbsent(value))) {
            names.add((String) name);
          }
        });
    if (struct.size() > names.size()
        && names.size() <= POINT.size()
        && names.stream().anyMatch("x"::equalsIgnoreCase)) {
      List<String> numbers =
          struct.entrySet().stream()
              .filter(field -> Coordinates.isOne(field.getValue()))
              .map(field -> (String) field.getKey())
              .toList();
      String size = numbers.size() > names.size() ? CoordinateNames.sizeAmong(numbers) : null;
      if (size != null) {
        throw new Unclear("the size '" + size + "' beside x and y");
      }
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (String name :
        POINT.subList(0, 2).equals(names) || FLAT.equals(names) ? names : among(names)) {
      values.add(struct.get(name));
    }
    return values;
  }

  private static boolean isAbsent(@Nullable Object z) {
    return z == null || (z instanceof Number number && Double.isNaN(number.doubleValue()));
  }

  private static @Nullable String meaning(String name) {
    return MEANINGS.get(name.toLowerCase(Locale.ROOT));
  }

  private static Map<String, String> meanings() {
    Map<String, String> meanings =
        new HashMap<>(Map.of("width", "width", "w", "width", "height", "height", "h", "height"));
    for (String axis : POINT) {
      meanings.put(axis, axis);
      for (String end : List.of("min", "max")) {
        for (String mark : List.of("", "_", " ", "-", ".")) {
          meanings.put(axis + mark + end, axis + end);
          meanings.put(end + mark + axis, axis + end);
        }
      }
    }
    return Map.copyOf(meanings);
  }
}
