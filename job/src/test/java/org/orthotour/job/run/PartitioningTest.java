package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.commit.BacklogSlice;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.format.parquet.ParquetTypes;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.results.ResultReader;
import org.orthotour.job.results.Summary;
import org.orthotour.job.results.Tally;
import org.orthotour.job.table.Column;

/** How rows are stored and shared among tasks changes the balance, and no label. */
class PartitioningTest {
  @TempDir Path folder;

  @Test
  void labelsAreTheSameHoweverTheRowsAreStored() throws SQLException {
    Path original = Inputs.generated(folder.resolve("original"), "mixed", "--count=3000");
    Dataset<Row> rows = Session.sql().read().parquet(original.toString());
    rows.repartition(23).write().parquet(folder + "/files");
    rows.coalesce(1)
        .write()
        .option("parquet.block.size", 300_000)
        .option("parquet.page.size", 7_000)
        .option("parquet.writer.version", "v2")
        .parquet(folder + "/pages");
    rows.selectExpr("id", "posexplode(regions) as (seq, geometry)")
        .repartition(3)
        .write()
        .parquet(folder + "/regions");
    rows.selectExpr("id", "transform(regions, r -> hex(r)) regions")
        .write()
        .option("compression", "gzip")
        .json(folder + "/gzip");
    try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
        Statement copy = duckdb.createStatement()) {
      copy.execute(
          "copy (from '%s/*.parquet') to '%s/unindexed' (format parquet)"
              .formatted(original, folder));
    }

    List<String> expected = labels("original");
    assertThat(expected).hasSize(3000);
    for (String form : List.of("files", "pages", "regions", "gzip", "unindexed")) {
      assertThat(labels(form)).as(form).isEqualTo(expected);
    }
  }

  @Test
  void heavyInstancesAtTheEndOfOneFileAreSpreadAndLightOnesStay() throws IOException {
    Path light =
        Inputs.generated(folder.resolve("light"), "l-shapes", "--count=4000", "--regions=3");
    Path heavy = Inputs.generated(folder.resolve("heavy"), "combs", "--count=8", "--vertices=1200");
    Session.sql()
        .read()
        .parquet(light.toString())
        .union(Session.sql().read().parquet(heavy.toString()).selectExpr("id + 4000 id", "regions"))
        .repartition(1)
        .sortWithinPartitions("id")
        .write()
        .parquet(folder + "/in");
    Path out = folder.resolve("out");
    Session.run("solve", folder + "/in", out, "--solvers=grid", "--strict").expect(0);

    assertThat(Session.summary(out).execution().putOff()).isEqualTo(8);
    int filesWithHeavy = 0;
    for (var file :
        ResultReader.files(Session.storage(), Session.storage().resolve(out.toString()))) {
      try (ResultReader reader = new ResultReader(Session.storage(), file)) {
        var first = reader.next();
        filesWithHeavy += first != null && (Long) first.id() >= 4000 ? 1 : 0;
      }
    }
    assertThat(filesWithHeavy).isGreaterThanOrEqualTo(4);
  }

  @Test
  void lotsAreDealtOutDearestFirstAndEvenly() {
    List<BacklogSlice> lots =
        IntStream.range(0, 1000)
            .mapToObj(i -> new BacklogSlice("a", i, 1, i == 999 ? 500e9 : 1e9))
            .toList();
    List<Backlog.HeavyChunk> shares = Backlog.deal(lots, 4);
    assertThat(shares.get(0).lots()).containsExactly(lots.get(999));
    assertThat(shares)
        .flatExtracting(Backlog.HeavyChunk::lots)
        .containsExactlyInAnyOrderElementsOf(lots);
    assertThat(shares).allMatch(share -> share.lots().size() <= 1499 / 64);
  }

  @Test
  void repeatsAreFoundWhenTheHashesAreShuffled() throws IOException {
    Ledger ledger = new Ledger(Session.storage(), Session.storage().resolve(folder.toString()));
    List<String> attempts =
        List.of(
            chunk(ledger, 0, 0, 1000), chunk(ledger, 1, 1000, 2000), chunk(ledger, 2, 1999, 3000));
    long many = 10_000_000;
    assertThat(RepeatedIds.count(Session.CLUSTER.spark(), ledger, attempts.subList(0, 2), many))
        .isEqualTo(Summary.Repeats.NONE);
    assertThat(RepeatedIds.count(Session.CLUSTER.spark(), ledger, attempts, many))
        .isEqualTo(new Summary.Repeats(1, 2, List.of("1999")));
  }

  /** Writes a chunk with a range of ids, and gives its attempt. */
  private static String chunk(Ledger ledger, int chunk, long from, long to) throws IOException {
    IdHashes ids = new IdHashes();
    MessageType schema =
        new MessageType("row", ParquetTypes.of(Column.of("id", Column.Kind.INTEGER)));
    try (ParquetWriter rows = new ParquetWriter(ledger.storage(), ledger.part(chunk), schema)) {
      for (long id = from; id < to; id++) {
        rows.write(List.of(id));
        ids.add(id);
      }
    }
    ids.write(ledger, "attempt-" + chunk);
    return "attempt-" + chunk;
  }

  /** The labels of an input, whose summary must be what its rows come to. */
  private List<String> labels(String name) {
    Path out = folder.resolve(name + "-out");
    Session.run("solve", folder.resolve(name), out, "--solvers=auto", "--strict").expect(0);
    Summary summary = Session.summary(out);
    Tally tally = new Tally();
    Session.results(out).forEach(tally::add);
    assertThat(summary.with(tally)).isEqualTo(summary);
    assertThat(summary.execution().chunks()).isGreaterThan(1);
    return Session.labels(out);
  }
}
