package org.orthotour.job.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.codec.WktReader;
import org.orthotour.job.Session;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What a drawing holds. Every one is parsed as XML. */
class DrawTest {
  private static final String BADGES = "//g[starts-with(@class,'badge')]/text";
  private static final String YARD = "POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,7 7,2 7,2 2))";

  @TempDir Path folder;

  @Test
  void showsNumbersHolesStopsAndAnAxisParallelPath() throws Exception {
    String svg = draw("POINT(4 4)", YARD, "POINT(12 13)");

    assertThat(select(svg, BADGES)).hasSizeBetween(2, 3).last().isEqualTo("3");
    assertThat(select(svg, "//path[@fill-rule='evenodd']/@d"))
        .singleElement()
        .asString()
        .matches("(M[^MZ]+Z){2}");
    assertThat(select(svg, "//path[@class='way']/@d"))
        .singleElement()
        .asString()
        .matches("M[\\d. ]+([HV][\\d.]+){2,}");
    assertThat(select(svg, "//circle[@class='stop']")).hasSize(3);
    assertThat(svg).contains("3 regions, shortest tour 17");
  }

  @Test
  void northIsUpAndBothAxesHaveOneScale() throws Exception {
    String svg = draw("POINT(0 0)", "POINT(4 1)");
    List<Double> x =
        select(svg, "//circle[@class='stop']/@cx").stream().map(Double::valueOf).toList();
    List<Double> y =
        select(svg, "//circle[@class='stop']/@cy").stream().map(Double::valueOf).toList();

    assertThat((x.get(1) - x.get(0)) / (y.get(0) - y.get(1))).isBetween(3.99, 4.01);
  }

  @Test
  void smallPinsFarApartGetCloseUps() throws Exception {
    String svg = draw(YARD, "LINESTRING(90000 50000,90000 50001)");

    assertThat(select(svg, "//circle[starts-with(@class,'halo')]")).hasSize(2);
    assertThat(select(svg, "//svg[@class='close-up']/circle[@class='stop']")).hasSize(2);
    assertThat(svg).contains("9 × 9", "0 × 1");
  }

  @Test
  void regionsThatStopAtOneSpotShareABadge() throws Exception {
    String origin = "POINT(0 0)";
    assertThat(select(draw(origin, origin, origin, "POINT(5 5)", origin), BADGES))
        .containsExactly("1–3, 5", "4");
  }

  @Test
  void faultIsMarked() throws Exception {
    String slanted = draw(YARD, "POLYGON((20 0,30 0,20 9,20 0))");
    assertThat(select(slanted, "//path[@class='fault edge']/@d"))
        .singleElement()
        .asString()
        .contains("L");
    assertThat(select(slanted, "//path[@class='way']")).isEmpty();
    assertThat(slanted).contains("not_orthogonal: Region 2");

    String crossed = draw("POLYGON((0 0,4 0,4 4,2 4,2 -2,0 -2,0 0))");
    assertThat(select(crossed, "//circle[@class='fault']")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(0 0)",
        "POINT(1e290 -1e290)",
        "POINT(4.9e-324 0)",
        "POLYGON((",
        "POINT EMPTY",
        "LINESTRING(1e15 0,1000000000000000.125 0)"
      })
  void extremesGiveFinitePictures(String region) throws Exception {
    for (String svg : List.of(draw(region), draw("POINT(0 0)", region))) {
      assertThat(svg).doesNotContain("NaN", "Infinity");
      assertThat(Double.valueOf(select(svg, "/svg/@height").get(0))).isBetween(100.0, 1500.0);
    }
  }

  @Test
  void longTourIsNumberedSparsely() throws Exception {
    String svg =
        draw(
            IntStream.range(0, 2000)
                .mapToObj(i -> "POINT(" + i + " " + i * i % 997 + ")")
                .toArray(String[]::new));

    assertThat(select(svg, BADGES)).contains("1", "1000", "2000").hasSizeLessThan(60);
  }

  @Test
  void commandDrawsSolidsFromThreeSidesAndKeepsTheIdAsText() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("a.jsonl"),
            "{\"id\":\"<a>&\\u0001\",\"boxes\":[[[0,0,0,1,1,1]],[[2,3,4,5,5,5]]]}");
    Path file = folder.resolve("new/a.svg");

    assertThat(Session.run("draw", input, "<a>&\u0001", file).expect(0).out())
        .contains("shortest tour 6");
    assertThat(select(Files.readString(file), "//text[@class='title']"))
        .containsExactly("<a>&\uFFFD");
    assertThat(select(Files.readString(file), "//text[@class='axis middle']"))
        .containsExactly("x", "y", "x", "z", "y", "z");
  }

  @Test
  void commandJoinsRowsAndRefusesMistakes() throws Exception {
    String rows = "id,seq,geometry\n7,2,POINT(1 2)\n8,3,POINT(9 9)\n7,1,POINT(0 0)\n";
    Path input = Files.writeString(folder.resolve("a.csv"), rows);
    Path file = folder.resolve("a.svg");

    assertThat(Session.run("draw", input, "9", file).expect(2).err())
        .contains("no instance with the id '9'");
    assertThat(Session.run("draw", input, "7", input).expect(2).err()).contains(".svg");
    Path taken = Files.createDirectory(folder.resolve("taken.svg"));
    assertThat(Session.run("draw", input, "7", taken).expect(2).err()).contains("is a folder");
    assertThat(file).doesNotExist();
    assertThat(input).hasContent(rows);
    Session.run("draw", input, "7", file).expect(0);
    assertThat(Files.readString(file)).contains("2 regions, shortest tour 3");
  }

  @Test
  void pictureInTheManualIsOfTheSample() throws Exception {
    Path file = folder.resolve("tour.svg");
    Session.run("draw", "../data/sample", "76", file).expect(0);

    assertThat(select(Files.readString(Path.of("../docs/tour.svg")), "/svg/@aria-label"))
        .isEqualTo(select(Files.readString(file), "/svg/@aria-label"))
        .hasSize(1);
  }

  private static String draw(String... regions) {
    return Portrait.of(
            "a",
            draft -> Stream.of(regions).forEach(wkt -> WktReader.read(wkt, draft.beginRegion())),
            Snap.NONE,
            Rules.DEFAULT,
            Duration.ofMinutes(1))
        .svg();
  }

  private static List<String> select(String svg, String path) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
