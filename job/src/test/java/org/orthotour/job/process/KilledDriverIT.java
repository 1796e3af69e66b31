package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;

/** A driver that replaces an old result gets SIGKILL, and the same command then resumes. */
class KilledDriverIT {
  private static final int SIGKILL = 128 + 9;

  @TempDir static Path inputs;
  private static Path older;
  private static Path newer;
  private static List<String> newRows;
  private static int lastChunk;

  @TempDir Path folder;

  @BeforeAll
  static void solveUndisturbed() throws IOException {
    older = Inputs.points(inputs.resolve("old.jsonl"), 1000, 1);
    newer = Inputs.uneven(inputs.resolve("new"), 20_000, 2);
    Path out = inputs.resolve("out");
    Session.run("solve", newer, out, "--solvers=auto").expect(0);
    assertThat(Session.summary(out).execution().putOff()).isEqualTo(2);
    newRows = Session.labels(out);
    lastChunk = Session.summary(out).execution().chunks() - 1;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "before its plan is saved,          rename.*/plan.json,                      true",
    "in the first round,                rename.*/receipts/2.json,                true",
    "between a receipt and its rows,    rename.*/staged/results/part-00003.*,    true",
    "among the heavy instances,         rename.*/receipts/LAST.json,             true",
    "in the final commit,               rename.*/out/results/part-00001.parquet, false",
  })
  void theSameRowsComeOutAndAResultIsNeverLost(String moment, String change, boolean oldRemains)
      throws Exception {
    Path out = folder.resolve("out");
    Session.run("solve", older, out, "--solvers=auto").expect(0);
    List<String> oldRows = Session.labels(out);
    String options =
        String.join(
            " ",
            Child.BRIEF,
            "-Dspark.master=local[" + Session.CLUSTER.slots() + "]",
            "-Xmx2g",
            "-Dfaulty.kill=" + change.replace("LAST", Integer.toString(lastChunk)));
    Map<String, String> environment =
        Map.of(
            "ORTHOTOUR_OPTS", options, "ORTHOTOUR_JARS", Child.ROOT + "/job/target/test-classes");

    Child.start(
            folder,
            environment,
            "orthotour",
            "solve",
            newer,
            "faulty://" + out,
            "--solvers=auto",
            "--overwrite")
        .expect(SIGKILL);
    assertThat(Files.exists(out.resolve("_SUCCESS"))).as(moment).isEqualTo(oldRemains);
    if (oldRemains) {
      assertThat(Session.labels(out)).isEqualTo(oldRows);
    }

    String progress =
        Session.run("solve", newer, out, "--solvers=auto", "--overwrite", "--resume")
            .expect(0)
            .err();
    assertThat(Session.labels(out)).isEqualTo(newRows);
    assertThat(Session.summary(out).counts().instances()).isEqualTo(newRows.size());
    assertThat(progress.contains("Solving: 0 of")).isEqualTo(change.contains("plan"));
  }
}
