package org.orthotour.job.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.BadInput;

/**
 * How one file is written: a record of whatever reading it takes, such as its delimiter. It finds
 * the file's columns and row groups, and reads any run of a row group's rows; how those are shared
 * among tasks is not its concern.
 */
public interface Format extends Serializable {
  /** Rows in the order of the file. */
  interface Rows extends Closeable {
    /** The next row, or null after the last. */
    @Nullable FileRow next() throws IOException;
  }

  /** As messages name it. */
  String name();

  /**
   * Describes what begins in a range of a file's bytes. A large file is described in several ranges
   * at once; a format that cannot begin in the middle describes everything for the range that
   * begins at 0, and gives {@link FileMetadata#nothing} for the others.
   */
  FileMetadata describe(Storage storage, InputFile file, long start, long end) throws IOException;

  /**
   * Reads the cells of the split's {@link Projection#columns}.
   *
   * @param maxRowBytes a larger row must not be held in memory: it is {@link BadInput#oversized}
   */
  Rows open(Storage storage, Split split, long maxRowBytes) throws IOException;
}
