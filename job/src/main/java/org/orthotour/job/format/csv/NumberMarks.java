package org.orthotour.job.format.csv;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.Warning.Topic;
import org.orthotour.job.table.TextKinds;
import org.orthotour.job.table.Values;

/**
 * What a comma and a point mean in one file's coordinates. {@code 1,250} may be a decimal or have
 * its thousands marked, and only the other numbers can tell which.
 */
final class NumberMarks {
  /** What the numbers show of one reading: this mark for decimals, and the other for thousands. */
  private static final class Reading {
    final Pattern fraction;
    final Pattern grouped;
    boolean anyFraction;
    boolean anyGrouped;

    /** A number whose only mark is this one, before three digits. */
    @Nullable String unclear;

    Reading(char decimal, char thousands) {
      fraction = Pattern.compile("[-+]?\\d*+[%s]\\d++([eE][-+]?\\d++)?".formatted(decimal));
      grouped =
          Pattern.compile(
              "[-+]?[1-9]\\d{0,2}([%s]\\d{3}){1,9}([%s]\\d++)?".formatted(thousands, decimal));
    }
  }

  private static final Reading COMMA = new Reading(',', '.');
  private static final Reading POINT = new Reading('.', ',');
  private static final Pattern UNCLEAR = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,' ]*+([eE][-+]?\\d++)?");

  private final Reading comma = new Reading(',', '.');
  private final Reading point = new Reading('.', ',');
  private final boolean semicolons;
  private boolean anyWhole;
  private boolean anyLongWhole;
  private boolean anyPadded;
  private String column = "";

  NumberMarks(int delimiter) {
    semicolons = delimiter == ';';
  }

  /** A cell as a number with a decimal point and no other mark. Anything else keeps its marks. */
  static String plain(String written, boolean decimalComma) {
    String cell = TextKinds.plainDigits(written);
    if (!decimalComma) {
      return cell.indexOf(',') >= 0 && POINT.grouped.matcher(cell).matches()
          ? cell.replace(",", "")
          : cell;
    }
    return COMMA.fraction.matcher(cell).matches() || COMMA.grouped.matcher(cell).matches()
        ? cell.replace(".", "").replace(',', '.')
        : cell;
  }

  static boolean isNumber(@Nullable String cell) {
    return cell != null && NUMBER.matcher(cell).matches();
  }

  void add(String name, String written) {
    String cell = TextKinds.plainDigits(written);
    boolean hasComma = cell.indexOf(',') >= 0;
    boolean hasPoint = cell.indexOf('.') >= 0;
    Reading own = hasComma ? comma : point;
    if (!hasComma && !hasPoint) {
      anyWhole = true;
      anyLongWhole |= cell.length() > (cell.startsWith("-") ? 2 : 1);
    } else if (UNCLEAR.matcher(cell).matches()) {
      column = hasComma || column.isEmpty() ? name : column;
      own.unclear = own.unclear == null ? cell : own.unclear;
      anyPadded |= cell.endsWith("0");
    } else if (own.fraction.matcher(cell).matches()) {
      own.anyFraction = true;
    } else {
      comma.anyGrouped |= comma.grouped.matcher(cell).matches();
      point.anyGrouped |= point.grouped.matcher(cell).matches();
    }
  }

  /** Whether the comma marks decimals. Semicolons part the cells where it usually does. */
  boolean isDecimalComma() {
    boolean shown = comma.anyFraction || comma.anyGrouped;
    return !showsPoint() && (shown || (semicolons && comma.unclear != null));
  }

  /** The refusal of a number that has two readings, or the warning on the one that was taken. */
  Optional<Warning> doubt() {
    boolean showsComma = comma.anyFraction || comma.anyGrouped;
    String unclear = isDecimalComma() ? point.unclear : comma.unclear;
    Reading taken = isDecimalComma() ? comma : point;
    if (unclear != null && (!taken.anyGrouped || (showsComma && showsPoint()))) {
      return Optional.of(
          warning(Topic.AMBIGUOUS, unclear, "whose mark may part thousands or decimals."));
    }
    // Programs print 1.25 beside 1, or 1.250 beside 1.000. Only thousands give 1.250 beside 1.
    boolean suspect = anyWhole && (semicolons || anyPadded || anyLongWhole);
    boolean guessed = taken.unclear != null && !showsComma && !showsPoint() && suspect;
    return guessed
        ? Optional.of(
            warning(
                Topic.NUMBER_MARKS,
                taken.unclear + "",
                "whose mark was read as a decimal one, although it may part thousands."))
        : Optional.empty();
  }

  private boolean showsPoint() {
    return point.anyFraction || point.anyGrouped;
  }

  private Warning warning(Topic topic, String number, String problem) {
    return new Warning(
        topic,
        column,
        "has the coordinate %s, %s Write numbers with a decimal point, and nothing between thousands."
            .formatted(Values.quote(number), problem));
  }
}
