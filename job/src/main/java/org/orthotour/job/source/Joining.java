package org.orthotour.job.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.Serializer;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.layout.Gaps;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Succession;

/**
 * Joins rows of regions to instances, with one shuffle of the rows. Each of their partitions also
 * sends its {@link Succession.Ends} to the top of the first partition. Those are read first, and
 * only if they tell of rows that lost their id is the whole shuffle read twice. Nothing runs until
 * an action does.
 *
 * <p>What the first steps find reaches a task as the one element of a cartesian product, which
 * reads its second side only once it is asked for a pair.
 */
public final class Joining {
  /** It sorts before every group of rows. */
  private static final String ENDS = "#";

  private Joining() {}

  /**
   * The instances of rows in any layout.
   *
   * @param rows in the order of the input, with a {@link JoinItem.Top} where that has a break
   * @param serializer of the rows, or null if the application's knows them
   */
  public static JavaRDD<InputRow> instances(
      JavaRDD<JoinItem> rows,
      InstanceReader reader,
      int partitions,
      @Nullable Serializer serializer) {
    if (!reader.joinsRows()) {
      return rows.map(InputRow.class::cast);
    }
    JavaRDD<JoinItem> sorted = sorted(rows, reader, WantedPartitions.all(partitions), serializer);
    return join(gaps(sorted, reader), sorted, reader);
  }

  /** The same for rows that are joined, but only some partitions. Gaps are judged by all. */
  static JavaRDD<InputRow> some(
      JavaRDD<JoinItem> rows, InstanceReader reader, int partitions, List<Integer> wanted) {
    if (wanted.size() == partitions) {
      return instances(rows, reader, partitions, null);
    }
    JavaRDD<Gaps> gaps = gaps(sorted(rows, reader, WantedPartitions.all(partitions), null), reader);
    return join(gaps, sorted(rows, reader, new WantedPartitions(partitions, wanted), null), reader);
  }

  private static JavaRDD<JoinItem> sorted(
      JavaRDD<JoinItem> rows,
      InstanceReader reader,
      WantedPartitions wanted,
      @Nullable Serializer serializer) {
    Partitioner byGroup =
        wanted.by(group -> group.startsWith(ENDS) ? null : InstanceReader.partitionKey(group));
    JavaPairRDD<String, JoinItem> sorted =
        rows.mapPartitionsWithIndex((index, some) -> followed(reader.follow(some), index), false)
            .keyBy(
                row ->
                    row instanceof JoinItem.Ends ends
                        ? ENDS + "%08x".formatted(ends.partition())
                        : reader.group(row))
            .filter(row -> byGroup.getPartition(row._1()) >= 0)
            .repartitionAndSortWithinPartitions(byGroup);
    if (serializer != null) {
      ((ShuffledRDD<?, ?, ?>) (Object) sorted.rdd()).setSerializer(serializer);
    }
    return sorted.values();
  }

  /** One element. */
  private static JavaRDD<Gaps> gaps(JavaRDD<JoinItem> sorted, InstanceReader reader) {
    JavaRDD<JoinItem> unread =
        JavaSparkContext.fromSparkContext(sorted.context())
            .parallelize(List.of(0), 1)
            .cartesian(sorted)
            .values();
    JavaRDD<byte[]> gathered =
        inOne(
            unread.mapPartitionsWithIndex(
                (index, rows) -> index == 0 ? gather(rows) : Collections.emptyIterator(), false));
    JavaRDD<Gaps> open = gathered.map(Joining::<Gaps>unpack).filter(Gaps::needsCensus);
    JavaRDD<byte[]> censuses =
        informed(open, sorted, (gaps, rows) -> List.of(pack(reader.census(rows, gaps))).iterator());
    return inOne(gathered.zipPartitions(inOne(censuses), Joining::judge))
        .map(Joining::<Gaps>unpack);
  }

  private static JavaRDD<InputRow> join(
      JavaRDD<Gaps> judged, JavaRDD<JoinItem> sorted, InstanceReader reader) {
    return informed(judged, sorted, (gaps, rows) -> reader.join(rows, gaps));
  }

  /** Works on the rows of each partition with the one element of {@code known}, if it has one. */
  private static <T> JavaRDD<T> informed(
      JavaRDD<Gaps> known,
      JavaRDD<JoinItem> sorted,
      Function2<Gaps, Iterator<JoinItem>, Iterator<T>> work) {
    return known
        .cartesian(sorted.filter(row -> !(row instanceof JoinItem.Ends)))
        .mapPartitions(
            pairs -> {
              if (!pairs.hasNext()) {
                return Collections.emptyIterator();
              }
              var first = pairs.next();
              return work.call(first._1(), mapped(first._2(), pairs, pair -> pair._2()));
            });
  }

  /** A succession's rows, and then its ends. */
  private static Iterator<JoinItem> followed(Succession succession, int index) {
    return new Lookahead<>() {
      private boolean ended;

      @Override
      protected @Nullable JoinItem fetch() {
        if (succession.hasNext() || ended) {
          return ended ? null : succession.next();
        }
        ended = true;
        return new JoinItem.Ends(index, pack(succession.ends()));
      }
    };
  }

  private static Iterator<byte[]> gather(Iterator<JoinItem> rows) {
    Iterator<Succession.Ends> ends =
        mapped(
            null,
            rows,
            row ->
                row instanceof JoinItem.Ends some
                    ? Joining.<Succession.Ends>unpack(some.packed())
                    : null);
    return List.of(pack(Succession.gather(ends))).iterator();
  }

  private static Iterator<byte[]> judge(Iterator<byte[]> gathered, Iterator<byte[]> censuses) {
    Gaps gaps = unpack(gathered.next());
    gaps.judge(mapped(null, censuses, Joining::<long[]>unpack));
    return List.of(pack(gaps)).iterator();
  }

  /**
   * A first element, unless it is null, and then what a function makes of some others, until that
   * is null.
   */
  private static <A, B> Iterator<B> mapped(
      @Nullable B first, Iterator<A> others, Function<A, @Nullable B> function) {
    return new Lookahead<>() {
      private @Nullable B due = first;

      @Override
      protected @Nullable B fetch() {
        B next = due == null && others.hasNext() ? function.apply(others.next()) : due;
        due = null;
        return next;
      }
    };
  }

  /** As bytes, an object crosses the wire with any serializer. */
  static byte[] pack(Serializable object) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T unpack(byte[] packed) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("What was packed can be unpacked.", e);
    }
  }

  /** Not by {@code repartition}, after which Spark may refuse to retry a stage. */
  private static JavaRDD<byte[]> inOne(JavaRDD<byte[]> packed) {
    return packed.keyBy(unused -> 0).partitionBy(new HashPartitioner(1)).values();
  }
}
