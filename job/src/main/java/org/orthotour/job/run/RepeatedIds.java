package org.orthotour.job.run;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.orthotour.collect.LongList;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.results.Summary.Repeats;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Values;

/**
 * Counts the ids that occur more than once in the committed rows. The rows are read again only if
 * two of their {@link IdHashes} are equal.
 */
final class RepeatedIds {
  /** So many hashes are compared in one place. If that is all of them, the place is the driver. */
  private static final int IDS_A_BUCKET = 2_000_000;

  private static final int EXAMPLES = 10;

  /** One chunk's hashes for one bucket. */
  record Hashes(int bucket, long[] hashes) implements Serializable {}

  private RepeatedIds() {}

  /** The repeats among about so many rows, which the attempts wrote for chunk 0, 1 and so on. */
  static Repeats count(JavaSparkContext spark, Ledger ledger, List<String> attempts, long rows)
      throws IOException {
    int buckets = (int) (rows / IDS_A_BUCKET) + 1;
    if (!anyEqual(spark, ledger, attempts, buckets)) {
      return Repeats.NONE;
    }
    JavaRDD<String> ids =
        spark
            .parallelize(IntStream.range(0, attempts.size()).boxed().toList(), attempts.size())
            .flatMap(chunk -> idsOf(ledger.storage(), ledger.part(chunk)));
    return countExactly(ids, Math.max(spark.defaultParallelism(), 4 * buckets));
  }

  private static boolean anyEqual(
      JavaSparkContext spark, Ledger ledger, List<String> attempts, int buckets)
      throws IOException {
    if (buckets == 1) {
      List<Hashes> blocks = new ArrayList<>();
      for (String attempt : attempts) {
        blocks.add(new Hashes(0, IdHashes.read(ledger, attempt)));
      }
      return anyEqual(blocks.iterator());
    }
    return spark
        .parallelize(attempts, Math.min(attempts.size(), buckets))
        .flatMap(attempt -> split(IdHashes.read(ledger, attempt), buckets))
        .keyBy(Hashes::bucket)
        .partitionBy(new HashPartitioner(buckets))
        .values()
        .mapPartitions(blocks -> List.of(anyEqual(blocks)).iterator())
        .reduce(Boolean::logicalOr);
  }

  private static boolean anyEqual(Iterator<Hashes> blocks) {
    LongList all = new LongList();
    blocks.forEachRemaining(block -> Arrays.stream(block.hashes()).forEach(all::add));
    all.sort();
    return IntStream.range(1, all.size()).anyMatch(i -> all.get(i) == all.get(i - 1));
  }

  private static Iterator<Hashes> split(long[] hashes, int buckets) {
    LongList[] lists = new LongList[buckets];
    Arrays.setAll(lists, unused -> new LongList());
    for (long hash : hashes) {
      lists[Math.floorMod(hash, buckets)].add(hash);
    }
    return IntStream.range(0, buckets).mapToObj(i -> new Hashes(i, lists[i].toArray())).iterator();
  }

  private static Iterator<String> idsOf(Storage storage, Path part) throws IOException {
    List<String> ids = new ArrayList<>();
    try (ParquetReader file = new ParquetReader(storage, part, storage.status(part).getLen())) {
      ParquetReader.Cursor rows = file.rows(List.of("id"));
      for (var row = rows.next(); row != null; row = rows.next()) {
        Object id = row[0];
        if (id != null) {
          ids.add(Values.text(id));
        }
      }
    }
    return ids.iterator();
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
