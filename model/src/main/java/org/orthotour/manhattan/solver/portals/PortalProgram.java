package org.orthotour.manhattan.solver.portals;

import java.util.HashMap;
import java.util.Map;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.manhattan.structure.WeightedNearest;

/**
 * Gives each portal its cost.
 *
 * <p>A portal whose run begins at region t asks the sites of index t. A portal of region i is a
 * site for every index from i + 1 to the end of its run, and not just for the last as the paper has
 * it. So sites are stored at O(log k) nodes of a segment tree over the indices, and each node
 * answers the queries of all its indices in one batch, as soon as the first of them is due.
 */
final class PortalProgram {
  private final PortalTable table;
  private final Budget budget;
  private final WeightedNearest nearest;

  /** The portals in the order of their runs' first regions, and where each region's begin. */
  private final int[] queries;

  private final int[] firstQueries;

  /** The sites of the nodes that are not due yet. Index t is leaf {@code leaves + t}. */
  private final Map<Integer, IntList> sites = new HashMap<>();

  private final int leaves;
  private int largestBatch;

  PortalProgram(PortalTable table, Budget budget) {
    this.table = table;
    this.budget = budget;
    nearest = new WeightedNearest(table.grid, 0);
    leaves = Integer.highestOneBit(table.regions) << 1;
    queries = new int[table.size()];
    firstQueries = new int[table.regions + 2];
    for (int first : table.firsts) {
      firstQueries[first + 2]++;
    }
    for (int index = 2; index < firstQueries.length; index++) {
      firstQueries[index] += firstQueries[index - 1];
    }
    for (int portal = 0; portal < queries.length; portal++) {
      queries[firstQueries[table.firsts[portal] + 1]++] = portal;
    }
  }

  void run() {
    for (int query = 0; query < firstQueries[1]; query++) {
      table.costs[queries[query]] = 0;
    }
    for (int index = 1; index < table.regions; index++) {
      storeSites(index - 1);
      for (int width = 1; index % width == 0; width *= 2) {
        IntList due = sites.remove((leaves + index) / width);
        if (due != null) {
          answer(due, firstQueries[index], firstQueries[Math.min(index + width, table.regions)]);
        }
      }
    }
  }

  private void storeSites(int region) {
    int start = table.start(region);
    int end = table.start(region + 1);
    for (int portal = start; portal < end; portal++) {
      if ((portal > start && replaces(portal - 1, portal))
          || (portal + 1 < end && replaces(portal + 1, portal))) {
        continue;
      }
      int low = leaves + region + 1;
      int high = leaves + Math.min(table.nexts[portal] + 1, table.regions);
      for (; low < high; low /= 2, high /= 2) {
        if (low % 2 == 1) {
          store(low++, portal);
        }
        if (high % 2 == 1) {
          store(--high, portal);
        }
      }
    }
    budget.spend(15L * (end - start));
  }

  /** Whether a portal is as good a site as another one, elsewhere, for as many indices. */
  private boolean replaces(int portal, int other) {
    long distance =
        table.grid.distance(
            table.columns[portal], table.rows[portal], table.columns[other], table.rows[other]);
    return distance > 0
        && table.costs[portal] + distance <= table.costs[other]
        && table.nexts[portal] >= table.nexts[other];
  }

  private void store(int node, int portal) {
    budget.reserve(2L * Integer.BYTES);
    sites.computeIfAbsent(node, unused -> new IntList()).add(portal);
  }

  private void answer(IntList due, int from, int to) {
    int batch = due.size() + to - from;
    budget.reserve(2L * WeightedNearest.BYTES * Math.max(0, batch - largestBatch));
    largestBatch = Math.max(largestBatch, batch);
    budget.release(2L * Integer.BYTES * due.size());
    budget.spend((long) WeightedNearest.WORK * batch);
    nearest.clear(batch);
    for (int site = 0; site < due.size(); site++) {
      int portal = due.get(site);
      nearest.add(table.columns[portal], table.rows[portal], table.costs[portal]);
    }
    for (int query = from; query < to; query++) {
      nearest.add(table.columns[queries[query]], table.rows[queries[query]]);
    }
    nearest.solve();
    for (int query = from, point = due.size(); query < to; query++, point++) {
      if (nearest.weight(point) < table.costs[queries[query]]) {
        table.costs[queries[query]] = nearest.weight(point);
        table.parents[queries[query]] = due.get(nearest.site(point));
      }
    }
  }
}
