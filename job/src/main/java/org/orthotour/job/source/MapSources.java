package org.orthotour.job.source;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.MapRows;
import org.orthotour.job.maps.Atlas;
import org.orthotour.job.maps.MapNames;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.table.Values;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;

/** The shared sources of a run's maps. They are read once, before any instance. */
public final class MapSources {
  /** They bound the size of a row. */
  public static final SizeLimits LIMITS =
      new SizeLimits(PreparedMap.MOST_VERTICES, 1, SizeLimits.DEFAULT.nesting());

  private static final long PAGE_BYTES = 4 << 20;

  private final MapNames names;
  private final @Nullable Source obstacles;
  private final @Nullable Source within;

  /**
   * Lists the files, or analyses the queries.
   *
   * @param options those of the instances
   * @throws Refusal if there is no such source
   */
  public MapSources(Cluster cluster, InputOptions options) throws IOException {
    names = options.names().maps();
    InputOptions own = new InputOptions(options.names().ofMapRows(), options.encoding());
    obstacles = open(cluster, names.obstacles(), own);
    within = open(cluster, names.within(), own);
  }

  private static @Nullable Source open(Cluster cluster, @Nullable String source, InputOptions own)
      throws IOException {
    return source != null && MapNames.isShared(source) ? Source.of(cluster, source, own) : null;
  }

  public List<Source> all() {
    return Stream.concat(Stream.ofNullable(obstacles), Stream.ofNullable(within)).toList();
  }

  /**
   * Reads the rows as they are now, and {@linkplain Maps#check checks} the maps.
   *
   * @param warn hears what is doubtful in the files, or in the maps
   * @throws Refusal if a row cannot be read, a map is too large, or the only one is not valid
   */
  public Maps read(Snap snap, Consumer<String> warn) {
    Maps maps = new Maps(names, read(obstacles, warn), read(within, warn));
    maps.check(snap).forEach(warn);
    return maps;
  }

  private static @Nullable Atlas read(@Nullable Source source, Consumer<String> warn) {
    if (source == null) {
      return null;
    }
    Instances all = source.read(LIMITS, Rules.DEFAULT);
    all.warnings().forEach(warn);
    return atlas(source.name(), all.rows());
  }

  /** Broadcasts rows in the layout of {@link MapRows}. The driver never holds them all. */
  public static Atlas atlas(String source, JavaRDD<InputRow> rows) {
    JavaRDD<byte[]> entries = rows.map(MapRows::entry);
    long bytes = entries.map(entry -> (long) entry.length).fold(0L, Long::sum);
    if (bytes > Atlas.MOST_BYTES_A_MAP) {
      requireNoneTooLarge(source, entries);
    }
    Iterator<byte[]> pages =
        bytes <= PAGE_BYTES
            ? List.of(Atlas.page(entries.collect().iterator())).iterator()
            : pages(entries, (int) (1 + bytes / PAGE_BYTES));
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(rows.context());
    return new Atlas(
        source,
        pages,
        page -> {
          Broadcast<byte[]> broadcast = spark.broadcast(page);
          return broadcast::value;
        });
  }

  private static Iterator<byte[]> pages(JavaRDD<byte[]> entries, int count) {
    return entries
        .keyBy(entry -> Atlas.pageOf(Atlas.keyOf(entry), count))
        .partitionBy(new HashPartitioner(count))
        .values()
        .mapPartitions(some -> List.of(Atlas.page(some)).iterator())
        .toLocalIterator();
  }

  private static void requireNoneTooLarge(String source, JavaRDD<byte[]> entries) {
    List<String> keys =
        entries
            .keyBy(Atlas::keyOf)
            .mapValues(entry -> (long) entry.length)
            .reduceByKey(Long::sum)
            .filter(map -> map._2() > Atlas.MOST_BYTES_A_MAP)
            .keys()
            .take(1);
    if (!keys.isEmpty()) {
      throw new Refusal(
          "The map %sin %s is too large. A map may have %s vertices, in %s MiB of rows. Simplify it, or split it with --map-column."
              .formatted(
                  keys.get(0).isEmpty() ? "" : Values.quote(keys.get(0)) + " ",
                  source,
                  PreparedMap.MOST_VERTICES,
                  Atlas.MOST_BYTES_A_MAP >> 20));
    }
  }
}
