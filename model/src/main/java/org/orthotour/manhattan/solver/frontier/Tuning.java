package org.orthotour.manhattan.solver.frontier;

/**
 * The sizes at which the solver changes its method. No length depends on them, so tests take tiny
 * ones to reach every method on small instances.
 *
 * @param sweptFrom from this many pieces and as many boxes on, a step sweeps the plane
 * @param candidatesPerBox what a pass may produce for each box, before it counts as too wide
 * @param spareCandidates what it may produce beyond that
 * @param longTrail a trail of more pieces is compacted
 */
record Tuning(int sweptFrom, int candidatesPerBox, int spareCandidates, int longTrail) {
  static final Tuning USUAL = new Tuning(128, 4, 16_384, 1 << 17);
}
