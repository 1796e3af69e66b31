package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.FaultyFileSystem;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.Version;

/** Runs that stop at any step, on a file system without atomic renames of folders. */
class ResumeTest {
  @TempDir Path folder;

  @AfterEach
  void mend() {
    FaultyFileSystem.mend();
  }

  @Test
  void afterAFailureAtEachStepOneResultIsWholeAndResumingFinishes() throws IOException {
    Path older = Inputs.points(folder.resolve("old.jsonl"), 300, 1);
    Path newer = Inputs.points(folder.resolve("new.jsonl"), 300, 2);
    List<String> oldRows = undisturbed(older);
    List<String> newRows = undisturbed(newer);
    int steps = 0;
    for (boolean failed = true; failed; steps++) {
      Path out = folder.resolve("out-" + steps);
      copy(Path.of(older + ".out"), out);
      failed = interrupted(steps, newer, out, "--overwrite");

      if (Files.exists(out.resolve("_SUCCESS"))) {
        assertThat(Session.labels(out)).as("step %s", steps).isIn(oldRows, newRows);
      } else {
        // The old result is given up only for a new one that needs no more solving.
        assertThat(solve(newer, "faulty://" + out, "--resume").err()).doesNotContain("Solving");
      }
      solve(newer, "faulty://" + out, "--overwrite", "--resume");
      assertThat(Session.labels(out)).as("step %s", steps).isEqualTo(newRows);
      assertThat(Session.summary(out).counts().instances()).isEqualTo(300);
    }
    assertThat(steps).isGreaterThan(25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"id, array('POINT (0 0)', point) regions", "id % 700 id, id seq, point geometry"})
  void resumingDoesOnlyWhatIsMissing(String columns) {
    Path in = folder.resolve("in");
    Session.sql()
        .sql(
            "select "
                + columns
                + " from (select id, concat('POINT (', id, ' 0)') point from range(5000))")
        .write()
        .parquet(in.toString());
    Path out = folder.resolve("out");
    assertThat(interrupted(20, in, out)).isTrue();
    solve(in, out, "--resume");

    var execution = Session.summary(out).execution();
    assertThat(execution.resumedChunks()).isBetween(1, execution.chunks() - 1);
    assertThat(Session.labels(out)).isEqualTo(undisturbed(in));
  }

  @Test
  void aRunUnderRulesIsResumedUnderTheSameOnly() {
    Path in = Inputs.generated(folder.resolve("in"), "rectangles", "--count=3000", "--regions=5");
    Path whole = folder.resolve("whole");
    Path out = folder.resolve("out");
    String[] rules = {"--resume", "--closed", "--axis-costs=1,2.5", "--reorder=after-first"};
    solve(in, whole, rules);
    assertThat(interrupted(20, in, out, rules)).isTrue();

    for (int rule = 1; rule < rules.length; rule++) {
      String[] others = rules.clone();
      others[rule] = "--overwrite";
      assertThat(refusal(in, out, others)).contains(" was ", " and is now ");
    }
    solve(in, out, rules);
    var execution = Session.summary(out).execution();
    assertThat(execution.resumedChunks()).isBetween(1, execution.chunks() - 1);
    assertThat(Session.labels(out)).hasSize(3000).isEqualTo(Session.labels(whole));
  }

  @Test
  void resumingIsRefusedWithTheReason() throws IOException {
    Path in = Inputs.uneven(folder.resolve("in"), 2000, 0);
    Path out = folder.resolve("out");
    assertThat(interrupted(10, in, out)).isTrue();

    assertThat(refusal(in, out)).contains("unfinished run", "--resume");
    assertThat(refusal(in, out, "--resume", "--path")).contains("path was false and is now true");
    assertThat(refusal(in, out, "--resume", "--overwrite", "--solver-memory=1m"))
        .contains("solver_memory");
    Path more = Inputs.points(in.resolve("more.jsonl"), 1, 0);
    assertThat(refusal(in, out, "--resume")).contains(more + " is new");
    Files.delete(more);
    Inputs.points(in.resolve("a.jsonl"), 2000, 10);
    assertThat(refusal(in, out, "--resume")).contains("a.jsonl has changed");

    solve(in, out, "--overwrite");
    assertThat(solve(in, out, "--resume").err()).isEmpty();
    assertThat(refusal(in, out, "--resume", "--timeout=1s")).contains("timeout_nanos");
  }

