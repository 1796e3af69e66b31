package org.orthotour.job.compare;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/**
 * The instances that are unchanged, and their times. A solver's time counts only where it finished
 * in both runs, so that both sums are for the same work.
 *
 * @param times by the names of {@link Side#nanos}
 */
public record Agreement(long unchanged, Map<String, Times> times) {
  /** The nanoseconds of one solver or phase, summed over so many instances. */
  public record Times(long instances, long baseline, long output) {
    Times plus(Times other) {
      return new Times(
          instances + other.instances, baseline + other.baseline, output + other.output);
    }
  }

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
          if (output.containsKey(solverOf(name))) {
            times.merge(name, new Times(match.unchanged(), nanos, 0), Times::plus);
          }
        });
    output.forEach(
        (name, nanos) -> {
          if (baseline.containsKey(solverOf(name))) {
            times.merge(name, new Times(0, 0, nanos), Times::plus);
          }
        });
  }

  private static String solverOf(String name) {
    int slash = name.indexOf('/');
    return slash < 0 ? name : name.substring(0, slash);
  }
}
