package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.WKBWriter;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** The reader says what it takes the columns for, and passes over nothing that changes a label. */
class ReadingTest {
  private static final String FREE = "--reorder=all";

  private Sample sample;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    sample = new Sample(folder);
  }

  @Test
  void theReadingIsPrintedAndKept() throws IOException {
    sample.with("a.csv", "ID,seq,x,y,<b>,note\nb,2,3,4,1,n\nb,1,0,0,1,n\na,1,1,1,1,n\n");
    String line = "key: ID; order: seq; regions: the point x, y; kept: note; unused: <b>";

    assertThat(sample.solve("--keep=note").expect(0).out()).contains("Reading: " + line);
    assertThat(Session.summary(sample.output()).input().reading()).isEqualTo(line);
    assertThat(java.nio.file.Files.readString(sample.output().resolve("report.html")))
        .contains("unused: &lt;b&gt;");
    assertThat(sample.warnings()).isEmpty();
    assertThat(Session.run("inspect", sample.input(), "--keep=note", "--strict").expect(0).out())
        .containsSubsequence(
            line, "'b': 2 regions", "1  point (0, 0)", "2  point (3, 4)", "'a': 1 region");
  }

  @Test
  void anOptionWithoutEffectIsNamed() {
    sample.with("a.csv", "id,item,n,x,y\na,p,1,0,0\na,q,2,9,9\na,q,3,1,1\n");
    assertThat(sample.refusal(FREE, "--unite")).contains("--unite needs 'seq'");

    sample.solve("--unite", "--order-column=n", "--effort=2").expect(0);
    assertThat(String.join("\n", sample.warnings()))
        .contains("--unite has no effect", "--effort has no effect");

    assertThat(sample.answers(FREE, "--unite", "--order-column=item")).isEqualTo(Map.of("a", 2.0));
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void groupsAreComparedAsWritten() {
    sample.with(
        "a.csv",
        """
        id,seq,x,y
        zeros,0,0,0
        zeros,0415,1,0
        zeros,415,5,0
        cut,0,0,0
        cut,"4,01234E+12",1,0
        cut,"4,01234E+12",5,0
        blank,1,0,0
        blank,nan,1,0
        same,1,0,0
        same,2,1,0
        same,2.0,5,0
        """);
    assertThat(sample.answers(FREE, "--unite"))
        .isEqualTo(Map.of("zeros", 5.0, "cut", "bad_order", "blank", "bad_order", "same", 1.0));
    assertThat(sample.answers("--unite"))
        .containsEntry("zeros", "bad_order")
        .containsEntry("cut", "bad_order")
        .containsEntry("same", 1.0);
  }

  @Test
  void aSizeBesideAPointIsNotPassedOver() {
    sample
        .with("a.csv", "id,seq,x,y,radius,tour_length\na,1,0,0,1,7\na,2,3,4,1,7\n")
        .solve()
        .expect(0);
    assertThat(sample.warnings()).singleElement().asString().contains("'radius'");
    sample.solve("--geometry-column=x,y").expect(0);
    assertThat(sample.warnings()).isEmpty();
    assertThat(sample.refusal("--geometry-column=x,y,radius")).contains("is a size");
    assertThat(sample.refusal("--geometry-column=box_xywh")).contains("corners");

    sample.with(
        "a.csv",
        "{\"id\": 1, \"regions\": [{\"x\": 0, \"y\": 0, \"r\": 2}]}\n{\"id\": 2, \"regions\": [{\"x\": 0, \"y\": 0, \"load\": 2}]}");
    assertThat(sample.answers()).isEqualTo(Map.of("1", "unreadable_geometry", "2", 0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,%s\\na,\"[0,0]\"\\na,\"[3,4]\"|7",
        "id,%s\\na,\"[0,0,1,1]\"\\na,\"[3,4,5,5]\"|5",
        "id,%s\\na,\"[[0,0],[2,2]]\"\\na,\"[[3,4],[9,9]]\"|3",
        "id,%s\\na,\"[[0,0],[3,4,5,5]]\"|7",
        "id,seq,%s\\na,1,\"[[0,0],[2,2]]\"\\na,2,\"[3,4]\"|3",
        "id,%s\\na,\"[[0,0,0],[3,4,5]]\"|12"
      })
  void aNamedColumnBehavesLikeGeometry(String table, double length) {
    String text = table.replace("\\n", "\n");
    assertThat(sample.with("a.csv", text.formatted("geometry")).answers(FREE))
        .isEqualTo(Map.of("a", length));
    assertThat(sample.with("a.csv", text.formatted("at")).answers(FREE, "--geometry-column=at"))
        .isEqualTo(Map.of("a", length));
  }

  @Test
  void aQueryTellsItsRowsInTheSameWay() {
    String query =
        "sql:SELECT 'a' AS id, at, 1 AS other FROM VALUES (array(0, 0)), (array(3, 4)) AS t(at)";
    Path out = sample.output().resolve("z=3/out");
    assertThat(Session.run("solve", query, out, "--geometry-column=at").expect(2).err())
        .contains("'seq'");
    assertThat(Session.run("solve", query, out, "--geometry-column=at", FREE).expect(0).out())
        .contains("that of the rows", "unused: other");
    assertThat(Session.results(out)).extracting(ResultRow::length).containsExactly(7.0);

    Session.run("solve", "sql:SELECT 'a' AS id, 1 AS seq, 2 AS x, 3 AS y", out, "--overwrite")
        .expect(0);
    assertThat(Session.results(out).get(0).stops()).isDeepEqualTo(new double[][] {{2, 3}});
  }

  @Test
  void aShortRowIsInvalidOnlyIfANumberMayHaveMoved() {
    sample.with("a.csv", "id,seq,part,x,y,angle\na,1,r,0,0,90\na,2,8,4,180\nb,1,r,0,0,0\n");
    sample.with("b.csv", "id,seq,x,y,note,weight\nc,1,0,0,top,4\nc,2,3,4,side\nd,1,0,0,,\n");
    sample.with("c.csv", "id,seq,x,y,note\ne,1,0,0,top\ne,2,3,4\n");
    assertThat(sample.answers())
        .isEqualTo(Map.of("a", "unreadable_geometry", "b", 0.0, "c", 7.0, "d", 0.0, "e", 7.0));
  }

  @Test
  void commentsAreNoRows() {
    sample.with(
        "a.csv",
        "id,seq,x,y\n# in mm, from 0\n#-----\n#7,1,0,0\n// checked\n# #7,2,9,9\n#7,3,3,4\n");
    assertThat(sample.answers()).isEqualTo(Map.of("#7", 7.0));
    assertThat(sample.warnings()).isEmpty();
    assertThat(sample.with("a.csv", "7,1,0,0\n7,2,3,4\n").refusal()).contains("no header");
    assertThat(sample.with("a.csv", "# id,seq,x,y\n7,1,0,0\n# id,seq,y,x\n7,2,3,4\n").refusal())
        .contains("second header");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,980,400/a,2,1.250,400|thousands",
        "a,1,0,1/a,2,1.125,2.375|",
        "a,1,980,0.5/a,2,1.250,400|",
        "a,23:50,0,0/a,00:10,1,1|midnight",
        "a,2350,0,0/a,0010,1,1/a,2355,2,2|midnight",
        "a,235000,0,0/a,001000,1,1|midnight",
        "a,0010,0,0/a,0020,1,1/a,2399,2,2|",
        "a,10,0,0/a,2350,1,1|",
        "a,06:00,0,0/a,13:00,1,1/a,21:30,1,1|",
        "north,1,0,0/ｎｏｒｔｈ.,2,1,1/north,3,2,2|one instance",
        "Bay 07,1,0,0/bay-7,2,1,1/Bay 07,3,2,2|one instance",
        "a,1,0,0/a,2,1,1/A,1,0,0/A,2,1,1|",
        "1.1,1,0,0/1.1,2,1,1/11,3,0,0/11,4,1,1/-11,5,0,0/1.10,6,0,0|"
      })
  void onlyADoubtfulFileGetsAWarning(String rows, String word) {
    sample.with("a.csv", "id,seq,x,y\n" + rows.replace('/', '\n')).solve().expect(0);
    assertThat(sample.warnings())
        .hasSize(word == null ? 0 : 1)
        .allMatch(warning -> warning.contains(word));
  }

  @Test
  void columnsThatAreNamedForDegreesGetAWarning() {
    sample.with("a.csv", "id,seq,lon,lat,plate\na,1,13,52,0\na,2,14,53,2\n");
    assertThat(sample.answers("--geometry-column", "lon,lat")).isEqualTo(Map.of("a", 2.0));
    assertThat(sample.warnings()).singleElement().asString().contains("degrees");
    assertThat(sample.answers("--geometry-column", "lon,plate")).isEqualTo(Map.of("a", 3.0));
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void eachFileMayBeAnInstance() {
    sample
        .with("a.v2.csv", "id,x,y\n1,0,0\n2,3,4\n")
        .with("007.csv", "id,x,y\n1,1,1\n2,2,2\n")
        .solve(FREE)
        .expect(0);
    assertThat(sample.warnings()).singleElement().asString().contains("--file-per-instance");
    assertThat(sample.answers("--file-per-instance")).isEqualTo(Map.of("a.v2", 7.0, "007", 2.0));
    assertThat(sample.warnings()).isEmpty();
    assertThat(sample.with("more/007.csv", "x,y\n1,1\n").refusal("--file-per-instance"))
        .contains("same id");
  }

  @Test
  void tsplibIsReadUnderAnyName() {
    String head =
        "NAME: %s\nTYPE: %s\nDIMENSION: 3\nEDGE_WEIGHT_TYPE : MAN_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1e0 1\n";
    sample.with("a.csv", head.formatted("plain", "TSP") + "EOF\n");
    sample.with("b", head.formatted("sets", "GTSP") + "GTSP_SET_SECTION:\n1 1 -1\n2 2\n3 -1\n");
    sample.with("c.tsp", head.formatted("cut", "TSP").replace("3 1e0 1\n", ""));
    assertThat(sample.answers("--closed", FREE))
        .isEqualTo(Map.of("plain", 14.0, "sets", 4.0, "cut", "unreadable_geometry"));
    assertThat(sample.warnings()).isEmpty();

    assertThat(sample.with("d", head.formatted("e", "TSP").replace("MAN", "EUC")).answers())
        .containsEntry("e", 12.0);
    assertThat(String.join("\n", sample.warnings()))
        .contains("--metric euclidean", "--closed --reorder all");
    assertThat(sample.with("e", "NAME: m\nEDGE_WEIGHT_SECTION\n0 1\n").refusal())
        .contains("without a NODE_COORD_SECTION");
  }

  @Test
  void theBytesOfGeoPackageAndMySqlAreRead() {
    String point = WKBWriter.toHex(Sample.wkb("POINT (3 4)"));
    String geoPackage = "47500003E8640000" + "00".repeat(32) + point;
    sample.with(
        "a.csv",
        "id,seq,geom\na,1,POINT (0 0)\na,2,%1$s\nb,1,POINT (1 1)\nb,2,0xE8640000%2$s\nc,1,%1$s\nc,2,D7080000%2$s\n"
            .formatted(geoPackage, point));
    assertThat(sample.answers()).isEqualTo(Map.of("a", 7.0, "b", 5.0, "c", "bad_coordinate"));
  }
}
