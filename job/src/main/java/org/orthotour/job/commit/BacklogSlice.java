package org.orthotour.job.commit;

import java.io.Serializable;

/** Neighbouring instances of one attempt's backlog, and their estimated nanoseconds. */
public record BacklogSlice(String attempt, long offset, int count, double cost)
    implements Serializable {
  public BacklogSlice join(BacklogSlice next) {
    return new BacklogSlice(attempt, offset, count + next.count, cost + next.cost);
  }
}
