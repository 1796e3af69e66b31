package org.orthotour.order.cut;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * The subproblems that wait. The one of the lowest bound is next; but while they hold much memory,
 * the newest is, which adds few more.
 */
final class SubproblemQueue {
  private static final long MUCH_MEMORY = 24 << 20;

  /** A subproblem, as a decision on its parent. */
  record Entry(Subproblem parent, Branching.Decision decision, long bound, long bytes) {}

  private final Budget budget;
  private final PriorityQueue<Entry> lowest =
      new PriorityQueue<>(Comparator.comparingLong(Entry::bound));
  private final Deque<Entry> newest = new ArrayDeque<>();
  private long bytes;

  SubproblemQueue(Budget budget) {
    this.budget = budget;
  }

  void add(Subproblem parent, Branching.Decision decision, long bound) {
    Entry entry = new Entry(parent, decision, bound, parent.bytes() / 2);
    budget.reserve(entry.bytes);
    bytes += entry.bytes;
    if (bytes > MUCH_MEMORY) {
      newest.push(entry);
    } else {
      lowest.add(entry);
    }
  }

  /**
   * Removes the next one whose bound is below a limit, and all before it; null if there is none.
   */
  @Nullable Entry take(long limit) {
    while (!newest.isEmpty() || !lowest.isEmpty()) {
      Entry entry = newest.isEmpty() ? lowest.remove() : newest.pop();
      bytes -= entry.bytes;
      budget.release(entry.bytes);
      if (entry.bound < limit) {
        return entry;
      }
    }
    return null;
  }

  long leastBound() {
    long least = lowest.isEmpty() ? Long.MAX_VALUE : lowest.element().bound;
    for (Entry entry : newest) {
      least = Math.min(least, entry.bound);
    }
    return least;
  }
}
