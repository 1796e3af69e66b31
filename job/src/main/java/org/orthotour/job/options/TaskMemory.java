package org.orthotour.job.options;

import org.orthotour.problem.SizeLimits;

/**
 * The heap that one task has while all of its executor's cores are busy. Half is for the instance
 * as it is read and decoded, and most of the rest for a solver. The driver works it out once, so
 * that a label does not depend on where its task ran.
 */
public record TaskMemory(long bytes) {
  /** What Spark itself sets aside. */
  private static final long RESERVED = 300 << 20;

  private static final long LEAST = 32 << 20;

  /** At the peak of decoding: the file's pages, the cell, the draft, the outline and the boxes. */
  private static final long BYTES_A_VERTEX = 140;

  /** The share of each of so many tasks that run at once in one heap. */
  public static TaskMemory of(long heapBytes, int tasks) {
    return new TaskMemory(Math.max(LEAST, (heapBytes - RESERVED) / tasks));
  }

  /** In whole MiB, so that it can be given again as --solver-memory. */
  public long forSolver() {
    return ((bytes * 2 / 5) >> 20) << 20;
  }

  public int maxVertices() {
    long fit = bytes / 2 / BYTES_A_VERTEX / 10_000 * 10_000;
    return (int) Math.min(SizeLimits.DEFAULT.vertices(), fit);
  }

  public int maxRegions() {
    return Math.min(SizeLimits.DEFAULT.regions(), maxVertices() / 4);
  }
}
