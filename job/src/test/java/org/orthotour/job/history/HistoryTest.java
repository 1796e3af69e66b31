package org.orthotour.job.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;

class HistoryTest {
  @TempDir Path folder;

  @Test
  void runsOfBothCommandsAndOfAnyVersionShareOnePage() throws IOException {
    Path in = Inputs.points(folder.resolve("in.jsonl"), 3, 1);
    Session.run("solve", in, folder + "/runs/a", "--run-id=<script>").expect(0);
    Path tours =
        Inputs.jsonl(folder.resolve("tours.jsonl"), "{'id': 0, 'stops': [[0, 0], [0, 1]]}");
    Session.run("score", in, tours, folder + "/runs/b").expect(0);
    Session.run("solve", Inputs.points(in, 1234, 0), folder + "/runs/c").expect(0);
    Files.createDirectory(folder.resolve("runs/failed"));
    Path page = folder.resolve("page.html");

    String said =
        Session.run("history", folder + "/runs/*", "src/test/released/0.1.0/finished", page)
            .expect(0)
            .out();

    assertThat(said).contains("4 runs", "failed holds no finished run");
    assertThat(Files.readString(page))
        .contains(
            "Run 2: 3<",
            "Run 4: 1,234<",
            "Run 3: 0%<",
            "scored tours",
            "Time of grid",
            ">decode<",
            "&lt;script&gt;")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void aMistakeInAPathWritesNothing() {
    String old = "src/test/released/0.1.0/finished";
    Session.run("history", old, folder + "/none", folder + "/page.html").expect(2);
    Session.run("history", folder, folder + "/page.html").expect(2);
    Session.run("history", old, folder + "/out").expect(2);
    assertThat(folder).isEmptyDirectory();
  }
}
