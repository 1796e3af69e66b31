package org.orthotour.job.generate;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;
import org.orthotour.codec.WkbWriter;
import org.orthotour.generate.Family;
import org.orthotour.generate.Generated;
import org.orthotour.generate.Recipe;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.Version;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.cluster.SharedDisk;
import org.orthotour.job.cluster.Watch;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Manifest;
import org.orthotour.job.commit.OutputFolder;
import org.orthotour.job.commit.OutputFolder.Inheritance;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Draft;

/** Writes seeded instances as Parquet. The files depend on these components alone. */
public record GenerateJob(
    String family, long count, int regions, int vertices, boolean stepDisjoint, long seed)
    implements Serializable {
  private static final long VERTICES_A_FILE = 2_000_000;
  private static final long MOST_FILES = 10_000;

  private static final String GEOMETRIES =
      """
      message instance {
        required int64 id;
        required group regions (LIST) { repeated group list { required binary element; } }
      }
      """;

  private static final String SOLIDS =
      """
      message instance {
        required int64 id;
        required group boxes (LIST) { repeated group list {
          required group element (LIST) { repeated group list {
            required group element (LIST) { repeated group list { required double element; } }
          } }
        } }
        required boolean orthogonal_pair;
      }
      """;

  /** What marks the folder as this command's, and tells how to make it again. */
  private record Marker(int formatVersion, String version, GenerateJob settings) {}

  public void run(Cluster cluster, String target, boolean overwrite, Progress progress)
      throws IOException {
    requireFeasible();
    Storage storage = cluster.storage();
    Path output = storage.resolve(target);
    Inheritance left = OutputFolder.inheritance(storage, cluster.attempt(), output);
    if (left == Inheritance.FINISHED_RUN) {
      return;
    }
    boolean mayBeUsed = overwrite || left == Inheritance.UNFINISHED_RUN;
    try (OutputFolder folder =
        OutputFolder.take(
            storage, cluster.attempt(), output, OutputFolder.Contents.INSTANCES, mayBeUsed)) {
      String run = folder.beginRun();
      Ledger ledger = new Ledger(storage, folder.workOf(run));
      double size = (double) count * regions * vertices / VERTICES_A_FILE;
      int files = (int) Math.max(1, Math.min(Math.min(count, MOST_FILES), (long) Math.ceil(size)));
      var indexes = cluster.spark().parallelize(IntStream.range(0, files).boxed().toList(), files);
      SharedDisk.require(cluster, folder.lock());
      List<Long> sizes = new ArrayList<>();
      Runnable job = () -> sizes.addAll(indexes.map(file -> write(ledger, file, files)).collect());
      Watch.run(cluster.spark(), progress, "Generating", files, files, job);
      storage.write(
          ledger.staged(OutputFiles.GENERATED),
          Json.indented(new Marker(1, Version.CURRENT, this)));
      Map<String, Long> written = new TreeMap<>();
      IntStream.range(0, files)
          .forEach(file -> written.put(Ledger.partName(file), sizes.get(file)));
      folder.publish(run, new Manifest(written));
    }
  }

  private void requireFeasible() {
    try {
      recipe();
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }

  private Generated instance(long id) {
    return Family.parse(family).generate(recipe(), seed, id);
  }

  private Recipe recipe() {
    return new Recipe(regions, vertices, stepDisjoint);
  }

  /**
   * Gives the file's size. Every attempt writes the same, so it does not matter whose file stays.
   */
  private long write(Ledger ledger, int file, int files) throws IOException {
    SharedDisk.requireHere(ledger.folder().getParent());
    boolean solids = Family.parse(family) == Family.ORTHOGONAL_VECTORS;
    MessageType schema = MessageTypeParser.parseMessageType(solids ? SOLIDS : GEOMETRIES);
    Path attempt = ledger.rows(UUID.randomUUID().toString());
    try (ParquetWriter sink = new ParquetWriter(ledger.storage(), attempt, schema)) {
      for (long id = firstId(file, files); id < firstId(file + 1, files); id++) {
        if (TaskContext.get().isInterrupted()) {
          throw new TaskKilledException("cancelled");
        }
        sink.write(row(id, solids));
      }
    }
    Path part = ledger.staged(Ledger.partName(file));
    ledger.storage().moveUnlessThere(attempt, part);
    return ledger.storage().status(part).getLen();
  }

  private long firstId(int file, int files) {
    return count / files * file + Math.min(file, count % files);
  }

  private List<@Nullable Object> row(long id, boolean solids) {
    Generated instance = instance(id);
    Draft draft = instance.draft();
    List<Object> cells = new ArrayList<>();
    for (int region = 0; region < draft.regions(); region++) {
      cells.add(solids ? boxes(draft, region) : WkbWriter.region(draft, region));
    }
    return solids ? Arrays.asList(id, cells, instance.orthogonalPair()) : Arrays.asList(id, cells);
  }

  private static List<List<Double>> boxes(Draft draft, int region) {
    int dimension = draft.dimension();
    return IntStream.range(draft.firstPart(region), draft.firstPart(region + 1))
        .map(draft::firstPoint)
        .mapToObj(
            low ->
                IntStream.range(0, 2 * dimension)
                    .mapToObj(i -> draft.coordinate(low + i / dimension, i % dimension))
                    .toList())
        .toList();
  }
}
