package org.orthotour.job.layout.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the words in a column's name say about it: that it is a size, or which axis and which end of
 * a box it belongs to. This only arranges or refuses columns. {@link Corners} is what finds them.
 */
public final class CoordinateNames {
  private static final String AXES = "xyz";
  private static final String LOW = "min|minimum|lo|low|lower|ll";
  private static final String HIGH = "max|maximum|hi|high|upper|ur";
  private static final String END = "(?:" + LOW + "|" + HIGH + "|start|end|l|h)?";

  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern LETTER = word(END + "([xyz])" + END);
  private static final List<Pattern> DIRECTIONS =
      List.of(
          word(END + "(lon|lng|long|longitude|east|easting|west|left|right)" + END),
          word(END + "(lat|latitude|north|northing|south|top|bottom)" + END));
  private static final Pattern LATITUDE = word(END + "(lat|latitude)" + END);
  private static final Pattern LOW_END =
      word("(" + LOW + ")[xyz]?|[xyz](" + LOW + ")|west|south|left");
  private static final Pattern HIGH_END = word("(" + HIGH + ")[xyz]?|[xyz](" + HIGH + ")|right");
  private static final Pattern CENTRE =
      word("[xyz]?(centre|center|centroid|mid|half)[xyz]?|c[xyz]|[xyz]c");
  private static final Pattern SIZE =
      word("[xyz]?(width|height|depth|breadth|thickness|radius|diameter|diam)[xyz]?|d[xyz]");

  /** These name a size only alone, or with an axis or a unit: not in tour_length or batch_size. */
  private static final Pattern LONE_SIZE =
      Pattern.compile(
          "(b?box )?([xyz] ?)?(length|len|size|extent|span|rad|dia|wid|wd|ht|hgt)( ?[xyz])?( [cm]?m| um| px| in| ft)? ?");

  /** One letter is a size only among names that say what they are, so not in l,b,r,t or a,b,c,d. */
  private static final Pattern SIZE_LETTER = Pattern.compile("(?i)(.*[_ .])?[whdlr]");

  private CoordinateNames() {}

  /** The first of some names that is a size's, or null. */
  public static @Nullable String sizeAmong(List<String> names) {
    boolean letters =
        names.stream().anyMatch(name -> has(LETTER, name))
            || names.stream().filter(name -> name.matches("(?i)[wh]")).count() == 2;
    return names.stream()
        .filter(
            name ->
                isSize(name)
                    || (letters && !has(LETTER, name) && SIZE_LETTER.matcher(name).matches()))
        .findFirst()
        .orElse(null);
  }

  public static boolean isLatitude(String name) {
    return has(LATITUDE, name);
  }

  /**
   * The columns that the user has named, in the order of {@link Corners#region}. Where all names
   * tell their axis, that decides, and else their order.
   */
  public static List<String> arrange(List<String> names) throws Corners.Unclear {
    boolean isBox = names.size() > AXES.length();
    int dimension = isBox ? names.size() / 2 : names.size();
    String size = sizeAmong(names);
    // A third coordinate may well be called height or depth.
    if (size != null && (isBox || (dimension == 3 && !size.matches("(?i).*(height|depth).*|h")))) {
      throw new Corners.Unclear("'" + size + "', which is a size and no coordinate");
    }
    String centre = names.stream().filter(name -> has(CENTRE, name)).findFirst().orElse(null);
    if (isBox && centre != null) {
      throw new Corners.Unclear("'" + centre + "', which is no corner");
    }
    Map<Integer, List<String>> byAxis = new TreeMap<>();
    for (String name : names) {
      byAxis.computeIfAbsent(axis(name, isBox), unused -> new ArrayList<>()).add(name);
    }
    boolean allKnown = byAxis.remove(-1) == null;
    int ends = isBox ? 2 : 1;
    if (byAxis.size() > dimension
        || byAxis.values().stream().anyMatch(axis -> axis.size() > ends)) {
      throw new Corners.Unclear(
          "columns that do not give " + (isBox ? "two ends" : "one coordinate") + " on each axis");
    }
    if (!allKnown) {
      requireNoContradiction(names, dimension);
      return names;
    }
    byAxis.values().forEach(axis -> axis.sort(Comparator.comparing(CoordinateNames::end)));
    return IntStream.range(0, ends)
        .boxed()
        .flatMap(end -> byAxis.values().stream().map(axis -> axis.get(end)))
        .toList();
  }

  private static void requireNoContradiction(List<String> names, int dimension)
      throws Corners.Unclear {
    for (int low = 0; low + dimension < names.size(); low++) {
      String one = names.get(low);
      String other = names.get(low + dimension);
      boolean twoAxes =
          axis(one, true) >= 0 && axis(other, true) >= 0 && axis(one, true) != axis(other, true);
      if (twoAxes || (end(one) != 0 && end(one) == end(other))) {
        throw new Corners.Unclear(
            "'%s' and '%s' in the places of the two ends on one axis".formatted(one, other));
      }
    }
  }

  private static boolean isSize(String name) {
    return (has(SIZE, name) && end(name) == 0) || LONE_SIZE.matcher(words(name)).matches();
  }

  /** From 0, or -1 if the name does not tell. A point's lat,lon may be meant in just that order. */
  private static int axis(String name, boolean ofBox) {
    Matcher letter = LETTER.matcher(words(name));
    if (letter.find()) {
      return AXES.indexOf(letter.group(1));
    }
    boolean across = has(DIRECTIONS.get(0), name);
    return !ofBox || across == has(DIRECTIONS.get(1), name) ? -1 : across ? 0 : 1;
  }

  /** -1 for the low end, 1 for the high one, and 0 if the name does not tell. */
  private static int end(String name) {
    return Boolean.compare(has(HIGH_END, name), has(LOW_END, name));
  }

  private static boolean has(Pattern word, String name) {
    return word.matcher(words(name)).find();
  }

  private static String words(String name) {
    return BETWEEN_WORDS.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  private static Pattern word(String regex) {
    return Pattern.compile("(?<!\\S)(?:" + regex + ")(?!\\S)");
  }
}
