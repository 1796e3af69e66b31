package org.orthotour.job.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.Storage;

/**
 * A kind of file. It finds a file's columns and blocks, and reads any run of a block's rows; how
 * those are shared among tasks is not its concern. It keeps no state.
 */
interface Format {
  /** The first that recognises a file reads it. */
  List<Format> ALL = List.of(new ParquetFormat(), new JsonLinesFormat());

  /** How many of a file's first bytes {@link #recognises} gets. */
  int HEAD_BYTES = 4096;

  /** Rows in the order of the file. */
  interface Rows extends Closeable {
    /** The next row, or null after the last. */
    @Nullable Row next() throws IOException;
  }

  static Format named(String name) {
    return ALL.stream().filter(format -> format.name().equals(name)).findFirst().orElseThrow();
  }

  /** As messages name it. */
  String name();

  boolean recognises(InputFile file, byte[] head);

  /**
   * Describes what begins in a range of a file's bytes. A large file is surveyed in several ranges
   * at once; a format that cannot begin in the middle describes everything for the range that
   * begins at 0, and gives {@link Survey#NOTHING} for the others.
   */
  Survey survey(Storage storage, InputFile file, long start, long end) throws IOException;

  /**
   * Reads the cells of the slice's {@link Source#columns}.
   *
   * @param maxRowBytes a larger row must not be held in memory: it is {@link Flaw#oversized}
   */
  Rows open(Storage storage, Slice slice, long maxRowBytes) throws IOException;
}
