package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.order.cut.CombCuts.Comb;

/**
 * Makes a comb more violated by moving single groups into and out of its handle and teeth, after
 * Applegate, Bixby, Chvátal and Cook, "The Traveling Salesman Problem" (2006), chapter 10.
 *
 * <p>Moves that change nothing are made too, since they lead along paths of whole edges: first
 * those that enlarge the sets, and then those that shrink them, which leaves a sparse row.
 */
final class Tightening {
  private static final int NO_TOOTH = -1;
  private static final double TIE = 1e-5;

  private final Network network;
  private final Budget budget;
  private final boolean[] inHandle;
  private final int[] teeth;
  private final boolean[] waiting;
  private final IntList queue = new IntList();

  /** The groups that are or were in some set. */
  private final IntList involved = new IntList();

  private final boolean[] isInvolved;

  /** For tooth t, its groups outside the handle at 2t, and those inside at 2t + 1. */
  private int[] counts = {};

  Tightening(Network groups, Budget budget) {
    this.budget = budget;
    network = groups;
    inHandle = new boolean[groups.nodes()];
    waiting = new boolean[groups.nodes()];
    isInvolved = new boolean[groups.nodes()];
    teeth = new int[groups.nodes()];
    Arrays.fill(teeth, NO_TOOTH);
  }

  /** The tightened comb, or null if it is not violated by at least so much. */
  @Nullable Comb tighten(Comb comb, double least) {
    counts = new int[2 * comb.teeth().size()];
    BitSet handle = comb.handle();
    for (int node = handle.nextSetBit(0); node >= 0; node = handle.nextSetBit(node + 1)) {
      place(node, true, NO_TOOTH);
    }
    for (int tooth = 0; tooth < comb.teeth().size(); tooth++) {
      for (int node : comb.teeth().get(tooth)) {
        place(node, inHandle[node], tooth);
      }
    }
    descend(-TIE);
    descend(TIE);
    Comb result = violation() >= least ? current() : null;
    while (involved.size() > 0) {
      int node = involved.removeLast();
      isInvolved[node] = false;
      inHandle[node] = false;
      teeth[node] = NO_TOOTH;
    }
    return result;
  }

  /** Makes moves while they lower the crossings plus a small price for each member of a set. */
  private void descend(double price) {
    for (int at = 0; at < involved.size(); at++) {
      int node = involved.get(at);
      for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
        int other = network.head(arc);
        if (inHandle[other] != inHandle[node] || teeth[other] != teeth[node]) {
          enqueue(node);
          enqueue(other);
        }
      }
    }
    for (int at = 0; at < queue.size(); at++) {
      int node = queue.get(at);
      waiting[node] = false;
      if (move(node, price)) {
        for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
          enqueue(network.head(arc));
        }
      }
    }
    budget.spend(40L * queue.size() + 15L * involved.size());
    queue.clear();
  }

  private void enqueue(int node) {
    if (!waiting[node]) {
      waiting[node] = true;
      queue.add(node);
    }
  }

  private boolean move(int node, double price) {
    if (teeth[node] != NO_TOOTH && counts[half(node)] == 1) {
      return false;
    }
    double toHandle = 0;
    double toOwn = 0;
    double degree = 0;
    int tooth = NO_TOOTH;
    double heaviest = 0;
    for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
      int other = network.head(arc);
      degree += network.weight(arc);
      toHandle += inHandle[other] ? network.weight(arc) : 0;
      toOwn += teeth[other] == teeth[node] ? network.weight(arc) : 0;
      if (teeth[other] != NO_TOOTH
          && teeth[other] != teeth[node]
          && network.weight(arc) > heaviest) {
        heaviest = network.weight(arc);
        tooth = teeth[other];
      }
    }
    double toOther = 0;
    for (int arc = network.first(node); arc < network.first(node + 1) && heaviest > 0; arc++) {
      toOther += teeth[network.head(arc)] == tooth ? network.weight(arc) : 0;
    }
    // Being in a set costs the weight to the outside, and saves the weight to the inside.
    double handleCost = degree - 2 * toHandle + price;
    boolean handle = handleCost < 0;
    double ownCost = teeth[node] == NO_TOOTH ? 0 : degree - 2 * toOwn + price;
    double otherCost = tooth == NO_TOOTH ? 0 : degree - 2 * toOther + price;
    boolean stays = ownCost <= Math.min(0, otherCost) + TIE / 2;
    int best = stays ? teeth[node] : otherCost < 0 ? tooth : NO_TOOTH;
    if (handle == inHandle[node] && best == teeth[node]) {
      return false;
    }
    place(node, handle, best);
    return true;
  }

  private void place(int node, boolean handle, int tooth) {
    if (!isInvolved[node]) {
      isInvolved[node] = true;
      involved.add(node);
    }
    if (teeth[node] != NO_TOOTH) {
      counts[half(node)]--;
    }
    inHandle[node] = handle;
    teeth[node] = tooth;
    if (tooth != NO_TOOTH) {
      counts[half(node)]++;
    }
  }

  private int half(int node) {
    return 2 * teeth[node] + (inHandle[node] ? 1 : 0);
  }

  private double violation() {
    double missing = 1.5 * counts.length + 1;
    for (int at = 0; at < involved.size(); at++) {
      int node = involved.get(at);
      for (int arc = network.first(node); arc < network.first(node + 1); arc++) {
        int other = network.head(arc);
        missing -= inHandle[node] && !inHandle[other] ? network.weight(arc) : 0;
        missing -= teeth[node] != NO_TOOTH && teeth[node] != teeth[other] ? network.weight(arc) : 0;
      }
    }
    return missing;
  }

  private Comb current() {
    BitSet handle = new BitSet();
    List<int[]> sets = new ArrayList<>();
    for (int half = 0; half < counts.length; half += 2) {
      sets.add(new int[counts[half] + counts[half + 1]]);
    }
    int[] filled = new int[sets.size()];
    for (int at = 0; at < involved.size(); at++) {
      int node = involved.get(at);
      handle.set(node, inHandle[node]);
      if (teeth[node] != NO_TOOTH) {
        sets.get(teeth[node])[filled[teeth[node]]++] = node;
      }
    }
    return new Comb(handle, sets);
  }
}
