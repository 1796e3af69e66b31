package org.orthotour.order.linear;

/**
 * Chooses the variable that enters the basis: the long-step rule with Harris's tolerance, as in
 * Koberstein, "The dual simplex method, techniques for a fast and stable implementation" (2005).
 *
 * <p>As the dual step grows, the candidates' reduced costs reach zero one after another. Each may
 * flip to its other bound instead of entering, for as long as the objective still rises.
 */
final class RatioTest {
  private final int[] variables;
  private final double[] slacks;
  private final double[] rates;
  private final double[] ranges;
  private int size;
  private int flips;
  private double step;
  private double gain;

  RatioTest(int capacity) {
    variables = new int[capacity];
    slacks = new double[capacity];
    rates = new double[capacity];
    ranges = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  /**
   * Adds a candidate.
   *
   * @param slack how far its reduced cost is from zero
   * @param rate how fast the step brings it there
   * @param range how far its bounds are apart
   */
  void add(int variable, double slack, double rate, double range) {
    variables[size] = variable;
    slacks[size] = slack > 0 ? slack : 0;
    rates[size] = rate;
    ranges[size++] = range;
  }

  /**
   * Returns the variable that enters, or -1 if the objective rises without end. In that case the
   * step is one that gains at least what is wanted.
   *
   * @param infeasibility of the variable that leaves, which is the objective's first slope
   */
  int choose(double infeasibility, double tolerance, double wanted) {
    double slope = infeasibility;
    double flipped = 0;
    flips = 0;
    step = 0;
    while (flips < size) {
      double reach = Double.POSITIVE_INFINITY;
      for (int at = flips; at < size; at++) {
        if (slacks[at] + tolerance < reach * rates[at]) {
          reach = (slacks[at] + tolerance) / rates[at];
        }
      }
      int end = flips;
      int best = flips;
      double drop = 0;
      double cost = 0;
      for (int at = flips; at < size; at++) {
        if (slacks[at] <= reach * (1 + 1e-12) * rates[at]) {
          swap(at, end);
          best = rates[end] > rates[best] ? end : best;
          drop += rates[end] * ranges[end];
          cost += slacks[end] * ranges[end];
          end++;
        }
      }
      if (end == flips || slope - drop <= Simplex.FEASIBLE) {
        step = slacks[best] / rates[best];
        gain = flipped + step * slope;
        return variables[best];
      }
      slope -= drop;
      flipped += cost;
      flips = end;
      step = reach;
    }
    step = Math.max(step, (wanted - flipped) / slope);
    gain = flipped + step * slope;
    return -1;
  }

  int size() {
    return size;
  }

  double step() {
    return step;
  }

  /** By how much the step raises the objective. */
  double gain() {
    return gain;
  }

  int flips() {
    return flips;
  }

  int flipped(int index) {
    return variables[index];
  }

  private void swap(int one, int other) {
    int variable = variables[one];
    variables[one] = variables[other];
    variables[other] = variable;
    swap(slacks, one, other);
    swap(rates, one, other);
    swap(ranges, one, other);
  }

  private static void swap(double[] values, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}
