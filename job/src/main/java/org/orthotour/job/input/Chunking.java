package org.orthotour.job.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Packs small blocks together and cuts large ones, so that one file can use every core. */
final class Chunking {
  /** Bounds the work that is lost with a task. */
  private static final long MOST_BYTES = 32 << 20;

  /** Below this a chunk is not worth its task and its file, unless a core would be idle. */
  private static final long WORTHWHILE_BYTES = 1 << 20;

  private static final long LEAST_BYTES = 16 << 10;
  private static final int CHUNKS_A_SLOT = 8;
  private static final int TAPER = 8;

  /** Each slice of a block that does not skip cheaply reads all the rows before it again. */
  private static final int MOST_DEAR_SLICES = 32;

  private final int slots;
  private final long least;
  private final long fullTarget;
  private final long dearTarget;
  private final List<Chunk> chunks = new ArrayList<>();
  private final List<Slice> open = new ArrayList<>();
  private long openBytes;
  private long bytesLeft;

  private Chunking(long total, int slots) {
    this.slots = slots;
    bytesLeft = total;
    least = Math.max(LEAST_BYTES, Math.min(WORTHWHILE_BYTES, total / (2L * slots)));
    fullTarget = Math.min(MOST_BYTES, Math.max(least, total / ((long) CHUNKS_A_SLOT * slots)));
    dearTarget = Math.max(fullTarget, total / (4L * slots));
  }

  /** There is always a chunk, if only an empty one, so that the results have a file. */
  static List<Chunk> cut(Map<Source, List<Block>> files, int slots) {
    long total = files.values().stream().flatMap(List::stream).mapToLong(Block::bytes).sum();
    Chunking chunking = new Chunking(total, slots);
    files.forEach(chunking::add);
    if (!chunking.open.isEmpty() || chunking.chunks.isEmpty()) {
      chunking.close();
    }
    return chunking.chunks;
  }

  private void add(Source source, List<Block> blocks) {
    long rowsBefore = 0;
    for (Block block : blocks) {
      double rowBytes = (block.bytes() + 1.0) / Math.max(1, block.rows());
      for (long from = 0; from < block.rows(); ) {
        long rows = rowsOfSlice(block, block.rows() - from, rowBytes);
        add(new Slice(source, block, rowsBefore, from, from + rows), (long) (rows * rowBytes));
        from += rows;
      }
      rowsBefore += block.rows();
    }
  }

  /** An even part of what is left of a block, so that no sliver remains. */
  private long rowsOfSlice(Block block, long rowsLeft, double rowBytes) {
    long wanted =
        block.skipsCheaply() ? target() : Math.max(dearTarget, block.bytes() / MOST_DEAR_SLICES);
    long slices = Math.max(1, Math.round(rowsLeft * rowBytes / wanted));
    return (rowsLeft + slices - 1) / slices;
  }

  /** Chunks shrink towards the end, so that all cores finish at about the same time. */
  private long target() {
    long tapered = Math.max(fullTarget / TAPER, bytesLeft / (2L * slots));
    return Math.max(least, Math.min(fullTarget, tapered));
  }

  private void add(Slice slice, long bytes) {
    if (!open.isEmpty() && openBytes + bytes > target()) {
      close();
    }
    openBytes += bytes;
    bytesLeft -= bytes;
    Slice last = open.isEmpty() ? null : open.get(open.size() - 1);
    if (last != null && continues(last, slice)) {
      // As one slice, the file is opened once.
      Block joined = last.block().join(slice.block());
      long to = last.to() + slice.to();
      open.set(
          open.size() - 1, new Slice(last.source(), joined, last.rowsBefore(), last.from(), to));
    } else {
      open.add(slice);
    }
  }

  private static boolean continues(Slice last, Slice next) {
    return last.source().equals(next.source())
        && last.block().end() == next.block().start()
        && last.to() == last.block().rows()
        && next.from() == 0;
  }

  private void close() {
    chunks.add(new Chunk(List.copyOf(open), openBytes));
    open.clear();
    openBytes = 0;
  }
}
