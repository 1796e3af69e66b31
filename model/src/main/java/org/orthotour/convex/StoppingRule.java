package org.orthotour.convex;

import org.orthotour.budget.Budget;

/**
 * When a chain is solved well enough.
 *
 * @param gap how far the bound may stay below the cost
 * @param share the same, as a share of the cost
 * @param cutoff a bound that makes the chain of no further interest
 * @param roughness the same as the gap, as a share of the room below the cutoff. The three add up
 */
record StoppingRule(double gap, double share, double cutoff, double roughness) {
  StoppingRule(double gap, double share, double cutoff) {
    this(gap, share, cutoff, 0);
  }

  boolean isMetBy(Chain chain) {
    double room = chain.cost < cutoff && roughness > 0 ? cutoff - chain.cost : 0;
    double allowed = gap + share * Math.abs(chain.bound) + roughness * room;
    return chain.bound >= cutoff || chain.cost - chain.bound <= allowed;
  }

  /** Tours a chain by the quick method if that succeeds, and otherwise by the sure one. */
  Chain pursue(Chain chain, Budget budget) {
    if (!TautString.appliesTo(chain) || !new TautString(chain).tighten(this, budget)) {
      new InteriorPoint(chain, budget).solve(this);
    }
    return chain;
  }
}
