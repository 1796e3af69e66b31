package org.orthotour.job.score;

import java.util.Iterator;
import java.util.List;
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
import org.orthotour.problem.Tour;

/** Makes a submission of a row of TOURS, whatever is wrong with it. It is for one thread. */
final class SubmissionReader {

  private final boolean ordered;
  private final Draft scratch = new Draft();

  /**
   * For rows in one of the layouts of {@link TourRows}.
   *
   * @param ordered whether the rules let a tour have an order of its own
   */
  SubmissionReader(boolean ordered) {
    this.ordered = ordered;
  }

  /** The rows, each with the cells of its submission. */
  Iterator<InputRow> packed(Iterator<InputRow> rows) {
    return new Lookahead<>() {
      @Override
      protected @Nullable InputRow fetch() {
        InputRow row = rows.hasNext() ? rows.next() : null;
        // Only a row without an id needs its flaw, as its key.
        return row == null
            ? null
            : new InputRow(
                row.id(), read(row).pack(), List.of(), row.id() == null ? row.flaw() : null);
      }
    };
  }

  private Submission read(InputRow row) {
    BadInput flaw = row.flaw();
    if (flaw != null) {
      return Submission.flawed(flaw.fault().code(), flaw.message());
    }
    TourRows.Cells cells = TourRows.Cells.of(row);
    if (cells.stops() == null) {
      return cells.length() == null
          ? Submission.NONE
          : new Submission(null, number(cells.length()), null);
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
    int[] order = ordered && cells.order() != null ? order(cells.order()) : null;
    if (order == null && ordered && cells.order() != null) {
      return Submission.flawed(
          Checker.BAD_ORDER,
          "The order, " + Values.quote(cells.order()) + ", is not a list of whole numbers.");
    }
    return new Submission(new Tour(stops, order), null, null);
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
    if (!(Notations.unpack(cell) instanceof List<?> positions)) {
      return null;
    }
    int[] order = new int[positions.size()];
    for (int stop = 0; stop < order.length; stop++) {
      double position = number(positions.get(stop));
      if (position != Math.rint(position) || Math.abs(position) > Integer.MAX_VALUE) {
        return null;
      }
      order[stop] = (int) position - 1;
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