  @Test
  void theFormatDecidesWhoResumesAndNotTheVersion() throws IOException {
    Path in = Inputs.uneven(folder.resolve("in"), 2000, 0);
    Path out = folder.resolve("out");
    assertThat(interrupted(20, in, out)).isTrue();
    Path file = out.resolve("_orthotour/plan.json");
    String plan = Files.readString(file).replace('"' + Version.CURRENT + '"', "\"7.1.0\"");

    Files.writeString(file, plan.replaceFirst("\"format_version\":\\d+", "\"format_version\":99"));
    assertThat(refusal(in, out, "--resume")).contains("7.1.0, in a later format");
    Files.writeString(file, plan);
    solve(in, out, "--resume");
    assertThat(Session.summary(out).execution().resumedChunks()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStagedFileThatIsGoneOrCutShortIsSolvedAgain(boolean gone) throws IOException {
    Path in = Inputs.uneven(folder.resolve("in"), 2000, 2);
    Path out = folder.resolve("out");
    stopBefore("clearing.json", in, out);
    Path part = firstPart(out.resolve("_orthotour"));
    if (gone) {
      Files.delete(part);
    } else {
      Files.writeString(part, "PAR1");
    }

    solve(in, out, "--resume");

    assertThat(Session.labels(out)).hasSize(2002).isEqualTo(undisturbed(in));
    assertThat(Session.summary(out).execution().resumedChunks()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"filling.json", "out/summary.json"})
  void aFileThatIsLostFromAnInterruptedPublicationIsSolvedAgain(String step) throws IOException {
    Path in = Inputs.uneven(folder.resolve("in"), 2000, 0);
    Path out = folder.resolve("out");
    stopBefore(step, in, out);
    Files.delete(firstPart(out));

    solve(in, out, "--resume");

    assertThat(Session.labels(out)).hasSize(2000).isEqualTo(undisturbed(in));
  }

  @Test
  void aFileThatIsLostDuringARunLeavesTheOldResultInPlace() throws IOException {
    Path out = folder.resolve("out");
    solve(Inputs.points(folder.resolve("old.jsonl"), 7, 0), out);
    Path in = Inputs.uneven(folder.resolve("in"), 2000, 0);
    FaultyFileSystem.before(
        "staged/summary.json", () -> Files.delete(firstPart(out.resolve("_orthotour"))));

    assertThat(run(in, "faulty://" + out, "--overwrite").expect(1).err())
        .contains("Nothing was published", "part-00000.parquet is missing");

    assertThat(Session.labels(out)).hasSize(7);
    solve(in, out, "--overwrite", "--resume");
    assertThat(Session.labels(out)).hasSize(2000);
  }

  private static Path firstPart(Path below) throws IOException {
    try (Stream<Path> files = Files.walk(below)) {
      return files.filter(file -> file.endsWith("part-00000.parquet")).findFirst().orElseThrow();
    }
  }

  private static void stopBefore(String file, Path in, Path out) {
    FaultyFileSystem.before(file, () -> FaultyFileSystem.allow(0));
    assertThat(interrupted(Integer.MAX_VALUE, in, out)).isTrue();
  }

  /** Runs until the file system fails, and tells whether it did. */
  private static boolean interrupted(int changes, Path in, Path out, String... options) {
    FaultyFileSystem.allow(changes);
    run(in, "faulty://" + out, options);
    boolean failed = FaultyFileSystem.mend();
    // This process lives on, so its lock would be waited for.
    File[] locks =
        out.resolve("_orthotour").toFile().listFiles((unused, name) -> name.startsWith("lock-"));
    for (File lock : locks == null ? new File[0] : locks) {
      assertThat(lock.delete()).isTrue();
    }
    return failed;
  }

  private static List<String> undisturbed(Path in) {
    solve(in, in + ".out");
    return Session.labels(in + ".out");
  }

  private static String refusal(Path in, Path out, String... options) {
    return run(in, out, options).expect(2).err();
  }

  private static Session.Ending solve(Path in, Object out, String... options) {
    return run(in, out, options).expect(0);
  }

  private static Session.Ending run(Path in, Object out, String... options) {
    return Session.run(
        Stream.concat(Stream.of("solve", in, out, "--solvers=auto"), Stream.of(options)).toArray());
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
