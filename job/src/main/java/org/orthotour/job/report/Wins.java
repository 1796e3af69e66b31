package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** For one class of shape: how often each solver was the quickest, by the digits of the size. */
final class Wins {
  static final int MOST_DIGITS = 10;

  @JsonProperty private final Map<String, long[]> bySolver = new HashMap<>();

  void add(String solver, int vertices) {
    int digits = 1;
    for (int rest = vertices; rest >= 10; rest /= 10) {
      digits++;
    }
    countsOf(solver)[digits]++;
  }

  void merge(Wins other) {
    other.bySolver.forEach(
        (solver, theirs) -> {
          long[] counts = countsOf(solver);
          Arrays.setAll(counts, digits -> counts[digits] + theirs[digits]);
        });
  }

  /** The solvers that won among instances whose count of vertices has so many digits. */
  Map<String, Long> at(int digits) {
    Map<String, Long> wins = new TreeMap<>();
    bySolver.forEach((solver, counts) -> wins.put(solver, counts[digits]));
    wins.values().removeIf(count -> count == 0);
    return wins;
  }

  private long[] countsOf(String solver) {
    return bySolver.computeIfAbsent(solver, name -> new long[MOST_DIGITS + 1]);
  }
}
