package org.orthotour.job.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.results.Summary;

/** Whatever version 0.2.0 wrote opens whole. */
class SecondReleaseTest {
  private static final String[] RULES = {"--closed", "--reorder=all"};

  @TempDir Path folder;
  private Release release;

  @BeforeEach
  void copy() throws IOException {
    release = new Release("0.2.0", folder.resolve("release"));
  }

  @AfterEach
  void unmount() throws IOException {
    release.close();
  }

  @Test
  void reportCountsTheSame() throws IOException {
    Path out = release.finished();
    Summary before = Session.summary(out);
    Files.delete(out.resolve("report.html"));
    Files.delete(out.resolve("summary.json"));
    Session.run("report", out).expect(0);

    Summary after = Session.summary(out);
    assertThat(after.counts()).isEqualTo(before.counts());
    assertThat(after.time()).isEqualTo(before.time());
    assertThat(after.settings().rules()).hasToString("closed, reorder all");
    assertThat(out.resolve("report.html")).content().contains("<svg", "not_orthogonal");
    assertThat(Session.resultsById(out).get("round").order()).hasSize(7);
  }

  @Test
  void itsResultsAreThoseOfThisVersionAndStayWhenResumed() throws IOException {
    Path now = folder.resolve("now");
    Release.solvePlain(now, RULES).expect(0);
    assertThat(Session.run("compare", release.finished(), now).expect(0).out()).contains("504");

    String summary = Files.readString(release.finished().resolve("summary.json"));
    assertThat(
            Release.solvePlain(release.finished(), "--resume", RULES[0], RULES[1]).expect(0).err())
        .contains("Orthotour 0.2.0")
        .doesNotContain("Solving");
    assertThat(release.finished().resolve("summary.json")).hasContent(summary);
  }

  @Test
  void itsScoresOpenAndAreThoseOfThisVersion() throws IOException {
    Path scores = folder.resolve("release/scores");
    Session.run("score", Release.INPUT + "/plain", Release.TOURS, scores, "--resume").expect(0);
    Files.delete(scores.resolve("report.html"));
    Session.run("report", scores).expect(0);
    assertThat(scores.resolve("report.html"))
        .content()
        .contains("<b>500</b> missing", "infeasible");

    Path now = folder.resolve("now");
    Session.run("score", Release.INPUT + "/plain", Release.TOURS, now).expect(0);
    assertThat(Session.run("compare", scores, now).expect(0).out()).contains("505");
  }

  @Test
  void anInterruptedRunIsFinished() {
    Path out = release.interrupted();
    assertThat(Release.solveAll(out, "--resume").expect(2).err()).contains("closed");
    assertThat(Release.solveAll(out, "--resume", "--closed").expect(0).err())
        .contains("begun by Orthotour 0.2.0", "solved again");
    Path fresh = folder.resolve("fresh");
    Release.solveAll(fresh, "--closed").expect(0);
    assertThat(Session.labels(out)).hasSize(505).isEqualTo(Session.labels(fresh));
  }
}
