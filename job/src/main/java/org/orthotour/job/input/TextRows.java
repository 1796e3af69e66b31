package org.orthotour.job.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.text.TextStream;

/** A slice of a text file. Its block begins at a position, and the rows before it are passed. */
abstract class TextRows implements Format.Rows {
  private final TextStream text;
  private final Slice slice;
  private long index;

  TextRows(TextStream text, Slice slice) {
    this.text = text;
    this.slice = slice;
  }

  /** Moves to the next of the rows that the survey counted. Tells whether there is one. */
  abstract boolean advance() throws IOException;

  /** The row that was moved to, or null if it is blank or a header. */
  abstract @Nullable Row current(long number);

  @Override
  public final @Nullable Row next() throws IOException {
    text.skipTo(slice.block().start());
    while (index < slice.to()) {
      if (!advance()) {
        throw new IOException("it has fewer rows than when the run began");
      }
      index++;
      Row row = index > slice.from() ? current(slice.rowsBefore() + index) : null;
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  @Override
  public final void close() throws IOException {
    text.close();
  }
}
