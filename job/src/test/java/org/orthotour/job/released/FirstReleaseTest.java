package org.orthotour.job.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.Version;
import org.orthotour.job.results.Summary;

/** Whatever version 0.1.0 wrote opens whole. */
class FirstReleaseTest {
  @TempDir Path folder;
  private Release release;

  @BeforeEach
  void copy() throws IOException {
    release = new Release("0.1.0", folder.resolve("release"));
  }

  @AfterEach
  void unmount() throws IOException {
    release.close();
  }

  @Test
  void reportCountsTheSameAndDrawsTheSameTours() throws IOException {
    Path out = release.finished();
    Summary before = Session.summary(out);
    Files.delete(out.resolve("report.html"));
    Files.delete(out.resolve("summary.json"));
    Session.run("report", out).expect(0);

    Summary after = Session.summary(out);
    assertThat(after.counts().instances()).isEqualTo(503);
    assertThat(after.counts().byStatus()).containsAllEntriesOf(before.counts().byStatus());
    assertThat(after.counts().byError()).isEqualTo(before.counts().byError());
    assertThat(after.time()).isEqualTo(before.time());
    assertThat(after.settings()).isEqualTo(before.settings());
    assertThat(after.versions()).containsEntry("orthotour", "0.1.0");
    assertThat(out.resolve("report.html")).content().contains("<svg", "hall", "not_orthogonal");
  }

  @Test
  void compareFindsNoDifferenceToThisVersionEitherWay() {
    Path now = folder.resolve("now");
    Release.solvePlain(now).expect(0);
    assertThat(Session.run("compare", release.finished(), now).expect(0).out()).contains("503");
    Session.run("compare", now, release.finished()).expect(0);
    assertThat(Session.resultsById(release.finished()).get("hall").kept()).containsExactly(1L);
  }

  @Test
  void resumingAFinishedRunKeepsItAndTellsOfCorrectedLabels() throws IOException {
    Path out = release.finished();
    String summary = Files.readString(out.resolve("summary.json"));
    assertThat(Release.solvePlain(out, "--resume").expect(0).err())
        .contains("Orthotour 0.1.0", "--overwrite")
        .doesNotContain("Solving");
    Release.solvePlain(out, "--resume", "--strict").expect(3);
    assertThat(Release.solvePlain(out, "--resume", "--snap=0.5").expect(2).err()).contains("snap");
    assertThat(out.resolve("summary.json")).hasContent(summary);

    Release.solvePlain(out, "--resume", "--overwrite").expect(0);
    assertThat(Session.summary(out).versions()).containsEntry("orthotour", Version.CURRENT);
  }

  @Test
  void anInterruptedRunIsFinishedWithoutItsLabels() throws IOException {
    Path out = release.interrupted();
    assertThat(Session.resultsById(run(out).resolve("staged")).get("distant").length())
        .isNotEqualTo(13.0);
    assertThat(Release.solveAll(out).expect(2).err()).contains("--resume");
    assertThat(Release.solveAll(out, "--resume", "--path").expect(2).err()).contains("path");

    assertThat(Release.solveAll(out, "--resume").expect(0).err())
        .contains("begun by Orthotour 0.1.0", "solved again");
    assertFinishedByThisVersion(out);
  }

  @Test
  void soIsOneThatWasKilledWhileItPublished() throws IOException {
    Path out = release.interrupted();
    Path staged = run(out).resolve("staged");
    Files.writeString(
        staged.resolve("summary.json"),
        Files.readString(release.finished().resolve("summary.json")));
    Files.writeString(
        out.resolve("_orthotour/filling.json"),
        "{\"staged\":\"%s/staged\",\"obsolete\":[]}".formatted(run(out).getFileName()));

    assertThat(Release.solveAll(out, "--resume").expect(0).err()).contains("solved again");
    assertFinishedByThisVersion(out);
  }

  @Test
  void anInterruptedRunOfAnotherInputIsStillRefused() throws IOException {
    Files.writeString(release.input().resolve("distant.jsonl"), "\n");
    assertThat(Release.solveAll(release.interrupted(), "--resume").expect(2).err())
        .contains("distant.jsonl has changed");
  }

  private void assertFinishedByThisVersion(Path out) {
    Path fresh = folder.resolve("fresh");
    Release.solveAll(fresh).expect(0);
    List<String> labels = Session.labels(out);
    assertThat(labels).hasSize(504).isEqualTo(Session.labels(fresh));
    assertThat(Session.resultsById(out).get("distant").length()).isEqualTo(13.0);
    assertThat(Session.summary(out).execution().resumedChunks()).isZero();
    assertThat(out.resolve("_orthotour")).doesNotExist();
  }

  private static Path run(Path out) throws IOException {
    try (Stream<Path> entries = Files.list(out.resolve("_orthotour"))) {
      return entries.filter(Files::isDirectory).findFirst().orElseThrow();
    }
  }
}
