package org.orthotour.job.source;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.jspecify.annotations.Nullable;

/**
 * Deals keys out to so many partitions, of which a resumed run wants only some. A key falls into
 * the same one on every run.
 */
public final class WantedPartitions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What decides the partition of a key; null for the first of the wanted ones. */
  interface Decider extends Serializable {
    @Nullable String of(String key);
  }

  private final int[] positions;
  private final int count;

  /** For some of {@code all} partitions, in ascending order. */
  public WantedPartitions(int all, List<Integer> wanted) {
    positions =
        IntStream.range(0, all)
            .map(partition -> Math.max(-1, Collections.binarySearch(wanted, partition)))
            .toArray();
    count = wanted.size();
  }

  static WantedPartitions all(int partitions) {
    return new WantedPartitions(partitions, IntStream.range(0, partitions).boxed().toList());
  }

  public int count() {
    return count;
  }

  /** The position of a key's partition among the wanted ones, or else -1. */
  public int positionOf(String key) {
    return positions[(int) ((hash(key) * positions.length) >>> Integer.SIZE)];
  }

  /** One of so many buckets, into which the keys of each partition fall evenly. */
  public int bucketOf(String key, int buckets) {
    return (int) (((hash(key) * positions.length * buckets) >>> Integer.SIZE) % buckets);
  }

  Partitioner by(Decider decider) {
    return new Partitioner() {
      private static final long serialVersionUID = 1L;

      @Override
      public int numPartitions() {
        return count;
      }

      @Override
      public int getPartition(Object key) {
        String deciding = decider.of((String) key);
        return deciding == null ? 0 : positionOf(deciding);
      }
    };
  }

  private static long hash(String key) {
    return Integer.toUnsignedLong(31 * key.hashCode() * 0x9e3779b9);
  }
}
