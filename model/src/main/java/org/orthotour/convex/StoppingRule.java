package org.orthotour.convex;

import org.orthotour.budget.Budget;

/**
 * When a chain is solved well enough.
 *
 * @param gap how far the bound may stay below the cost
 * @param share the same, as a share of the cost; the two add up
 * @param cutoff a bound that makes the chain of no further interest
 */
record StoppingRule(double gap, double share, double cutoff) {
  boolean isMetBy(Chain chain) {
    return chain.bound >= cutoff || chain.cost - chain.bound <= gap + share * Math.abs(chain.bound);
  }

  /** Tours a chain by the quick method if that succeeds, and otherwise by the sure one. */
  Chain pursue(Chain chain, Budget budget) {
    if (!TautString.appliesTo(chain) || !new TautString(chain).tighten(this, budget)) {
      new InteriorPoint(chain, budget).solve(this);
    }
    return chain;
  }
}
