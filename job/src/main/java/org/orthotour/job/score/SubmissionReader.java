package org.orthotour.job.score;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.TourRows;
import org.orthotour.job.layout.notation.Coordinates;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;

/** Makes a submission of a row of TOURS, whatever is wrong with it. It is for one thread. */
public final class SubmissionReader {
  /** Numbers as solvers and NumPy print an order: 1 3 2, [0 2 1], 1-3-2 or 1 -> 3 -> 2. */
  private static final Pattern PRINTED = Pattern.compile("\\[?\\s*+\\d[-\\d\\s,;>]*+]?");

  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private final boolean ordered;
  private final Draft scratch = new Draft();

  /**
   * For rows in one of the layouts of {@link TourRows}.
   *
   * @param ordered whether the rules let a tour have an order of its own
   */
  public SubmissionReader(boolean ordered) {
    this.ordered = ordered;
  }

  /** The rows, each with the cells of its submission. */
  public Iterator<InputRow> packed(Iterator<InputRow> rows) {
    return new Lookahead<>() {
      @Override
      protected @Nullable InputRow fetch() {
        InputRow row = rows.hasNext() ? rows.next() : null;
        // Only a row without an id needs its flaw, as its key.
        return row == null
            ? null
            : new InputRow(
                row.id(),
                read(row).pack(),
                List.of(),
                row.id() == null ? row.flaw() : null,
                List.of(),
                row.remarks());
      }
    };
  }

  private Submission read(InputRow row) {
    BadInput flaw = row.flaw();
    if (flaw != null) {
      return Submission.flawed(flaw.fault().code(), flaw.message());
    }
    TourRows.Cells cells = TourRows.Cells.of(row);
    int[] order = cells.order() == null ? null : order(cells.order());
    // In the given order a tour needs none, and a column of that name may mean something else.
    boolean needsOrder =
        ordered
            || (cells.stops() == null
                && (cells.length() == null || Notations.unpack(cells.order()) instanceof List));
    if (order == null && cells.order() != null && needsOrder) {
      return Submission.flawed(
          Checker.BAD_ORDER,
          "The order, " + Values.quote(cells.order()) + ", is not a list of whole numbers.");
    }
    if (cells.stops() == null) {
      boolean isEstimate = order == null && cells.names() == null && cells.length() != null;
      return new Submission(
          null, order, cells.names(), isEstimate ? (Double) number(cells.length()) : null, null);
    }
    if (!(Notations.unpack(cells.stops()) instanceof List<?> written)) {
      return Submission.flawed(
          ErrorCode.UNREADABLE_GEOMETRY.code(),
          "The stops, " + Values.quote(cells.stops()) + ", are not a whole list of points.");
    }
    double[][] stops = new double[written.size()][];
    for (int stop = 0; stop < stops.length; stop++) {
      double[] point = point(written.get(stop));
      if (point == null) {
        return Submission.flawed(
            Checker.BAD_STOP,
            "Stop %s, %s, is no point.".formatted(stop + 1, Values.quote(written.get(stop))));
      }
      stops[stop] = point;
    }
    return new Submission(stops, order, cells.names(), null, null);
  }

  /** A list of coordinates, or else a region in any notation that is one point. */
  private double @Nullable [] point(@Nullable Object cell) {
    scratch.clear();
    try {
      if (cell instanceof List<?> numbers) {
        double[] point = new double[numbers.size()];
        for (int axis = 0; axis < point.length; axis++) {
          point[axis] = Coordinates.of(numbers.get(axis), scratch);
        }
        return point;
      }
      Notations.add(cell, scratch);
    } catch (InvalidInstanceException e) {
      return null;
    }
    double[] point = new double[scratch.dimension()];
    for (int each = 0; each < scratch.points(); each++) {
      for (int axis = 0; axis < point.length; axis++) {
        if (each > 0 && point[axis] != scratch.coordinate(each, axis)) {
          return null;
        }
        point[axis] = scratch.coordinate(each, axis);
      }
    }
    return scratch.points() == 0 ? null : point;
  }

  private int @Nullable [] order(Object cell) {
    Object list =
        cell instanceof String text
                && PRINTED.matcher(text).matches()
                && !text.matches("(?s).*[\\s,;\\[]-\\d.*")
            ? NUMBER.matcher(text).results().map(MatchResult::group).toList()
            : Notations.unpack(cell);
    if (!(list instanceof List<?> positions)) {
      return null;
    }
    int[] order = new int[positions.size()];
    for (int stop = 0; stop < order.length; stop++) {
      double position = number(positions.get(stop));
      if (position != Math.rint(position) || Math.abs(position) > Integer.MAX_VALUE) {
        return null;
      }
      order[stop] = (int) position;
    }
    return order;
  }

  /** NaN for what is no number. */
  private double number(@Nullable Object cell) {
    try {
      return Coordinates.of(cell, scratch);
    } catch (InvalidInstanceException e) {
      return Double.NaN;
    }
  }
}
