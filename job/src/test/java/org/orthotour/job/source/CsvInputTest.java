package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.orthotour.job.source.Sample.ANSWERS;
import static org.orthotour.job.source.Sample.END;
import static org.orthotour.job.source.Sample.GATE;
import static org.orthotour.job.source.Sample.START;
import static org.orthotour.job.source.Sample.WELL;
import static org.orthotour.job.source.Sample.YARD;
import static org.orthotour.job.source.Sample.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV and TSV as people save them. */
class CsvInputTest {
  private static final String HEADER = "id,seq,geometry\n";
  private static final String CLEAN = lines(HEADER, "%s,%s,\"%s\"\n");

  private Sample sample;

  @BeforeEach
  void begin(@TempDir Path folder) {
    sample = new Sample(folder);
  }

  static Stream<Arguments> dialects() {
    return Stream.of(
        arguments("clean", CLEAN),
        arguments("Excel", "\uFEFF" + lines("ID;Seq;GEOMETRY;;\r\n;;;;\r\n", "%s;%s,0;%s;;\r\n")),
        arguments("Excel's text formula", lines("sep=;\nid;seq;geometry\n", "=\"%s\";%s;%s\n")),
        arguments("old Mac", CLEAN.replace('\n', '\r').strip()),
        arguments("Python on Windows", CLEAN.replace("\n", "\r\r\n") + "\u001a"),
        arguments("title", "\"Rooms; floor 2\",,\nid,exported today\n\n" + CLEAN),
        arguments("QGIS", lines("WKT,fid,id,seq\n", "\"%3$s\",\"1\",\"%1$s\",\"%2$s\"\n")),
        arguments("PostGIS", lines("id,seq,geom\n", "%s,%s,%4$s\n")),
        arguments("bytea", lines("id,seq,wkb\n", "%s,%s,\\x%4$s\n")),
        arguments("COPY text", lines("id\tseq\tnote\tgeom\n", "%s\t%s\t\\N\t\\\\x%4$s\n")),
        arguments("pandas", lines(",id,seq,geometry\n", "0,%s,%s.0,\"%s\"\n")),
        arguments("bars", lines("id | seq | geometry\n", " %s\u00a0| %s | \"%s\" \n")),
        arguments("no quotes", lines("id,geometry,seq\n", "%1$s,%3$s,%2$s\n")),
        arguments(
            "notes", lines("id,\"a\nb\",seq,geometry\n", "%s,\"x\n\n\"\"y\"\",\",%s,\"%s\"\n")),
        arguments("Spark's quotes", lines("id,n,seq,geometry\n", "%s,\"\\\"a\\\",b\",%s,\"%s\"\n")),
        arguments("joined files", CLEAN.replace("\n007,1,", "\n\uFEFF" + HEADER + "007,1,")),
        arguments("long cell", CLEAN.replace("3 -1,", "3 -1,".repeat(300_000))),
        arguments(
            "JSON lists",
            lists("\"[\"\"%s\"\",\"\"%s\"\",\"\"%s\"\"]\"", "\"[\"\"%s\"\",\"\"%s\"\"]\"")),
        arguments("Python lists", lists("\"['%s', '%s', '%s']\"", "\"['%s'\n '%s']\"")),
        arguments("arrays", lists("\"{\"\"%s\"\",\"\"%s\"\",\"\"%s\"\"}\"", "\"[%s, %s]\"")),
        arguments(
            "boxes",
            "id;boxes\n007;[[(0,0,0,0)],[(2,-1,3,1)],[(2.5,4.1,2.5,4.1)]]\n"
                + "Büro;{{{0,0,10,2},{0,0,2,10}},{{5,4,5,4}}}\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dialects")
  void everyDialectGivesTheSameAnswers(String name, String text) {
    assertThat(sample.with("rooms.csv", text).answers()).isEqualTo(ANSWERS);
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void unicodeIsToldFromTheBytes() {
    String tabs = lines("id\tseq\tgeometry\r\n", "%s\t%s\t\"%s\"\r\n");
    for (Charset charset : List.of(UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
      for (String mark : List.of("", "\uFEFF")) {
        assertThat(sample.with("export", (mark + tabs).getBytes(charset)).answers())
            .isEqualTo(ANSWERS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void compressedFilesAreReadToTheirLastMember(String codec) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String half : List.of(CLEAN.substring(0, 50), CLEAN.substring(50))) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(codec, bytes)) {
        out.write(half.getBytes(UTF_8));
      }
    }
    assertThat(sample.with("rooms.csv", bytes.toByteArray()).answers()).isEqualTo(ANSWERS);

    sample.with("rooms.csv", Arrays.copyOf(bytes.toByteArray(), bytes.size() - 20));
    assertThat(sample.refusal()).contains("cut short");
  }

  @Test
  void westernCodePageIsReadWithAWarning() {
    sample.with("rooms.csv", CLEAN.getBytes(Charset.forName("windows-1252")));

    assertThat(sample.answers()).isEqualTo(ANSWERS);
    assertThat(sample.warnings()).singleElement().asString().contains("'Büro'", "--encoding");
    assertThat(sample.answers("--encoding=latin-1")).isEqualTo(ANSWERS);
    assertThat(sample.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Склад", "Shift_JIS,倉庫表", "IBM850,Büro", "windows-1250,Łódź"})
  void otherCodePagesMustBeNamed(String encoding, String id) {
    sample.with("rooms.csv", CLEAN.replace("Büro", id).getBytes(Charset.forName(encoding)));

    assertThat(sample.refusal()).contains("not UTF-8", "--encoding");
    assertThat(sample.answers("--encoding", encoding)).isEqualTo(Map.of("007", 6.6, id, 2.0));
  }

  @Test
  void codePageOfAnUnreadColumnDoesNotMatter() {
    String text = "id,seq,geometry,note\na,1,POINT(0 0),Склад\n";
    sample.with("rooms.csv", text.getBytes(Charset.forName("windows-1251")));

    assertThat(sample.answers()).isEqualTo(Map.of("a", 0.0));
    assertThat(sample.warnings()).isEmpty();
    assertThat(sample.refusal("--keep=note")).contains("'note'");
    assertThat(sample.refusal("--encoding=klingon")).contains("'klingon' is no encoding");
  }

  @Test
  void textBecomesANumberOnlyWhereNothingIsLost() {
    sample.with(
        "a.csv", "id,seq,geometry,n,x,zip\n7,1,POINT(0 0),3,1,01234\n8,1,POINT(0 0),,2.5,99\n");
    sample.answers("--keep=n,x,zip");
    assertThat(sample.row("7").id()).isEqualTo(7L);
    assertThat(sample.row("7").kept()).containsExactly(3L, 1.0, "01234");
    assertThat(sample.row("8").kept()).containsExactly(null, 2.5, "99");

    sample.with("b.csv", "geometry,seq,id\nPOINT(0 0),1,007\nPOINT(0 0),1,7.0\nPOINT(0 0),1,NA\n");
    assertThat(sample.answers()).containsOnlyKeys("7", "8", "007", "7.0", "NA");
  }

  @Test
  void brokenRowSpoilsOnlyItsOwnInstance() {
    String open = "open,1,POINT(0 0)\nopen,2,\"POLYGON ((0 0, 1\n";
    sample.with(
        "rooms.csv", CLEAN.replace(HEADER, HEADER + open) + "wide,1,5,POINT(0 0)\nend,1,\"PO");

    assertThat(sample.answers())
        .containsAllEntriesOf(ANSWERS)
        .containsEntry("open", "unreadable_geometry")
        .containsEntry("wide", "unreadable_geometry")
        .containsEntry("end", "unreadable_geometry")
        .hasSize(5);
    assertThat(sample.row("open").error().message()).contains("Row 3 ", "never closed");
    assertThat(sample.row("wide").error().message()).contains("4 cells", "header has 3");
    assertThat(sample.warnings()).singleElement().asString().contains("broken rows");
  }

  @Test
  void seqWithThousandsIsNotGuessedAt() {
    String rows = "a;999;POINT(0 0)\na;1.000;POINT(1 0)\nb;999;POINT(0 0)\nb;1,000;POINT(1 0)\n";
    sample.with("rooms.csv", "id;seq;geometry\n" + rows + "c;1;POINT(0 0)\nc;1.125;POINT(1 0)\n");

    assertThat(sample.answers()).isEqualTo(Map.of("a", "bad_order", "b", "bad_order", "c", 1.0));
  }

  @Test
  void unclearColumnsAreRefused() {
    assertThat(sample.with("a.csv", "id,seq,geometry,id\n1,1,POINT(0 0),2\n").refusal())
        .contains("several columns that could be 'id'");
    assertThat(sample.with("a.csv", "id,seq,geom,wkt\n1,1,POINT(0 0),POINT(1 1)\n").refusal())
        .contains("--geometry-column");
    assertThat(sample.with("a.csv", "Rooms\nroute;step;shape\nr;1;POINT(0 0)\n").refusal())
        .contains("no column 'id'", "route, step, shape");
    assertThat(
            sample.answers("--id-column=route", "--order-column=step", "--geometry-column=shape"))
        .isEqualTo(Map.of("r", 0.0));
  }

  @Test
  void keyOfTheRowsIsNotSilentlyTakenForTheInstance() {
    sample.with("a.csv", "id,route,seq,geom\n1,r,1,POINT(0 0)\n2,r,2,POINT(1 1)\n").answers();
    assertThat(sample.warnings()).singleElement().asString().contains("one region", "--id-column");
    assertThat(sample.answers("--id-column=route")).isEqualTo(Map.of("r", 2.0));
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void sidecarsAndEmptyFilesArePassedOver() {
    sample
        .with("rooms.csv", CLEAN)
        .with("rooms.csvt", "String,Integer,WKT")
        .with("rooms.prj", "PROJCS[]");
    sample.with("none.csv", "").with("blank.csv", "\r\n").with("header.csv", "other,columns\n");

    assertThat(sample.answers()).isEqualTo(ANSWERS);
    assertThat(sample.with("rooms.xlsx", "PK\3\4\24\0").refusal())
        .contains("save the sheet as CSV");
  }

  @Test
  void filesWhosePrjFilesDifferShareNoInstance() {
    String metres = "PROJCS[\"Long Island\",UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"32118\"]]";
    String feet = "PROJCS[\"Long Island\",UNIT[\"Foot_US\",0.3048006096012192]]";
    sample
        .with("one.csv", HEADER + "a,1,POINT(0 0)\nb,1,POINT(0 0)\nb,2,POINT(1 1)\n")
        .with("one.prj", metres)
        .with("two.v2.csv", "id,seq,x,y\na,2,3,4\n");

    assertThat(sample.with("two.v2.PRJ", metres).answers()).isEqualTo(Map.of("a", 7.0, "b", 2.0));
    assertThat(sample.with("two.v2.PRJ", feet).answers())
        .isEqualTo(Map.of("a", "bad_coordinate", "b", 2.0));
    assertThat(sample.row("a").error().message()).contains("EPSG:32118", "Long Island");
  }

  @Test
  void sridOfLongitudeAndLatitudeGetsAWarning() {
    String point = "000000000000F03F000000000000F03F";
    for (String cell : List.of("SRID=4326;POINT(1 1)", "0101000020E6100000" + point)) {
      assertThat(sample.with("a.csv", HEADER + "a,1," + cell).answers()).containsEntry("a", 0.0);
      assertThat(sample.warnings()).singleElement().asString().contains("degrees");
    }
    assertThat(sample.with("a.csv", HEADER + "a,1,0101000020110F0000" + point).answers())
        .containsEntry("a", 0.0);
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void snapStraightensWhatTheMessageSuggests() {
    sample.with("rooms.csv", CLEAN.replace("3 1,", "3.0000001 1,"));

    assertThat(sample.answers()).containsEntry("007", "not_orthogonal");
    assertThat(sample.row("007").error().message()).contains("--snap 0.0000001");
    assertThat(sample.answers("--snap=0.0000001")).isEqualTo(ANSWERS);
    assertThat(sample.row("007").exact()).isFalse();
    assertThat(sample.row("Büro").exact()).isTrue();
  }

  @Test
  void examplesOfTheManualAreRead() throws IOException {
    String manual = Files.readString(Path.of("../docs/input.md"));
    List<Object> lengths =
        Pattern.compile("```(?:csv|json)\n(.*?)```", Pattern.DOTALL)
            .matcher(manual)
            .results()
            .map(block -> sample.with("a", block.group(1)).answers().get("a"))
            .toList();
    assertThat(lengths).containsExactly(7.0, 4.0, 9.0);
  }

  private static String lists(String three, String two) {
    return "id,regions\n007,"
        + three.formatted(START, GATE, END)
        + "\nBüro,"
        + two.formatted(YARD, WELL);
  }
}
