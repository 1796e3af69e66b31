package org.orthotour.job.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow.SolverRun;
import org.orthotour.job.results.PluginGap;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.plugin.PluginSolver;
import org.orthotour.plugin.Stop;

/** Plug-ins in a run of {@code solve}. Those of this class are on the tests' class path. */
public class PluginTest {
  /** By the number of regions, it is optimal, takes the low corners, throws, or never returns. */
  public static class Moody implements PluginSolver {
    static final AtomicInteger BUILT = new AtomicInteger();

    public Moody() {
      BUILT.incrementAndGet();
    }

    @Override
    public String name() {
      return "moody";
    }

    @Override
    public boolean exact() {
      return false;
    }

    @Override
    public boolean appliesTo(PluginInstance instance) {
      return instance.dimension() == 2;
    }

    @Override
    public List<Stop> solve(PluginInstance instance) throws IOException {
      instance.phase("sulk");
      if (instance.regions() == 3) {
        throw new IOException("no licence");
      }
      if (instance.regions() == 4) {
        new Semaphore(0).acquireUninterruptibly();
      }
      return IntStream.range(0, instance.regions())
          .mapToObj(region -> new Stop(region, Arrays.copyOf(instance.boxes(region)[0], 2)))
          .toList();
    }
  }

  /** The same, but it claims too much. */
  public static final class Proud extends Moody {
    @Override
    public String name() {
      return "proud";
    }

    @Override
    public boolean exact() {
      return true;
    }
  }

  private static final String BEST = "{'id': 'best', 'boxes': [[[1,0,1,1]], [[3,0,4,1]]]}";
  private static final String LONG = "{'id': 'long', 'boxes': [[[0,0,1,1]], [[3,0,4,1]]]}";

  @TempDir Path folder;

  @Test
  void aHeuristicHasAGapAndSpoilsOnlyItsOwnRuns() throws IOException {
    Path in =
        Inputs.jsonl(
            folder.resolve("in.jsonl"),
            BEST,
            "{'id': 'throws', 'boxes': [[[0,0,0,0]], [[1,0,1,0]], [[2,0,2,0]]]}",
            "{'id': 'hangs', 'boxes': [[[0,0,0,0]], [[1,0,1,0]], [[0,0,0,0]], [[0,0,0,0]]]}",
            "{'id': 'solid', 'boxes': [[[0,0,0,0,0,0]], [[0,0,2,0,0,2]]]}",
            LONG);
    Path out = folder.resolve("out");
    String printed =
        Session.run("solve", in, out, "--solvers=Moody", "--budget=2s", "--audit=0")
            .expect(3)
            .out();

    Map<String, ResultRow> rows = Session.resultsById(out);
    assertThat(rows.values())
        .allMatch(
            row -> row.length() == 2 && row.confirmations() == 1 && !"moody".equals(row.solver()));
    assertThat(
            Stream.of("best", "long", "throws", "hangs", "solid")
                .map(id -> last(rows.get(id)))
                .map(run -> run.status() + " " + run.length()))
        .containsExactly("ok 2.0", "ok 3.0", "failed null", "timeout null", "not_applicable null");
    assertThat(last(rows.get("throws")).message()).contains("no licence");
    assertThat(last(rows.get("hangs")).phases())
        .extracting(ResultRow.Phase::name)
        .containsExactly("solve", "sulk");
    assertThat(Session.summary(out).settings().solvers()).isEqualTo("auto,moody");
    assertThat(Session.summary(out).time().solvers().get("moody").gap())
        .isEqualTo(new PluginGap(2, 1, 2, 0.5));
    assertThat(
            List.of(
                printed,
                Files.readString(out.resolve("report.html")),
                Session.run("report", out).out()))
        .allMatch(text -> text.contains("50% optimal, a mean gap of 25%"));
  }

  @Test
  void anExactOneDisagreesByALongerTour() throws IOException {
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), BEST, LONG);
    Path out = folder.resolve("out");
    Session.run("solve", in, out, "--solvers=all,proud,moody").expect(3);
    Map<String, ResultRow> rows = Session.resultsById(out);
    assertThat(rows.get("best").status()).isEqualTo(ResultRow.OK);
    assertThat(rows.get("long").status()).isEqualTo(ResultRow.DISAGREED);
    assertThat(rows.get("long").length()).isNull();
    assertThat(rows.get("long").error().message()).contains("proud says that it is exact");
  }

  @Test
  void anUnknownNameIsRefusedWithWhatIsKnownAndWhatIsBroken() {
    assertThat(Session.run("solve", "in", "out", "--solvers=auto,modest").expect(2).err())
        .contains("'modest' is no solver", "moody, proud", "--jars", "org.example.Absent");
    Session.run("solve", "in", "out", "--solvers=auto,grid").expect(2);
  }

  private static SolverRun last(ResultRow row) {
    return row.runs().get(row.runs().size() - 1);
  }

  @Test
  void aTaskBuildsItOnce() throws IOException {
    Path in = Inputs.jsonl(folder.resolve("in.jsonl"), BEST, LONG);
    Session.run("solve", in, folder + "/first", "--solvers=moody").expect(0);
    Moody.BUILT.set(0);
    Session.run("solve", in, folder + "/second", "--solvers=moody").expect(0);
    assertThat(Moody.BUILT).hasValue(1);
  }
}
