package org.orthotour.job.layout;

import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Times;
import org.orthotour.job.table.Values;

/** The column that orders the rows of an id, and what can be wrong with its values. */
record Ordering(String column) {
  private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d){1,2}");

  /**
   * Why the places are no order, or null.
   *
   * @param tie the message for two rows with one place, given the column and the place; null if
   *     they are parts of one region
   */
  @Nullable String problem(List<Placed> rows, @Nullable String tie) {
    String grouped = Seq.grouped(rows.stream().<@Nullable Object>map(Placed::written).toList());
    if (grouped != null) {
      return "The point in the %1$s '%2$s' may part thousands or decimals. Write %1$s without separators."
          .formatted(column, grouped);
    }
    Placed above = null;
    for (Placed placed : rows) {
      Seq seq = placed.seq();
      Seq previous = above == null ? null : above.seq();
      if (seq == null) {
        return Seq.problem(column, placed.written());
      }
      if (previous != null && previous.kind() != seq.kind()) {
        return "The %s has both %s and %s. Give it one type."
            .formatted(column, previous.plural(), seq.plural());
      }
      if (above != null && seq.ties(previous)) {
        if (tie != null) {
          return tie.formatted(column, Values.quote(placed.written()));
        }
        if (!above.name().equals(placed.name())) {
          return "The %s values %s and %s have one place in the order, but may be two regions. Write each in one way."
              .formatted(column, Values.quote(above.written()), Values.quote(placed.written()));
        }
      }
      above = placed;
    }
    return null;
  }

  /** Why a value cannot tell which rows are one region, or null. */
  @Nullable String problemOfGroups(List<Placed> rows) {
    for (Placed placed : rows) {
      Object value = placed.written();
      if (value == null
          || Keys.isMissing(value)
          || (value instanceof String text && Keys.meansNull(text))) {
        return "A region has no %s. Give every row one.".formatted(column);
      }
      if (Keys.isCut(value) || Keys.isRounded(value)) {
        return "The %s %s has lost digits, as in a spreadsheet, so it may stand for several. Save the column as text."
            .formatted(column, Values.quote(value));
      }
    }
    return null;
  }

  /** A remark if the places are times of day that lie closer together across midnight. */
  @Nullable Remark midnight(Object id, List<Placed> rows) {
    double[] seconds = new double[rows.size()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = secondOfDay(rows.get(i));
      if (Double.isNaN(seconds[i])) {
        return null;
      }
    }
    double night = Times.SECONDS_A_DAY - (seconds[seconds.length - 1] - seconds[0]);
    for (int i = 1; i < rows.size(); i++) {
      if (seconds[i] - seconds[i - 1] > night) {
        return new Remark(
            Remark.Topic.MIDNIGHT,
            "The times of day in %s may cross midnight: the id %s has %s before %s. If they do, add the date."
                .formatted(
                    column,
                    Values.quote(id),
                    Values.quote(rows.get(i - 1).written()),
                    Values.quote(rows.get(i).written())));
      }
    }
    return null;
  }

  /** Of a time, or of digits that may spell one, like 0010 or 235000. Otherwise NaN. */
  private static double secondOfDay(Placed row) {
    Seq seq = row.seq();
    if (seq != null && seq.kind() == Kind.TIME) {
      return seq.value().doubleValue();
    }
    if (!(row.written() instanceof String text && CLOCK.matcher(text).matches())) {
      return Double.NaN;
    }
    int digits = Integer.parseInt(text) * (text.length() == 4 ? 100 : 1);
    return LocalTime.of(digits / 10_000, digits / 100 % 100, digits % 100).toSecondOfDay();
  }
}
