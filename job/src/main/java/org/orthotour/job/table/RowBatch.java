package org.orthotour.job.table;

import java.util.Arrays;

/**
 * A few rows that wait to be written together, so that the writers' code and buffers stay in the
 * processor's caches from one row to the next.
 */
public final class RowBatch {
  private static final int MOST_ROWS = 128;
  private static final long MOST_BYTES = 256 << 10;

  private OutputRow[] rows = new OutputRow[MOST_ROWS];
  private int size;
  private long bytes;

  /** Adds a row, and tells whether the batch must now be taken. */
  public boolean add(OutputRow row) {
    rows[size++] = row;
    bytes += row.bytes();
    return size == MOST_ROWS || bytes > MOST_BYTES;
  }

  /** Gives the rows, and forgets them. */
  public OutputRow[] take() {
    OutputRow[] taken = size == MOST_ROWS ? rows : Arrays.copyOf(rows, size);
    rows = new OutputRow[MOST_ROWS];
    size = 0;
    bytes = 0;
    return taken;
  }
}
