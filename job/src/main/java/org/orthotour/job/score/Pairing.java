package org.orthotour.job.score;

import com.esotericsoftware.kryo.Kryo;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.run.Registrator;
import org.orthotour.job.source.WantedPartitions;
import org.orthotour.job.table.Values;

/**
 * All that the three sides hold for one id.
 *
 * <p>It comes of a hash join in one shuffle. The ids of each partition fall into buckets. Spark
 * sorts {@link RowBatches} of rows by bucket, on disk if need be, and one bucket at a time is
 * joined in memory.
 */
record Pairing(Rows instance, Rows tour, Rows label) {
  private static final int SIDES = 3;
  private static final int BUCKETS = 64;

  /** The rows of one side. However many there are, one is kept. */
  static final class Rows {
    private @Nullable InputRow row;
    private boolean conflicting;

    /** Null if there is none. Where they conflict, only its id means anything. */
    @Nullable InputRow row() {
      return row;
    }

    /** Whether there are several that are not copies of each other. */
    boolean conflict() {
      return conflicting;
    }

    /** Which row is kept must not depend on the order of their arrival. */
    private void add(InputRow next) {
      InputRow first = row;
      conflicting |= first != null && !content(first).equals(content(next));
      row = first == null || trimmings(next).compareTo(trimmings(first)) < 0 ? next : first;
    }

    private static String content(InputRow row) {
      return Values.text(row.cells()) + row.flaw();
    }

    private static String trimmings(InputRow row) {
      return Values.text(Arrays.asList(row.id(), row.kept()));
    }
  }

  /**
   * Joins the sides by id, into those of so many partitions that are wanted.
   *
   * @param sides the instances, the tours, and perhaps the labels
   * @param wanted in ascending order
   */
  static JavaRDD<Pairing> join(
      List<JavaRDD<InputRow>> sides, int partitions, List<Integer> wanted) {
    int count = wanted.size();
    WantedPartitions positions = new WantedPartitions(partitions, wanted);
    JavaRDD<Map.Entry<Integer, byte[]>> all =
        IntStream.range(0, sides.size())
            .mapToObj(side -> new Addresses(positions, side).parcels(sides.get(side)))
            .reduce(JavaRDD::union)
            .orElseThrow();
    return all.keyBy(Map.Entry::getKey)
        .mapValues(Map.Entry::getValue)
        .repartitionAndSortWithinPartitions(new HashPartitioner(count))
        .map(parcel -> Map.entry(parcel._1() / count, parcel._2()))
        .mapPartitions(Grouping::new);
  }

  private Rows side(int side) {
    return side == 0 ? instance : side == 1 ? tour : label;
  }

  /**
   * The digits of an address are the bucket, the side, and the position of the partition among the
   * wanted ones.
   */
  private record Addresses(WantedPartitions wanted, int side) implements Serializable {
    JavaRDD<Map.Entry<Integer, byte[]>> parcels(JavaRDD<InputRow> rows) {
      return rows.mapPartitions(some -> new RowBatches(some, this::of));
    }

    private int of(InputRow row) {
      String key = row.key();
      int position = wanted.positionOf(key);
      return position < 0
          ? -1
          : (wanted.bucketOf(key, BUCKETS) * SIDES + side) * wanted.count() + position;
    }
  }

  private static final class Grouping extends Lookahead<Pairing> {
    private final Kryo kryo = Registrator.kryo();
    private final Iterator<Map.Entry<Integer, byte[]>> sorted;
    private Map.@Nullable Entry<Integer, byte[]> pending;
    private Iterator<Pairing> joined = Collections.emptyIterator();

    /** For parcels by their bucket and side. */
    Grouping(Iterator<Map.Entry<Integer, byte[]>> sorted) {
      this.sorted = sorted;
      pending = sorted.hasNext() ? sorted.next() : null;
    }

    @Override
    protected @Nullable Pairing fetch() {
      if (!joined.hasNext() && pending != null) {
        joined = Collections.emptyIterator(); // Lets go of the last bucket.
        joined = join(pending.getKey() / SIDES);
      }
      return joined.hasNext() ? joined.next() : null;
    }

    private Iterator<Pairing> join(int bucket) {
      Map<String, Pairing> byId = new HashMap<>();
      while (pending != null && pending.getKey() / SIDES == bucket) {
        int side = pending.getKey() % SIDES;
        RowBatches.open(
            pending.getValue(),
            kryo,
            row ->
                byId.computeIfAbsent(
                        row.key(), id -> new Pairing(new Rows(), new Rows(), new Rows()))
                    .side(side)
                    .add(row));
        pending = sorted.hasNext() ? sorted.next() : null;
      }
      return byId.values().iterator();
    }
  }
}
