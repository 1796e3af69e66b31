package org.orthotour.job.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.cluster.ApplicationAttempt;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.commit.OutputFolder.Inheritance;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.storage.Storage;

/** What {@code solve} will and will not write over. */
class OutputFolderTest {
  private final Storage storage = Session.storage();
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    in = Inputs.points(Files.createDirectory(folder.resolve("in")).resolve("a.jsonl"), 3, 0);
    out = folder.resolve("out");
  }

  @Test
  void overwriteIsNeededAndReplacesOnlyTheResult() throws IOException {
    Session.run("solve", in, out).expect(0);
    Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
    Inputs.points(in, 1, 5);
    assertThat(Session.run("solve", in, out).expect(2).err()).contains("--overwrite");
    Session.run("solve", in, out, "--overwrite").expect(0);
    assertThat(Session.results(out)).extracting(ResultRow::length).containsExactly(5.0);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aFolderOfAnotherProgramIsRefusedUntouched() throws IOException {
    Files.createDirectories(out.resolve("results"));
    Files.writeString(out.resolve("_SUCCESS"), "");
    for (String summary : List.of("{\"format_version\": 1}", "null", "no JSON")) {
      Files.writeString(out.resolve("summary.json"), summary);
      for (String flag : List.of("--overwrite", "--resume")) {
        assertThat(Session.run("solve", in, out, flag).expect(2).err()).contains("did not write");
      }
    }
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("results", "_SUCCESS", "summary.json");
  }

  @Test
  void generatedInstancesAreNoResultToOverwrite() {
    Inputs.generated(out, "combs", "--count=1");
    assertThat(Session.run("solve", in, out, "--overwrite").expect(2).err())
        .contains("did not write");
  }

  @Test
  void inputAndOutputMustLieApart() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), in.getParent());
    for (Object[] pair :
        new Object[][] {
          {in.getParent(), in.resolveSibling("out")},
          {in.getParent(), link.resolve("out")},
          {in.getParent() + "/*", in.resolveSibling("out")},
          {in, in},
          {in, in.getParent()},
          {link, folder + "/out/../in"},
          {in, folder}
        }) {
      assertThat(Session.run("solve", pair[0], pair[1], "--overwrite").expect(2).err())
          .contains("Keep them apart");
    }
    Session.run("solve", in.getParent() + "/*.jsonl", in.resolveSibling("out")).expect(0);
  }

  @Test
  void aSecondRunIsRefusedWhileTheFirstLives() throws IOException {
    try (OutputFolder first =
        OutputFolder.take(
            storage,
            ApplicationAttempt.ONLY,
            storage.resolve(out.toString()),
            Contents.SOLVED,
            false)) {
      assertThat(Session.run("solve", in, out, "--overwrite").expect(1).err())
          .contains("Another run is writing to " + out);
      assertThat(first.isFinished()).isFalse();
    }
    Session.run("solve", in, out).expect(0);
  }

  @Test
  void onlyAFurtherAttemptOfTheSameApplicationInheritsItsRun() throws IOException {
    var path = storage.resolve(out.toString());
    ApplicationAttempt first = new ApplicationAttempt("application_1_0001", 1);
    ApplicationAttempt second = new ApplicationAttempt("application_1_0001", 2);
    ApplicationAttempt stranger = new ApplicationAttempt("application_1_0002", 2);
    Session.run("solve", in, out).expect(0);
    assertThat(out.resolve("_SUCCESS")).isEmptyFile();
    try (OutputFolder taken = OutputFolder.take(storage, first, path, Contents.SOLVED, true)) {
      String run = taken.beginRun();
      assertThat(OutputFolder.inheritance(storage, second, path)).isEqualTo(Inheritance.NOTHING);

      taken.savePlan(new byte[1]);
      assertThat(OutputFolder.inheritance(storage, second, path))
          .isEqualTo(Inheritance.UNFINISHED_RUN);
      assertThat(OutputFolder.inheritance(storage, stranger, path)).isEqualTo(Inheritance.NOTHING);

      taken.publish(run, new Manifest(Map.of()));
    }
    assertThat(OutputFolder.inheritance(storage, second, path)).isEqualTo(Inheritance.FINISHED_RUN);
    assertThat(OutputFolder.inheritance(storage, stranger, path)).isEqualTo(Inheritance.NOTHING);
    assertThat(out.resolve("_orthotour")).doesNotExist();
  }

  @Test
  void aSilentHolderIsGivenUpAndCannotPublish() throws IOException {
    var work = storage.resolve(out + "/_orthotour");
    try (Lease silent = Lease.take(storage, work, Duration.ofHours(1));
        Lease next = Lease.take(storage, work, Duration.ofMillis(200))) {
      next.requireHeld();
      assertThatThrownBy(silent::requireHeld).hasMessageContaining("taken over");
    }
  }
}
