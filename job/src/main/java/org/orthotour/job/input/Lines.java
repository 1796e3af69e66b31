package org.orthotour.job.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.orthotour.job.storage.Storage;

/**
 * The lines that begin in a range of a file's bytes. A gzip file has them all in its first range.
 */
final class Lines implements Closeable {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final boolean compressed;
  private final long end;
  private final byte[] buffer = new byte[BUFFER];
  private int next;
  private int filled;
  private long position;
  private byte[] line = new byte[1024];
  private int length;
  private boolean cut;

  Lines(Storage storage, InputFile file, long start, long end) throws IOException {
    FSDataInputStream raw = storage.open(file.path());
    try {
      compressed = isGzip(raw.readNBytes(2));
      position = compressed ? 0 : Math.max(0, start - 1);
      raw.seek(position);
      in = compressed ? new GZIPInputStream(raw, BUFFER) : raw;
      this.end = !compressed ? end : start == 0 ? Long.MAX_VALUE : 0;
      if (start > 0) {
        next(0); // The rest of a line that belongs to the range before.
      }
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  static boolean isGzip(byte[] head) {
    return head.length >= 2 && head[0] == 0x1f && head[1] == (byte) 0x8b;
  }

  /** Moves to the next line, and keeps at most so many of its bytes. Tells whether there is one. */
  boolean next(long maxBytes) throws IOException {
    if (position >= end || !fill()) {
      return false;
    }
    length = 0;
    cut = false;
    boolean ended = false;
    while (!ended && fill()) {
      int stop = next;
      while (stop < filled && buffer[stop] != '\n') {
        stop++;
      }
      keep(stop - next, (int) Math.min(maxBytes, Integer.MAX_VALUE - 8));
      ended = stop < filled;
      stop += ended ? 1 : 0;
      position += stop - next;
      next = stop;
    }
    return true;
  }

  /** The line is the first {@link #length} of these. */
  byte[] bytes() {
    return line;
  }

  int length() {
    return length;
  }

  /** Whether the line is longer than what was kept. */
  boolean isCut() {
    return cut;
  }

  boolean isCompressed() {
    return compressed;
  }

  /** Where the next line begins, in uncompressed bytes. */
  long position() {
    return position;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void keep(int available, int maxBytes) {
    int count = Math.min(available, maxBytes - length);
    cut |= count < available;
    if (length + count > line.length) {
      line = Arrays.copyOf(line, (int) Math.min(maxBytes, (length + (long) count) * 3 / 2));
    }
    System.arraycopy(buffer, next, line, length, count);
    length += count;
  }

  private boolean fill() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return filled > 0;
  }
}
