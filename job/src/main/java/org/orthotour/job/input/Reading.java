package org.orthotour.job.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.InvalidInstanceException;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;

/** How tasks read the input: chunks to entries, and an entry to a draft. */
public final class Reading implements Serializable {
  private static final long serialVersionUID = 1L;

  /** More than a vertex takes as WKB, in hexadecimal, or as text with all of a double's digits. */
  private static final long BYTES_A_VERTEX = 64;

  private static final long SPARE_BYTES = 16 << 20;

  final Storage storage;
  final Column id;
  final List<Column> kept;
  final long maxRowBytes;
  private final String layoutName;
  private final int maxRegions;
  private transient @Nullable Layout layout;

  Reading(
      Storage storage,
      String layoutName,
      Column id,
      List<Column> kept,
      int maxVertices,
      int maxRegions) {
    this.storage = storage;
    this.layoutName = layoutName;
    this.id = id;
    this.kept = kept;
    this.maxRegions = maxRegions;
    maxRowBytes = SPARE_BYTES + BYTES_A_VERTEX * maxVertices;
  }

  /** Whether an instance is made of all the rows with its id, so that no id can repeat. */
  public boolean joinsRows() {
    return layout().joinsRows();
  }

  /**
   * The instances of some chunks, in one partition for each. Where rows are joined, all chunks are
   * read, and a partition has the ids whose hash is its chunk's index.
   *
   * @param wanted indexes of chunks
   */
  public JavaRDD<Entry> instances(JavaSparkContext spark, List<Chunk> all, List<Integer> wanted) {
    List<Chunk> read = joinsRows() ? all : wanted.stream().map(all::get).toList();
    JavaRDD<Entry> rows = rows(spark, read);
    if (!joinsRows()) {
      return rows;
    }
    ByChunk byChunk = new ByChunk(all.size(), wanted);
    return rows.keyBy(Entry::key)
        .filter(row -> byChunk.getPartition(row._1()) >= 0)
        .repartitionAndSortWithinPartitions(byChunk)
        .values()
        .mapPartitions(Joining::new);
  }

  /** The instances whose id has this text. */
  public JavaRDD<Entry> withId(JavaSparkContext spark, List<Chunk> all, String id) {
    String key = Entry.keyOf(id);
    JavaRDD<Entry> rows = rows(spark, all).filter(row -> row.key().equals(key));
    return joinsRows() ? rows.repartition(1).mapPartitions(Joining::new) : rows;
  }

  /**
   * Fills an empty draft.
   *
   * @throws InvalidInstanceException if the entry is no instance
   */
  public void decode(Entry instance, Draft draft) {
    Flaw flaw = instance.flaw();
    if (flaw != null) {
      throw new InvalidInstanceException(flaw.fault(), flaw.message());
    }
    layout().decode(instance.cells(), draft);
  }

  private JavaRDD<Entry> rows(JavaSparkContext spark, List<Chunk> chunks) {
    return spark.parallelize(chunks, chunks.size()).flatMap(chunk -> new ChunkReader(this, chunk));
  }

  private Layout layout() {
    if (layout == null) {
      layout = Layout.named(layoutName);
    }
    return layout;
  }

  /** Sends a key to the position of its chunk among the wanted ones, or else to -1. */
  private static final class ByChunk extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final HashPartitioner chunks;
    private final int[] positions;
    private final int wanted;

    ByChunk(int all, List<Integer> wanted) {
      chunks = new HashPartitioner(all);
      positions = new int[all];
      Arrays.fill(positions, -1);
      for (int position = 0; position < wanted.size(); position++) {
        positions[wanted.get(position)] = position;
      }
      this.wanted = wanted.size();
    }

    @Override
    public int numPartitions() {
      return wanted;
    }

    @Override
    public int getPartition(Object key) {
      return positions[chunks.getPartition(key)];
    }
  }

  /** Joins neighbours of one key, and stops keeping them once they pass the limits. */
  private final class Joining extends Lookahead<Entry> {
    private final Iterator<Entry> sorted;
    private @Nullable Entry pending;

    Joining(Iterator<Entry> sorted) {
      this.sorted = sorted;
      pending = sorted.hasNext() ? sorted.next() : null;
    }

    @Override
    protected @Nullable Entry fetch() {
      Entry first = pending;
      if (first == null) {
        return null;
      }
      String key = first.key();
      List<Entry> rows = new ArrayList<>();
      long bytes = 0;
      while (pending != null && pending.key().equals(key)) {
        bytes += pending.size();
        if (bytes <= maxRowBytes && rows.size() <= maxRegions) {
          rows.add(pending);
        }
        pending = sorted.hasNext() ? sorted.next() : null;
      }
      if (bytes <= maxRowBytes && rows.size() <= maxRegions) {
        return layout().join(rows);
      }
      Flaw flaw = bytes > maxRowBytes ? Flaw.oversized(maxRowBytes) : Flaw.crowded(maxRegions);
      return new Entry(first.id(), List.of(), Collections.nCopies(kept.size(), null), flaw);
    }
  }
}
