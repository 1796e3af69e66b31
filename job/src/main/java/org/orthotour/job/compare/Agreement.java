package org.orthotour.job.compare;

import java.io.Serializable;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/**
 * The instances that are unchanged, and their times. A solver's time counts only where it finished
 * in both runs, so that both sums are for the same work; or where it no longer finishes in the time
 * that it once needed, since the worst slowdown would otherwise go unseen.
 *
 * @param times by the names of {@link Side#nanos}
 */
public record Agreement(long unchanged, Map<String, Times> times) implements Serializable {
  /** The nanoseconds of one solver or phase, summed over so many instances. */
  public record Times(long instances, long baseline, long output) implements Serializable {
    /** Above 1 is slower. */
    public double ratio() {
      return (double) output / baseline;
    }

    Times plus(Times other) {
      return new Times(
          instances + other.instances, baseline + other.baseline, output + other.output);
    }
  }

  /** Below this, a solver's summed time tells more of the JVM's warm-up than of the solver. */
  public static final Duration LEAST_JUDGED = Duration.ofSeconds(1);

  static Agreement of(Iterator<Match> matches) {
    long unchanged = 0;
    Map<String, Times> times = new TreeMap<>();
    while (matches.hasNext()) {
      Match match = matches.next();
      unchanged += match.unchanged();
      if (match.baseline().rows() == match.output().rows()) {
        addTimes(match, times);
      }
    }
    return new Agreement(unchanged, times);
  }

  /** The times of the solvers that took long enough, in the later run, to be called slow. */
  public Map<String, Times> judged() {
    Map<String, Times> judged = new TreeMap<>(times);
    judged.keySet().removeIf(name -> name.contains("/") || name.equals(Comparison.AROUND));
    judged.values().removeIf(sums -> sums.output() < LEAST_JUDGED.toNanos());
    return judged;
  }

  Agreement plus(Agreement other) {
    Map<String, Times> sums = new TreeMap<>(times);
    other.times.forEach((name, theirs) -> sums.merge(name, theirs, Times::plus));
    return new Agreement(unchanged + other.unchanged, sums);
  }

  /** A phase may be in one run only, as when a solver has changed. */
  private static void addTimes(Match match, Map<String, Times> times) {
    Map<String, Long> baseline = match.baseline().nanos();
    Map<String, Long> output = match.output().nanos();
    baseline.forEach(
        (name, nanos) -> {
          long untilStopped = output.getOrDefault(name + Side.TIMED_OUT, 0L);
          if (inBoth(match, solverOf(name))) {
            times.merge(name, new Times(match.unchanged(), nanos, 0), Times::plus);
          } else if (untilStopped > nanos) {
            Times stopped = new Times(match.unchanged(), nanos, untilStopped);
            times.merge(name, stopped, Times::plus);
            times.merge(name + Side.TIMED_OUT, stopped, Times::plus);
          }
        });
    output.forEach(
        (name, nanos) -> {
          if (inBoth(match, solverOf(name))) {
            times.merge(name, new Times(0, 0, nanos), Times::plus);
          }
        });
  }

  private static boolean inBoth(Match match, String solver) {
    return match.baseline().nanos().containsKey(solver)
        && match.output().nanos().containsKey(solver);
  }

  private static String solverOf(String name) {
    int slash = name.indexOf('/');
    return slash < 0 ? name : name.substring(0, slash);
  }
}
