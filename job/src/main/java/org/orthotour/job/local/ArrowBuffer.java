package org.orthotour.job.local;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Bytes that grow at their end, with numbers in Arrow's order of bytes. */
final class ArrowBuffer {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = new byte[64];
  private int size;

  int size() {
    return size;
  }

  void addInt(int value) {
    int at = grow(Integer.BYTES);
    INTS.set(bytes, at, value);
  }

  void addLong(long value) {
    int at = grow(Long.BYTES);
    LONGS.set(bytes, at, value);
  }

  void addDoubles(double[] values) {
    int at = grow(Double.BYTES * values.length);
    for (int i = 0; i < values.length; i++) {
      LONGS.set(bytes, at + Double.BYTES * i, Double.doubleToRawLongBits(values[i]));
    }
  }

  void add(byte[] more) {
    int at = grow(more.length);
    System.arraycopy(more, 0, bytes, at, more.length);
  }

  /** Gives a view of what was added, and begins again. */
  ByteBuffer take() {
    ByteBuffer taken = ByteBuffer.wrap(bytes, 0, size);
    size = 0;
    return taken;
  }

  /** Tells where the new bytes begin. */
  private int grow(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, 2 * size + more);
    }
    size += more;
    return size - more;
  }
}
