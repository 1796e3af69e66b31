package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** How sure a label is, from the options to the report. */
class AuditTest {
  private static final String FAR =
      "{\"id\": \"net%d\", \"regions\": [\"POINT (0 0)\", \"LINESTRING (-1e18 5, 1e18 5)\","
          + " \"POINT (3 1)\"]}";
  private static final String NOISY =
      "{\"id\": \"noisy\", \"regions\": [\"POINT (0 0)\","
          + " \"POLYGON ((0.30000000000000004 1, 5 1, 5 4, 0.3 4))\"]}";

  @TempDir Path folder;

  @Test
  void aShareOfTheIdsIsConfirmedAndCounted() throws IOException {
    Path input = input(2000);
    List<Object> few = confirmed(input, "default", "--solvers=auto");
    List<Object> more = confirmed(input, "more", "--solvers=auto", "--audit=0.25");
    assertThat(few).hasSizeBetween(10, 30);
    assertThat(more).hasSizeBetween(440, 560).containsAll(few);
    assertThat(confirmed(input, "none", "--solvers=auto", "--audit=0")).isEmpty();
    assertThat(Session.summary(folder.resolve("more")).settings().audit()).isEqualTo(0.25);
    assertThat(folder.resolve("more/report.html"))
        .content()
        .contains("agree on " + more.size() + " of 2,000 lengths");
  }

  @Test
  void aFullAuditAndACrossCheckConfirmEveryLabel() throws IOException {
    Path input = input(20);
    assertThat(confirmed(input, "audit", "--solvers=auto", "--audit=1")).hasSize(20);
    assertThat(confirmed(input, "all")).hasSize(20);
    assertThat(confirmed(input, "alone", "--solvers=grid")).isEmpty();
    assertThat(Session.resultsById(folder.resolve("all")).get("noisy").confirmations()).isNull();
  }

  @Test
  void snapAutoMendsNoiseAndIsASetting() throws IOException {
    Path output = folder.resolve("out");
    Session.run("solve", input(1), output, "--snap", "auto").expect(0);
    ResultRow noisy = Session.resultsById(output).get("noisy");
    assertThat(List.of(noisy.length(), noisy.resolution())).containsExactly(1.3, 4e-17);
    assertThat(Session.summary(output).settings().snapping().auto()).isTrue();
  }

  @Test
  void whatIsNoShareIsRefused() throws IOException {
    for (String share : List.of("5", "-0.1", "NaN")) {
      assertThat(
              Session.run("solve", input(1), folder.resolve("out"), "--audit=" + share)
                  .expect(2)
                  .err())
          .contains("from 0 to 1");
    }
  }

  private Path input(int instances) throws IOException {
    List<String> lines =
        IntStream.rangeClosed(0, instances)
            .mapToObj(i -> i == 0 ? NOISY : FAR.formatted(i))
            .toList();
    return Files.write(folder.resolve("in.jsonl"), lines);
  }

  private List<Object> confirmed(Path input, String name, String... options) {
    Path output = folder.resolve(name);
    Object[] words = Stream.concat(Stream.of("solve", input, output), Stream.of(options)).toArray();
    String table = Session.run(words).expect(0).out();
    List<ResultRow> rows =
        Session.results(output).stream().filter(row -> row.error() == null).toList();
    assertThat(rows).allMatch(row -> row.length() == 12 && row.exact() && row.confirmations() > 0);
    List<Object> ids =
        rows.stream().filter(row -> row.confirmations() > 1).map(ResultRow::id).toList();
    assertThat(Session.summary(output).counts().confirmed()).isEqualTo(ids.size());
    assertThat(table).contains("Confirmed a second way: " + ids.size() + " of ");
    return ids;
  }
}
