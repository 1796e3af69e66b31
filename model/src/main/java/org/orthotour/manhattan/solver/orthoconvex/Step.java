package org.orthotour.manhattan.solver.orthoconvex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.orthoconvex.Rim.Edge;
import org.orthotour.manhattan.structure.GridLines;
import org.orthotour.manhattan.structure.MountainRange;
import org.orthotour.manhattan.structure.WeightedNearest;

/** From the rim of one region to that of the next, on the grid of the two. */
final class Step {
  private static final int TERMINAL_WORK = 60;
  private static final int LEVEL_WORK = 30;

  private final GridLines grid;
  private final Profile[] profiles;
  private final Budget budget;
  private final WeightedNearest terminals;

  /** The next of the new region's terminals, in the order in which they were added. */
  private int terminal;

  Step(Instance instance, int region, Budget budget) {
    this.budget = budget;
    grid = GridLines.of(instance, Math.max(0, region - 1), region + 1);
    profiles = Profile.allOf(instance.boxes(region), grid);
    terminals = new WeightedNearest(grid, 4 * (grid.size(0) + grid.size(1)));
  }

  /** The first region's rim, where tours start at no cost. */
  static Rim first(Instance instance, Budget budget) {
    Step step = new Step(instance, 0, budget);
    step.addTerminals(0);
    return step.priceFragments(new Rim(List.of(List.of(), List.of(), List.of(), List.of())));
  }

  /** The best way to a terminal always leads through a terminal of the region before. */
  void priceTerminals(Rim before, Trail trail) {
    for (int chain = 0; chain < 4; chain++) {
      int axis = chain / 2;
      for (Edge edge : before.chains().get(chain)) {
        int line = grid.rank(1 - axis, edge.level());
        int last = grid.rank(axis, edge.costs().to());
        for (int rank = grid.rank(axis, edge.costs().from()); rank <= last; rank++) {
          add(axis, rank, line, edge.costs().evaluate(grid.value(axis, rank)));
        }
      }
    }
    terminal = terminals.size();
    addTerminals(Instance.UNREACHED);
    terminals.solve();
    trail.addStep(grid, terminals, terminal);
  }

  Rim priceFragments(Rim before) {
    List<List<Edge>> chains = new ArrayList<>(4);
    for (int chain = 0; chain < 4; chain++) {
      chains.add(priceChain(profiles[chain], chain / 2, before));
    }
    return new Rim(chains);
  }

  private void addTerminals(long cost) {
    for (int chain = 0; chain < 4; chain++) {
      Profile profile = profiles[chain];
      int axis = chain / 2;
      int line = 0;
      for (int fragment = 0; fragment < profile.fragments(); fragment++) {
        if (profile.startsEdge(fragment)) {
          line = grid.rank(1 - axis, profile.level(fragment));
          add(axis, profile.from(fragment), line, cost);
        }
        add(axis, profile.to(fragment), line, cost);
      }
    }
  }

  private void add(int axis, int rank, int line, long cost) {
    terminals.add(axis == 0 ? rank : line, axis == 0 ? line : rank, cost);
    budget.spend(TERMINAL_WORK);
  }

  private List<Edge> priceChain(Profile profile, int axis, Rim before) {
    List<Edge> edges = new ArrayList<>();
    Cursor lowSide = new Cursor(before.chain(axis, 0));
    Cursor highSide = new Cursor(before.chain(axis, 1));
    for (int fragment = 0; fragment < profile.fragments(); fragment++) {
      terminal += profile.startsEdge(fragment) ? 2 : 1;
      long from = grid.value(axis, profile.from(fragment));
      long to = grid.value(axis, profile.to(fragment));
      long level = profile.level(fragment);
      long atFrom = terminals.weight(terminal - 2);
      long atTo = terminals.weight(terminal - 1);

      Edge facing = lowSide.over(from, to);
      facing = facing == null || facing.level() > level ? facing : highSide.over(from, to);
      // With no region before, tours start anywhere. Else a range that the ends will hide.
      long unfaced = before.chain(axis, 0).isEmpty() ? 0 : atFrom + (to - from);
      MountainRange costs =
          facing == null
              ? MountainRange.flat(from, to, unfaced)
              : facing.costs().restrict(from, to).shift(Math.abs(level - facing.level()));
      costs = costs.relax(1, atFrom - from).relax(-1, atTo + to);

      if (!profile.startsEdge(fragment)) {
        costs = edges.remove(edges.size() - 1).costs().join(costs);
      }
      edges.add(new Edge(level, costs));
      budget.spend(LEVEL_WORK * (3L + costs.depth()));
    }
    return edges;
  }

  /** Finds the edges of a chain that lie over intervals, which come in increasing order. */
  private static final class Cursor {
    private final List<Edge> chain;
    private int next;

    Cursor(List<Edge> chain) {
      this.chain = chain;
    }

    @Nullable Edge over(long from, long to) {
      while (next < chain.size() && chain.get(next).costs().to() < to) {
        next++;
      }
      return from < to && next < chain.size() && chain.get(next).costs().from() <= from
          ? chain.get(next)
          : null;
    }
  }
}
