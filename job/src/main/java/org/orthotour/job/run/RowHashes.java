package org.orthotour.job.run;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ProblemHash;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.SavedLabel;
import org.orthotour.job.results.OutputFiles;

/**
 * The file beside each file of results that tells which problem each row is the label of.
 *
 * <p>An entry is the row's {@link ProblemHash} and a seal, which is made of the row's answer and of
 * the time at which the run began. So a row that has been edited or moved since, or that another
 * run wrote, belongs to no problem.
 */
final class RowHashes {
  private static final int ENTRY_BYTES = ProblemHash.BYTES + Long.BYTES;

  private RowHashes() {}

  /** Gathers the entries of a file, in the order of its rows. */
  static final class Writer {
    private final ByteArrayOutputStream entries = new ByteArrayOutputStream();
    private final ProblemHash hash = new ProblemHash();
    private final String started;

    Writer(String started) {
      this.started = started;
    }

    /** Adds the row of the instance that the labeller has decoded last. */
    void add(ResultRow row, Labeller labeller) {
      ByteBuffer entry = ByteBuffer.allocate(ENTRY_BYTES);
      if (row.stops() != null) {
        entry
            .put(hash.of(labeller.problem()))
            .putLong(seal(started, row.status(), row.length(), row.lowerBound(), row.resolution()));
      }
      entries.writeBytes(entry.array());
    }

    byte[] toBytes() {
      return entries.toByteArray();
    }
  }

  /** Goes through the entries of a file along with its rows. */
  static final class Reader {
    private final ByteBuffer entries;
    private final String started;

    Reader(byte[] file, String started) {
      entries = ByteBuffer.wrap(file);
      this.started = started;
    }

    /** The hash of the next row's problem; null if it has none. */
    byte @Nullable [] next(SavedLabel row) {
      if (entries.remaining() < ENTRY_BYTES) {
        return null;
      }
      byte[] hash = new byte[ProblemHash.BYTES];
      long seal = entries.get(hash).getLong();
      return row.stops() != null
              && seal
                  == seal(started, row.status(), row.length(), row.lowerBound(), row.resolution())
          ? hash
          : null;
    }
  }

  /** Its name within an output. */
  static String nameFor(String part) {
    return OutputFiles.HASHES + "/" + part.replaceFirst("\\.parquet$", "") + ".bin";
  }

  private static long seal(String started, String status, @Nullable Double... numbers) {
    long seal = 31L * started.hashCode() + status.hashCode();
    for (Double number : numbers) {
      seal = IdHashes.mix(seal ^ (number == null ? -1 : Double.doubleToLongBits(number)));
    }
    return seal;
  }
}
