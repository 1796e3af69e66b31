package org.orthotour.job.run;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.SavedLabel;
import org.orthotour.job.label.SavedLabels;
import org.orthotour.job.label.SavedLabels.Match;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.ResultRows;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Shape;

/**
 * Brings the labels of an earlier {@code solve} to the tasks that have the same problems, for
 * {@code solve} and {@code score} alike.
 *
 * <p>The instances stay where they are. Each partition sends out its keys, and gets back the labels
 * that have them. So the chunks of a run are the same with labels and without, and it may be
 * resumed either way.
 */
public final class EarlierLabels {
  /** The work on one partition. */
  public interface Task<T> extends Serializable {
    void run(Iterator<T> items, SavedLabels labels) throws IOException;
  }

  /** Finds the instance in an item of a partition, if it has one. */
  public interface InstanceOf<T> extends Serializable {
    @Nullable InputRow in(T item);
  }

  /** A label as bytes, of which there are none if it cannot be used. */
  record Keyed(String key, byte[] label) implements Serializable {}

  public static final EarlierLabels NONE = new EarlierLabels(null, Match.ID);

  private static final byte[] NO_LABEL = new byte[0];

  /** About what a label takes in a task's map, besides its own bytes. */
  private static final int BYTES_AROUND_A_LABEL = 160;

  private final @Nullable JavaPairRDD<String, byte[]> labels;
  private final Match match;

  private EarlierLabels(@Nullable JavaPairRDD<String, byte[]> labels, Match match) {
    this.labels = labels;
    this.match = match;
  }

  /** Those of a run that {@link LabelSource#mismatch suits} these settings. */
  static EarlierLabels of(Cluster cluster, LabelSource source, Settings settings)
      throws IOException {
    Reading reading =
        new Reading(
            cluster.storage(),
            source.match(),
            source.summary().execution().started(),
            source.searchedAsLongAs(settings));
    return new EarlierLabels(
        ResultRows.files(cluster, source.folder())
            .flatMap(reading::labelsIn)
            .keyBy(Keyed::key)
            .mapValues(Keyed::label),
        source.match());
  }

  /** Runs a task on each partition, with the labels of its instances. The items are read twice. */
  public <T> void forEachPartition(
      JavaRDD<T> items,
      InstanceOf<T> instance,
      InstanceReader reader,
      Settings settings,
      Task<T> task) {
    if (labels == null) {
      items.foreachPartition(some -> task.run(some, SavedLabels.none()));
      return;
    }
    Lookup lookup = new Lookup(match, reader, settings);
    int partitions = items.getNumPartitions();
    HashPartitioner byKey = new HashPartitioner(Math.max(partitions, labels.getNumPartitions()));
    JavaPairRDD<String, Integer> wanted =
        items
            .mapPartitionsWithIndex(
                (partition, some) -> lookup.keys(partition, some, instance), false)
            .keyBy(Map.Entry::getKey)
            .mapValues(Map.Entry::getValue);
    JavaRDD<Keyed> found =
        labels
            .reduceByKey(byKey, lookup::either)
            .join(wanted, byKey)
            .keyBy(each -> each._2()._2())
            .mapValues(each -> new Keyed(each._1(), each._2()._1()))
            .partitionBy(new HashPartitioner(partitions))
            .values();
    items
        .zipPartitions(
            found,
            (some, theirs) -> {
              task.run(some, lookup.saved(theirs));
              return Collections.<Integer>emptyIterator();
            })
        .foreach(nothing -> {});
  }

  /** Writes a label as bytes, and reads it again. */
  private static Kryo kryo() {
    Kryo kryo = Registrator.kryo();
    Stream.of(SavedLabel.class, Shape.class)
        .forEach(type -> kryo.register(type, new RecordSerializer(type)));
    Stream.of(double[][].class, double[].class, int[].class).forEach(kryo::register);
    return kryo;
  }

  /** How the earlier run's rows become labels with keys. */
  private record Reading(Storage storage, Match match, String started, boolean boundedToo)
      implements Serializable {
    Iterator<Keyed> labelsIn(String uri) throws IOException {
      Path part = new Path(URI.create(uri));
      Path file = new Path(part.getParent().getParent(), RowHashes.nameFor(part.getName()));
      RowHashes.Reader hashes =
          new RowHashes.Reader(match == Match.ID ? new byte[0] : storage.read(file), started);
      Iterator<SavedLabel> rows = new ResultRows<>(storage, part, SavedLabel.class);
      Kryo kryo = kryo();
      Output out = new Output(256, -1);
      return new Lookahead<>() {
        @Override
        protected @Nullable Keyed fetch() {
          while (rows.hasNext()) {
            SavedLabel row = rows.next();
            byte[] hash = hashes.next(row);
            String key =
                match == Match.ID
                    ? Match.keyOfId(row.id())
                    : hash == null ? null : Match.keyOfHash(hash);
            if (key != null) {
              return new Keyed(key, pack(row, kryo, out));
            }
          }
          return null;
        }
      };
    }

    private byte[] pack(SavedLabel row, Kryo kryo, Output out) {
      boolean proven = row.status().equals(ResultRow.OK);
      if (!proven && !(boundedToo && row.status().equals(ResultRow.BOUNDED))) {
        return NO_LABEL;
      }
      // Versions without hashes counted solvers that share a method as several confirmations.
      Integer confirmations =
          proven && match == Match.ID ? Integer.valueOf(1) : row.confirmations();
      out.setPosition(0);
      kryo.writeObject(out, row.anonymous(confirmations));
      return out.toBytes();
    }
  }

  /** How a task asks for its labels, and takes them. */
  private record Lookup(Match match, InstanceReader reader, Settings settings)
      implements Serializable {
    <T> Iterator<Map.Entry<String, Integer>> keys(
        int partition, Iterator<T> items, InstanceOf<T> instance) {
      Labeller labeller = new Labeller(reader, settings);
      SavedLabels unknown = new SavedLabels(match, key -> null, false);
      Set<String> asked = new HashSet<>();
      return new Lookahead<>() {
        @Override
        protected Map.@Nullable Entry<String, Integer> fetch() {
          while (items.hasNext()) {
            InputRow input = instance.in(items.next());
            String key = input == null ? null : unknown.keyOf(input, labeller);
            if (key != null && asked.add(key)) {
              return Map.entry(key, partition);
            }
          }
          return null;
        }
      };
    }

    /** Any label of a problem will do, but two of one id may be of two problems. */
    byte[] either(byte[] one, byte[] other) {
      int order = Arrays.compare(one, other);
      return order != 0 && match == Match.ID ? NO_LABEL : order > 0 ? one : other;
    }

    /** As many labels as fit in half a solver's memory. The other instances are solved again. */
    SavedLabels saved(Iterator<Keyed> found) {
      Map<String, byte[]> packed = new HashMap<>();
      for (long room = settings.solverMemoryBytes() / 2; room > 0 && found.hasNext(); ) {
        Keyed label = found.next();
        packed.put(label.key(), label.label());
        room -= label.label().length + BYTES_AROUND_A_LABEL;
      }
      Kryo kryo = kryo();
      return new SavedLabels(
          match,
          key -> {
            byte[] bytes = packed.getOrDefault(key, NO_LABEL);
            return bytes.length == 0 ? null : kryo.readObject(new Input(bytes), SavedLabel.class);
          },
          settings.path());
    }
  }
}
