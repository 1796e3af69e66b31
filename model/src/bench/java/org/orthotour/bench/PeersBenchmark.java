package org.orthotour.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.orthotour.geometry.Tour;
import org.orthotour.solver.PhaseTimer;
import org.orthotour.suite.TourCheck;

/** One pass over the instances of a set that a contender takes: by it, and by {@code auto}. */
@State(Scope.Benchmark)
public class PeersBenchmark {
  @Param("chip-nets")
  public String set;

  @Param("frontier")
  public String contender;

  private Contender rival;
  private List<Workload.Case> cases;
  private boolean checked;

  @Setup
  public void load() {
    rival = Contender.named(contender);
    cases = Workload.corpus(set).takenBy(rival);
    Stopwatch.compactHeap();
  }

  /** The first pass, which is a warm-up, also checks each tour and its length. */
  @Benchmark
  public long contender() {
    long sum = 0;
    for (Workload.Case each : cases) {
      Tour tour = rival.solve(each.instance());
      sum += checked ? tour.length() : check(each, tour);
    }
    checked = true;
    return sum;
  }

  /** Choosing a solver, solving, and checking the tour. */
  @Benchmark
  public long auto() {
    long sum = 0;
    for (Workload.Case each : cases) {
      sum +=
          Contender.AUTO
              .run(each.instance(), each.shape(), new PhaseTimer(), () -> false)
              .tour()
              .length();
    }
    return sum;
  }

  private long check(Workload.Case each, Tour tour) {
    String flaw = TourCheck.flaw(each.instance().outline(), tour);
    if (flaw != null || each.instance().inputLength(tour.length()) != each.length()) {
      throw new AssertionError(contender + " is wrong on " + each.id() + ": " + flaw);
    }
    return tour.length();
  }
}
