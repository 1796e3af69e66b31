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
public final class Succession extends Lookahead<JoinItem> {
  /**
   * What a succession leaves for its neighbours, and for the search for gaps.
   *
   * @param head the lost row at its top, if it begins with one
   * @param tail the id of its last row, if that has one
   * @param isEmpty whether it has no row that would part its neighbours
   */
  public record Ends(
      @Nullable InputRow head, @Nullable Object tail, boolean isEmpty, LostPlaces lost)
      implements Serializable {}

  private final Iterator<? extends JoinItem> rows;
  private final boolean ordered;
  private final LostPlaces lost = new LostPlaces();
  private @Nullable InputRow head;
  private @Nullable Object tail;
  private JoinItem.@Nullable Sign due;
  private boolean isEmpty = true;

  Succession(Iterator<? extends JoinItem> rows, boolean ordered) {
    this.rows = rows;
    this.ordered = ordered;
  }

  /** Once all rows have passed. */
  public Ends ends() {
    return new Ends(head, tail, isEmpty, lost);
  }

  /** What the ends of all successions tell, which come in the order of the input. */
  public static Gaps gather(Iterator<Ends> all) {
    List<JoinItem.Sign> signs = new ArrayList<>();
    LostPlaces lost = new LostPlaces();
    Object above = null;
    while (all.hasNext()) {
      Ends ends = all.next();
      InputRow head = ends.head();
      if (head != null && above != null) {
        signs.add(sign(above, head));
      }
      above = ends.isEmpty() ? above : ends.tail();
      lost.addAll(ends.lost());
    }
    return new Gaps(signs, lost);
  }

  @Override
  protected @Nullable JoinItem fetch() {
    JoinItem next = due;
    due = null;
    while (next == null && rows.hasNext()) {
      InputRow row = rows.next() instanceof InputRow read ? read : null;
      if (row != null && row.isLost()) {
        noteLost(row);
      } else {
        tail = row == null ? null : row.id();
        isEmpty = false;
      }
      next = row;
    }
    return next;
  }

  private void noteLost(InputRow row) {
    BadInput flaw = Objects.requireNonNull(row.flaw());
    Object place = ordered ? row.cells().get(0) : null;
    boolean blank = place == null && isBlank(row.cells().get(1));
    if (ordered && !(blank && row.id() == null && flaw.fault() == ErrorCode.MISSING_ID)) {
      lost.add(Seq.of(place));
    }
    if (blank) {
      return; // A note or a total, or else too broken to tell.
    }
    InputRow bare = new InputRow(null, Collections.singletonList(place), List.of(), flaw);
    head = isEmpty ? bare : head;
    due = tail == null ? null : sign(tail, bare);
    tail = null;
    isEmpty = false;
  }

  private static boolean isBlank(@Nullable Object content) {
    return content == null
        || (content instanceof List<?> values && values.stream().allMatch(Objects::isNull));
  }

  private static JoinItem.Sign sign(Object above, InputRow lost) {
    String message =
        "A row right below one of its own has no id, as merged cells leave it. Fill the ids down. "
            + Objects.requireNonNull(lost.flaw()).message();
    return new JoinItem.Sign(
        above, lost.cells().get(0), new BadInput(ErrorCode.MISSING_ID, message));
  }
}
