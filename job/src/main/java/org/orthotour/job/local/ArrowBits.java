package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A bitmap whose bits are set, but for those that are cleared. */
final class ArrowBits {
  private byte[] cleared = {};
  private int count;

  /** How many bits are cleared. */
  int count() {
    return count;
  }

  void clear(int position) {
    if (position >> 3 >= cleared.length) {
      cleared = Arrays.copyOf(cleared, position / 4 + 1);
    }
    cleared[position >> 3] |= (byte) (1 << (position & 7));
    count++;
  }

  /** Gives so many bits, and sets all again. */
  ByteBuffer take(int length) {
    byte[] bits = Arrays.copyOf(cleared, (length + 7) / 8);
    for (int i = 0; i < bits.length; i++) {
      bits[i] = (byte) ~bits[i];
    }
    Arrays.fill(cleared, (byte) 0);
    count = 0;
    return ByteBuffer.wrap(bits);
  }
}
