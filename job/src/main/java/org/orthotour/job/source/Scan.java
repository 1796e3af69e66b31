package org.orthotour.job.source;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.storage.Storage;

/** The instances of an input's chunks, as Spark reads them. */
public record Scan(Storage storage, InstanceReader reader) implements Serializable {
  /**
   * The instances of some chunks, in one partition for each. Where rows are joined, all chunks are
   * read, and a partition has the ids whose hash is its chunk's index.
   *
   * @param wanted indexes of chunks, in ascending order
   */
  public JavaRDD<InputRow> instances(
      JavaSparkContext spark, List<Chunk> all, List<Integer> wanted) {
    return reader.joinsRows()
        ? Joining.some(rows(spark, all), reader, all.size(), wanted)
        : rows(spark, wanted.stream().map(all::get).toList()).map(InputRow.class::cast);
  }

  JavaRDD<JoinItem> rows(JavaSparkContext spark, List<Chunk> chunks) {
    return spark
        .parallelize(chunks, chunks.size())
        .flatMap(chunk -> ChunkReader.inTask(storage, reader, chunk));
  }
}
