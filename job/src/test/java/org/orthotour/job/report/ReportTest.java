package org.orthotour.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.orthotour.job.report.Rows.flawed;
import static org.orthotour.job.report.Rows.run;
import static org.orthotour.job.report.Rows.solved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.Tally;

/** report.html, as solve and report write it, and as a browser shows it. */
class ReportTest {
  private static final String MARKUP = "</text></svg><img src=x.png>{{input}}&amp;";

  @TempDir static Path folder;
  private static Path output;

  @BeforeAll
  static void solve() throws IOException {
    Path input = Files.createDirectory(folder.resolve("in <b>"));
    Session.run(
            "generate",
            "mixed",
            input.resolve("mixed"),
            "--count=60",
            "--regions=5",
            "--vertices=30")
        .expect(0);
    Files.writeString(
        input.resolve("odd.jsonl"),
        """
        {"id":"%1$s","regions":["<img src=y.png>"]}
        {"id":"%1$s 3D","regions":[[[0,0,0,1,1,1]],[[2,2,2,3,3,3]],[[0,0,0,1,1,1]],[[2,2,2,3,3,3]],[[0,0,0,1,1,1]],[[2,2,2,3,3,3]]]}
        {"id":"%2$s","regions":[]}
        """
            .formatted(MARKUP, "long".repeat(200)));
    output = folder.resolve("out");
    Session.run("solve", input, output).expect(0);
  }

  @Test
  void browserShowsItWithoutErrorsOrRequests() throws Exception {
    try (Browser browser = Browser.start(folder)) {
      Path page = output.resolve("report.html");
      browser.open(page);

      assertThat(browser.errors()).isEmpty();
      assertThat(browser.requests()).containsExactly(page.toUri().toString());
      assertThat(browser.evaluate("document.querySelector('h1').innerText"))
          .isEqualTo("2 of 63 instances have no tour");
      assertThat(
              browser.evaluate("[...document.querySelectorAll('section')].map(s => s.id).join()"))
          .isEqualTo("verdict,problems,sizes,phases,winners,slowest,tours");
      assertThat(browser.evaluate("document.querySelector('#problems').innerText"))
          .contains(MARKUP);
      assertThat(browser.evaluate("document.querySelector('#tours').textContent")).contains(MARKUP);
      assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
      assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo("true");

      // The same probes do notice a page that fetches something.
      browser.open(Files.writeString(folder.resolve("needy.html"), "<img src=absent.png>"));
      assertThat(browser.errors()).isNotEmpty();
      assertThat(browser.requests()).anyMatch(url -> url.endsWith("absent.png"));
    }
  }

  @Test
  void reportRestoresWhatSolveWrote() throws IOException {
    String page = Files.readString(output.resolve("report.html"));
    String summary = Files.readString(output.resolve("summary.json"));
    Files.delete(output.resolve("report.html"));
    Files.delete(output.resolve("summary.json"));

    assertThat(Session.run("report", output).expect(0).out()).contains("report.html");
    assertThat(output.resolve("report.html"))
        .content(UTF_8)
        .isEqualTo(page)
        .contains("time ∝ n")
        .doesNotContain("<img", "<b>in");
    assertThat(output.resolve("summary.json")).content(UTF_8).isEqualTo(summary);
  }

  @Test
  void reportRefusesWhatIsNoWholeRun(@TempDir Path other) throws IOException {
    assertThat(Session.run("report", other).expect(2).err()).contains("no finished run");

    Session.run("solve", folder.resolve("in <b>/odd.jsonl"), other).expect(0);
    Files.delete(other.resolve("_report.json"));
    Session.run("report", other).expect(0);
    try (var parts = Files.list(other.resolve("results"))) {
      Files.copy(parts.findFirst().orElseThrow(), other.resolve("results/copy.parquet"));
    }
    assertThat(Session.run("report", other).expect(2).err()).contains("6 rows", "wrote 3");
  }

  @Test
  void verdictLeadsWithTheWorst() {
    ResultRow good = solved("good", 4, 1, run("grid", "ok", 5), run("hubs", "ok", 7));
    ResultRow invalid = flawed("invalid", ResultRow.INVALID, "bad_order");
    ResultRow failed = solved("failed", 4, 1, run("grid", "ok", 5), run("hubs", "failed", 7));
    ResultRow disagreed = flawed("disagreed", ResultRow.DISAGREED, ResultRow.DISAGREED);

    assertThat(page()).contains("<h1>The input has no instances");
    assertThat(page(good, good))
        .contains("class=\"good\"", "<h1>All 2 instances are solved", "agree on every length");
    assertThat(page(good, invalid)).contains("class=\"warn\"", "<h1>1 of 2 instances has no tour");
    assertThat(page(good, invalid, failed))
        .contains("class=\"bad\"", "<h1>1 solver run failed", "1 of 2 lengths")
        .containsSubsequence("hubs failed", "&lt;i&gt;here", "bad_order");
    assertThat(page(invalid, invalid, failed, disagreed))
        .containsSubsequence(
            "<h1>The solvers disagree on 1 instance", "About disagreed", "bad_order");
  }

  private static String page(ResultRow... rows) {
    Tally tally = new Tally();
    Digest digest = new Digest();
    for (ResultRow row : List.of(rows)) {
      tally.add(row);
      digest.add(row, null);
    }
    return new String(ReportPage.render(Session.summary(output).with(tally), digest), UTF_8);
  }
}
