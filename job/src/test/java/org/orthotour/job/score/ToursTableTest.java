package org.orthotour.job.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;

/** The columns of TOURS, and what becomes of a finished scoring. */
class ToursTableTest {
  private static final String CITIES = "id,city,east,north\na,oslo,0,0\na,rome,9,0\na,bern,1,0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,seq,city,east,north/a,1,oslo,0,0/a,2,bern,1,0/a,3,rome,9,0",
        "id,seq,city,x,y/a,3,rome,9,0/a,2,bern,1,0/a,1,oslo,0,0",
        "id,seq,city/a,1,rome/a,2,bern/a,3,oslo",
        "id,seq,order/a,1,1/a,2,0/a,3,2",
        "id,order/a,2/a,1/a,3",
        "id,order,length/a,2,7/a,1,7/a,3,7",
        "id,order,length/a,2-1-3,1"
      })
  void everyFormIsTheSameTour(String tours) throws IOException {
    Scored scored =
        Scored.of(
            write("in.csv", CITIES),
            write("tours.csv", tours.replace('/', '\n')),
            folder.resolve("out"),
            0,
            "--reorder=all",
            "--order-column=city",
            "--geometry-column=east,north");

    assertThat(scored.rows()).isEqualTo(Map.of("a", "optimal 9 9 0 0"));
    assertThat(scored.summary().warnings()).isEmpty();
    assertThat(scored.ending().out()).contains("Reading: key: id; order: city", "Tours:   key: id");
  }

  @Test
  void anOrderWithoutEffectIsNamed() throws IOException {
    Scored scored =
        Scored.of(
            write("in.csv", "id,seq,x,y\na,1,0,0\na,2,9,0\n"),
            write("tours.csv", "id,seq,order,x,y\na,1,2,0,0\na,2,1,9,0\n"),
            folder.resolve("out"),
            0);
    assertThat(scored.summary().warnings()).singleElement().asString().contains("--reorder");
  }

  @Test
  void filesOfInstancesMeetFilesOrRowsOfTours() throws IOException {
    write("in/a.csv", "id,x,y\n1,0,0\n2,9,0\n");
    for (Path tours :
        List.of(
            write("tours/a.csv", "id,seq,x,y\n1,1,0,0\n2,2,9,0\n").getParent(),
            write("all.csv", "id,order\na,1 2\n"))) {
      assertThat(
              Scored.of(
                      folder.resolve("in"),
                      tours,
                      folder.resolve("out"),
                      0,
                      "--file-per-instance",
                      "--overwrite")
                  .rows())
          .isEqualTo(Map.of("a", "optimal 9 9 0 0"));
    }
  }

  @Test
  void heavyInstancesArePutOffAndScoresOpenAgain() throws IOException {
    Path input = Inputs.uneven(folder.resolve("in"), 5, 1);
    Path out = folder.resolve("out");
    Path tours =
        Inputs.jsonl(
            folder.resolve("t.jsonl"),
            "{'id': 5, 'length': 7}",
            "{'id': 2, 'stops': [[0,0],[2,1]]}");
    Scored scored = Scored.of(input, tours, out, 0);
    assertThat(scored.summary().execution().putOff()).isOne();
    assertThat(scored.rows())
        .hasSize(6)
        .hasEntrySatisfying("5", row -> assertThat(row).startsWith("estimate 7 199995"));

    ScoreSummary summary = scored.summary();
    String page = scored.report();
    Files.delete(out.resolve("summary.json"));
    Files.delete(out.resolve("report.html"));
    Session.run("report", out).expect(0);
    assertThat(scored.summary()).isEqualTo(summary);
    assertThat(scored.report()).isEqualTo(page).contains("class=\"rival\"");

    Path later = folder.resolve("later");
    Scored.of(
        input,
        Inputs.jsonl(tours, "{'id': 5, 'length': 7}", "{'id': 2, 'order': [1,2]}"),
        later,
        0);
    Session.run("compare", out, out).expect(0);
    assertThat(Session.run("compare", out, later).expect(3).out())
        .contains("3(infeasible) -> 2(optimal)");
  }

  @Test
  void theGateSeesToursOfBoundedInstances() throws IOException {
    Random random = new Random(20);
    String points =
        Stream.generate(() -> "[%s,%s]".formatted(random.nextInt(9999), random.nextInt(9999)))
            .limit(150)
            .collect(Collectors.joining(","));
    Path input =
        Inputs.jsonl(folder.resolve("in.jsonl"), "{'id': 'a', 'regions': [" + points + "]}");
    Path tours =
        Inputs.jsonl(
            folder.resolve("t.jsonl"),
            "{'id': 'a', 'order': " + IntStream.range(0, 150).boxed().toList() + "}");
    Scored scored =
        Scored.of(
            input,
            tours,
            folder.resolve("out"),
            3,
            "--closed",
            "--reorder=all",
            "--gap=0.5",
            "--max-mean-gap=0.02");

    Map<String, Object> row = scored.columns().get(0);
    assertThat(row).containsEntry("verdict", "longer").containsEntry("shortest", null);
    assertThat((Double) row.get("lower_bound")).isLessThan((Double) row.get("best_known"));
    assertThat(scored.summary().scores().gap().all().mean()).isGreaterThan(3);
  }

  @Test
  void anOrderIsMeasuredUnderAnyMetricAndOnAMap() throws IOException {
    String instance = "{'id': '%s', 'regions': [[0,0], [6,8], [3,4]], 'wall': 'BOX(-9 1, 9 2)'}";
    Path input =
        Inputs.jsonl(folder.resolve("in.jsonl"), instance.formatted("a"), instance.formatted("b"));
    Path tours = write("t.csv", "id,order\na,2 3 1\nb,1 2 3\n");

    Map<String, String> straight =
        Scored.of(
                input, tours, folder.resolve("straight"), 0, "--reorder=all", "--metric=euclidean")
            .rows();
    assertThat(straight.get("a")).startsWith("optimal 10 10 ");
    assertThat(straight.get("b")).startsWith("longer 15 10 ");
    Map<String, String> walked =
        Scored.of(
                input,
                tours,
                folder.resolve("walked"),
                0,
                "--reorder=all",
                "--obstacles=column:wall")
            .rows();
    assertThat(walked.get("a")).startsWith("optimal 26 26 ");
    assertThat(walked.get("b")).startsWith("longer 27 26 ");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
