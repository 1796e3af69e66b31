package org.orthotour.order;

import org.orthotour.budget.Budget;
import org.orthotour.problem.Rules;

/**
 * Regions whose order is to be chosen, and the places that are kept. A closed tour may start
 * anywhere, so it always keeps the first region first.
 */
record OrderProblem(
    Lengths lengths, Sites sites, boolean closed, boolean keepsFirst, boolean keepsLast) {
  static OrderProblem of(Lengths lengths, Rules rules, Budget budget) {
    Sites sites = lengths.sites(budget).tabulated(budget);
    boolean keepsFirst = rules.closed() || rules.reorder().keepsFirst();
    return new OrderProblem(
        lengths, sites, rules.closed(), keepsFirst, rules.reorder().keepsLast());
  }

  int regions() {
    return sites.regions();
  }

  boolean keeps(int region) {
    return (keepsFirst && region == 0) || (keepsLast && region == regions() - 1);
  }
}
