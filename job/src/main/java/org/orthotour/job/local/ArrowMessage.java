package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.orthotour.collect.LongList;

/**
 * A record batch as a message of Arrow's IPC format, which PyArrow opens without copying. Its
 * header is a flatbuffer of the tables {@code Message} and {@code RecordBatch} in Arrow's
 * Message.fbs.
 */
final class ArrowMessage {
  private static final int CONTINUATION = -1;
  private static final short VERSION_5 = 4;
  private static final short RECORD_BATCH = 3;

  /** Of the prefix, the two tables and the lengths of the two vectors. */
  private static final int FIXED_BYTES = 88;

  private final int rows;

  /** The length and the number of nulls of each array, parents before their children. */
  private final LongList nodes = new LongList();

  private final List<ByteBuffer> buffers = new ArrayList<>();
  private int bodyBytes;

  ArrowMessage(int rows) {
    this.rows = rows;
  }

  void addArray(int length, int nulls) {
    nodes.add(length);
    nodes.add(nulls);
  }

  void addBuffer(ByteBuffer buffer) {
    buffers.add(buffer);
    bodyBytes += padded(buffer);
  }

  int size() {
    return headerBytes() + bodyBytes;
  }

  void copyTo(ByteBuffer target) {
    target.order(ByteOrder.LITTLE_ENDIAN).putInt(CONTINUATION).putInt(headerBytes() - Long.BYTES);
    putTables(target);
    target.putInt(nodes.size() / 2);
    for (int i = 0; i < nodes.size(); i++) {
      target.putLong(nodes.get(i));
    }
    target.putInt(0).putInt(buffers.size()); // A vector's elements begin at a multiple of eight.
    int start = 0;
    for (ByteBuffer buffer : buffers) {
      target.putLong(start).putLong(buffer.limit());
      target.put(headerBytes() + start, buffer, 0, buffer.limit());
      start += padded(buffer);
    }
  }

  /**
   * Before each table is its vtable: its own size, the table's, and where each field lies. A table
   * begins with the distance back to that. Every other distance leads forward from its own place.
   */
  private void putTables(ByteBuffer target) {
    target.putInt(16); // To the Message.
    putShorts(target, 12, 20, 16, 18, 4, 8); // Its version, header_type, header and bodyLength.
    target.putInt(12).putInt(28).putLong(bodyBytes).putShort(VERSION_5).putShort(RECORD_BATCH);
    putShorts(target, 10, 20, 8, 4, 16, 0); // The RecordBatch's length, nodes and buffers.
    target.putInt(12).putInt(16).putLong(rows).putInt(12 + Long.BYTES * nodes.size());
  }

  private int headerBytes() {
    return FIXED_BYTES + Long.BYTES * (nodes.size() + 2 * buffers.size());
  }

  private static void putShorts(ByteBuffer target, int... values) {
    for (int value : values) {
      target.putShort((short) value);
    }
  }

  private static int padded(ByteBuffer buffer) {
    return (buffer.limit() + Long.BYTES - 1) & -Long.BYTES;
  }
}
