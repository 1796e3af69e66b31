package org.orthotour.job.run;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.orthotour.collect.LongList;
import org.orthotour.job.output.Summary.Repeats;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.ParquetSource;
import org.orthotour.job.table.Values;

/**
 * Counts the ids that occur more than once in the committed rows. Only their 64-bit hashes are
 * shuffled, in blocks; the ids themselves follow only if two hashes are equal.
 */
final class RepeatedIds {
  private static final int IDS_A_BUCKET = 2_000_000;
  private static final int EXAMPLES = 10;

  /** One task's hashes for one bucket. */
  record Hashes(int bucket, long[] hashes) {}

  private RepeatedIds() {}

  static Repeats count(
      JavaSparkContext spark, Storage storage, List<Path> parts, long rows, int slots) {
    List<String> uris = parts.stream().map(part -> part.toUri().toString()).toList();
    int buckets = (int) (rows / IDS_A_BUCKET) + 1;
    JavaRDD<String> ids =
        spark
            .parallelize(uris, Math.min(uris.size(), Math.max(slots, buckets)))
            .flatMap(uri -> idsOf(storage, new Path(URI.create(uri))));
    JavaRDD<Hashes> blocks = ids.mapPartitions(some -> hash(some, buckets));
    if (buckets > 1) {
      blocks = blocks.keyBy(Hashes::bucket).partitionBy(new HashPartitioner(buckets)).values();
    }
    boolean suspect =
        buckets > 1
            ? blocks
                .mapPartitions(some -> List.of(anyEqual(some)).iterator())
                .collect()
                .contains(true)
            : anyEqual(blocks.collect().iterator());
    return suspect ? countExactly(ids, Math.max(slots, 4 * buckets)) : Repeats.NONE;
  }

  private static Iterator<String> idsOf(Storage storage, Path part) throws IOException {
    List<String> ids = new ArrayList<>();
    long length = storage.fileSystem(part).getFileStatus(part).getLen();
    try (ParquetSource file = new ParquetSource(storage, part, length)) {
      ParquetSource.Cursor rows = file.rows(List.of("id"));
      for (var row = rows.next(); row != null; row = rows.next()) {
        Object id = row[0];
        if (id != null) {
          ids.add(Values.text(id));
        }
      }
    }
    return ids.iterator();
  }

  /** Each block is sorted, and has no hash more than twice, so one common id cannot swell it. */
  private static Iterator<Hashes> hash(Iterator<String> ids, int buckets) {
    LongList[] lists = new LongList[buckets];
    Arrays.setAll(lists, unused -> new LongList());
    while (ids.hasNext()) {
      long hash = hash(ids.next());
      lists[Math.floorMod(hash, buckets)].add(hash);
    }
    List<Hashes> blocks = new ArrayList<>();
    for (int bucket = 0; bucket < buckets; bucket++) {
      long[] hashes = lists[bucket].toArray();
      Arrays.sort(hashes);
      int size = Math.min(2, hashes.length);
      for (int i = size; i < hashes.length; i++) {
        if (hashes[i] != hashes[size - 2]) {
          hashes[size++] = hashes[i];
        }
      }
      blocks.add(new Hashes(bucket, Arrays.copyOf(hashes, size)));
    }
    return blocks.iterator();
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = (hash ^ id.charAt(i)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private static boolean anyEqual(Iterator<Hashes> blocks) {
    LongList all = new LongList();
    blocks.forEachRemaining(block -> Arrays.stream(block.hashes()).forEach(all::add));
    long[] hashes = all.toArray();
    Arrays.sort(hashes);
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        return true;
      }
    }
    return false;
  }

  private static Repeats countExactly(JavaRDD<String> ids, int partitions) {
    return ids.keyBy(id -> id)
        .mapValues(unused -> 1L)
        .reduceByKey(Long::sum, partitions)
        .filter(id -> id._2() > 1)
        .map(id -> new Repeats(1, id._2(), List.of(id._1())))
        .fold(Repeats.NONE, RepeatedIds::join);
  }

  private static Repeats join(Repeats some, Repeats others) {
    List<String> examples =
        Stream.concat(some.examples().stream(), others.examples().stream())
            .sorted()
            .limit(EXAMPLES)
            .toList();
    return new Repeats(some.ids() + others.ids(), some.rows() + others.rows(), examples);
  }
}
