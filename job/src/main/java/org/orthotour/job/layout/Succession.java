package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.table.BadInput;
import org.orthotour.problem.ErrorCode;

/**
 * A run of rows of regions, in the order of the input, with <em>signs</em> put in: where a row that
 * has lost its id lies below one that has an id, a sign with that id goes to the instance.
 */
public final class Succession extends Lookahead<InputRow> {
  /**
   * What a succession leaves for its neighbours, and for the search for gaps.
   *
   * @param head the sign for a lost row at its top, as yet without an id
   * @param tail the id of its last row, if that has one
   * @param isEmpty whether it has no row that would part its neighbours
   */
  public record Ends(
      @Nullable InputRow head, @Nullable Object tail, boolean isEmpty, LostPlaces lost)
      implements Serializable {}

  private final Iterator<InputRow> rows;
  private final boolean ordered;
  private final LostPlaces lost = new LostPlaces();
  private @Nullable InputRow head;
  private @Nullable Object tail;
  private @Nullable InputRow due;
  private boolean isEmpty = true;

  Succession(Iterator<InputRow> rows, boolean ordered) {
    this.rows = rows;
    this.ordered = ordered;
  }

  /** Once all rows have passed. */
  public Ends ends() {
    return new Ends(head, tail, isEmpty, lost);
  }

  /** What the ends of all trails tell, which come in the order of the input. */
  public static Gaps gather(Iterator<Ends> all) {
    List<InputRow> signs = new ArrayList<>();
    LostPlaces lost = new LostPlaces();
    Object above = null;
    while (all.hasNext()) {
      Ends ends = all.next();
      InputRow head = ends.head();
      if (head != null && above != null) {
        signs.add(new InputRow(above, head.cells(), head.kept(), head.flaw()));
      }
      above = ends.isEmpty() ? above : ends.tail();
      lost.addAll(ends.lost());
    }
    return new Gaps(signs, lost);
  }

  /** A sign has only the lost row's place in the order. */
  static boolean isSign(InputRow row) {
    return row.cells().size() == 1;
  }

  @Override
  protected @Nullable InputRow fetch() {
    InputRow next = due;
    due = null;
    while (next == null && rows.hasNext()) {
      InputRow row = rows.next();
      if (row.isLost()) {
        noteLost(row);
      } else {
        tail = row.id();
        isEmpty = false;
      }
      next = row.isBreak() ? null : row;
    }
    return next;
  }

  private void noteLost(InputRow row) {
    BadInput flaw = Objects.requireNonNull(row.flaw());
    Object place = ordered ? row.cells().get(0) : null;
    boolean blank = place == null && row.cells().get(1) == null;
    if (ordered && !(blank && row.id() == null && flaw.fault() == ErrorCode.MISSING_ID)) {
      lost.add(Seq.of(place));
    }
    if (blank) {
      return; // A note or a total, or else too broken to tell.
    }
    String message =
        "A row right below one of its own has no id, as merged cells leave it. Fill the ids down. "
            + flaw.message();
    InputRow sign =
        new InputRow(
            tail,
            Collections.singletonList(place),
            List.of(),
            new BadInput(ErrorCode.MISSING_ID, message));
    head = isEmpty ? sign : head;
    due = tail == null ? null : sign;
    tail = null;
    isEmpty = false;
  }
}
