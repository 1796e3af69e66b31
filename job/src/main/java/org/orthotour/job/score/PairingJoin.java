package org.orthotour.job.score;

import com.esotericsoftware.kryo.Kryo;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.run.Registrator;
import org.orthotour.job.source.WantedPartitions;

/**
 * Pairs instances with tours by id, as a hash join in one shuffle. The ids of each partition fall
 * into buckets. Spark sorts {@link RowBatches} of rows by bucket, on disk if need be, and one
 * bucket at a time is joined in memory.
 */
public final class PairingJoin {
  private static final int SIDES = 2;
  private static final int BUCKETS = 64;

  private PairingJoin() {}

  /**
   * The pairings in those of so many partitions that are wanted.
   *
   * @param wanted in ascending order
   */
  public static JavaRDD<Pairing> of(
      JavaRDD<InputRow> instances, JavaRDD<InputRow> tours, int partitions, List<Integer> wanted) {
    int count = wanted.size();
    WantedPartitions positions = new WantedPartitions(partitions, wanted);
    JavaRDD<Map.Entry<Integer, byte[]>> all =
        new Addresses(positions, 0)
            .parcels(instances)
            .union(new Addresses(positions, 1).parcels(tours));
    return all.keyBy(Map.Entry::getKey)
        .mapValues(Map.Entry::getValue)
        .repartitionAndSortWithinPartitions(new HashPartitioner(count))
        .map(parcel -> Map.entry(parcel._1() / count, parcel._2()))
        .mapPartitions(Grouping::new);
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
            row -> {
              String key = row.key();
              Pairing known = byId.getOrDefault(key, Pairing.NONE);
              byId.put(key, side == 0 ? known.withInstance(row) : known.withTour(row));
            });
        pending = sorted.hasNext() ? sorted.next() : null;
      }
      return byId.values().iterator();
    }
  }
}
