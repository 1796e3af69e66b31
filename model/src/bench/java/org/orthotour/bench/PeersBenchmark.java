package org.orthotour.bench;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WkbReader;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Corpus;
import org.orthotour.testing.Tours;

/** One pass over the instances of a set that a contender takes: by it, and by {@code auto}. */
@State(Scope.Benchmark)
public class PeersBenchmark {
  @Param("chip-nets")
  public String set;

  @Param("frontier")
  public String contender;

  /** Whether both go from WKB to stops in the input's coordinates, or else from boxes to a tour. */
  @Param("false")
  public boolean decoding;

  private final Draft draft = new Draft();
  private List<List<byte[]>> rows = List.of();
  private Contender rival;
  private List<Workload.Case> cases;
  private boolean checked;

  @Setup
  public void load() {
    rival = Contender.named(contender);
    cases = Workload.corpus(set).takenBy(rival);
    if (decoding) {
      Map<String, List<byte[]>> wkb = new HashMap<>();
      for (Corpus.Entry entry : Corpus.read(set.replaceAll("-apart|-stacked", ""))) {
        wkb.put(
            entry.id(),
            entry.regions().stream().map(hex -> HexFormat.of().parseHex((String) hex)).toList());
      }
      rows = cases.stream().map(each -> wkb.get(each.id())).toList();
    }
    Stopwatch.compactHeap();
  }

  /** The first pass, which is a warm-up, also checks each tour and its length. */
  @Benchmark
  public void contender(Blackhole sink) {
    for (int i = 0; i < cases.size(); i++) {
      Instance instance = decoding ? Instance.of(read(i)) : cases.get(i).instance();
      IntegerTour tour = rival.solve(instance);
      sink.consume(decoding ? instance.inputStops(tour, null) : tour);
      if (!checked) {
        check(cases.get(i), tour);
      }
    }
    checked = true;
  }

  /** Choosing a solver, solving, and checking the tour. With decoding, also classifying. */
  @Benchmark
  public void auto(Blackhole sink) {
    for (int i = 0; i < cases.size(); i++) {
      Workload.Case each = cases.get(i);
      PhaseTimer timer = new PhaseTimer();
      sink.consume(
          decoding
              ? Contender.AUTO.label(new Problem(read(i), Rules.DEFAULT), false, timer, () -> false)
              : Contender.AUTO.solve(each.problem(), false, timer, () -> false));
    }
  }

  private Draft read(int row) {
    draft.clear();
    for (byte[] wkb : rows.get(row)) {
      WkbReader.read(wkb, draft.beginRegion());
    }
    return draft;
  }

  private void check(Workload.Case each, IntegerTour tour) {
    String flaw = Tours.flaw(each.instance(), tour);
    if (flaw != null || each.instance().inputLength(tour.length()) != each.length()) {
      throw new AssertionError(contender + " is wrong on " + each.id() + ": " + flaw);
    }
  }
}
