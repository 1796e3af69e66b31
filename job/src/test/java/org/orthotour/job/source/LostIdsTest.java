package org.orthotour.job.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.SizeLimits;

/** Rows of regions that have lost their id. */
class LostIdsTest {
  private static final String HEADER = "id,seq,x,y\n";

  private Sample sample;

  @BeforeEach
  void begin(@TempDir Path folder) {
    sample = new Sample(folder);
  }

  @Test
  void mergedCellsAreNamed() {
    sample.with(
        "a.csv", HEADER + "a,1,0,0\n,2,1,1\n,3,2,2\nb,1,0,0\nb,2,1,1\n,,,\nc,1,0,0\n,2,5,5\n");

    assertThat(labelled()).containsExactly("b");
    assertThat(sample.row("a").error().message()).contains("merged cells", "Row 3 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NULL", "nan", "\\N"})
  void aGapThatTheRowFillsIsASign(String id) {
    sample.with(
        "a.csv", HEADER + "a,1,0,0\na,3,1,0\nb,1,0,0\nb,2,2,2\nc,2,0,0\nc,3,0,0\nd,1,0,0\n");
    sample.with("b.csv", HEADER + id + ",2,50,50\n" + id + ",1,9,9\n");

    assertThat(labelled()).containsExactly("b", "d");
    assertThat(sample.row("a").error().message()).contains("gap");
    assertThat(sample.warnings()).anyMatch(text -> text.contains("may lack a region"));
  }

  @Test
  void aGapThatAllHaveIsNone() {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(id -> "%1$s,10,0,0\n%1$s,30,1,1\n".formatted(id))
            .collect(joining());
    sample.with("a.csv", HEADER + ",20,5,5\n" + rows + ",30,5,5\n");

    assertThat(labelled()).hasSize(500);
    assertThat(sample.warnings()).singleElement().asString().contains("may lack a region");
  }

  @Test
  void aBrokenLineMayFillAnyGap() {
    String row = "{\"id\": \"%s\", \"seq\": %s, \"x\": 0, \"y\": 0}\n";
    sample.with(
        "a.jsonl",
        row.formatted("a", 1)
            + row.formatted("a", 3)
            + row.formatted("b", 1)
            + row.formatted("b", 2)
            + "{\"i");

    assertThat(labelled()).containsExactly("b");
  }

  @Test
  void aWordThatMayBeANameGetsAWarning() {
    assertThat(sample.with("a.csv", HEADER + "NA,1,0,0\nNA,2,1,1\n").answers())
        .isEqualTo(Map.of("NA", 2.0));
    assertThat(sample.warnings()).singleElement().asString().contains("'NA'", "missing");
  }

  /** A lost last row leaves no gap, so only its neighbour tells, wherever the partitions part. */
  @Test
  void everyOwnerIsFoundInAnyPartitioning() {
    InputSchema schema = new InputSchema(new ColumnNames(null, null, null, List.of()));
    schema.add(
        new Schema(
            "rows",
            List.of(
                Column.of("id", Kind.INTEGER),
                Column.of("seq", Kind.INTEGER),
                Column.of("wkt", Kind.TEXT)),
            null));
    InstanceReader reader = schema.reader(SizeLimits.DEFAULT);
    Random random = new Random(3);
    for (int partitions : new int[] {1, 7, 90}) {
      List<JoinItem> rows = new ArrayList<>();
      Set<Object> owners = new TreeSet<>();
      for (long id = 0; id < 20; id++) {
        long lost = random.nextInt(8);
        for (long seq = 1; seq <= 3; seq++) {
          String place = "Row " + rows.size();
          rows.add(
              reader.row(
                  new Object[] {seq == lost ? null : id, seq, "POINT (0 0)"}, null, () -> place));
        }
        if (lost >= 1 && lost <= 3) {
          owners.add(id);
        }
      }
      JavaRDD<JoinItem> input = Session.CLUSTER.spark().parallelize(rows, partitions);

      assertThat(Joining.instances(input, reader, 3, null).collect())
          .filteredOn(row -> row.id() != null && row.flaw() != null)
          .extracting(InputRow::id)
          .containsExactlyInAnyOrderElementsOf(owners);
    }
  }

  private Set<String> labelled() {
    sample.solve().expect(0);
    return Session.results(sample.output()).stream()
        .filter(row -> row.status().equals(ResultRow.OK))
        .map(row -> String.valueOf(row.id()))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
