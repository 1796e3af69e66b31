package org.orthotour.order;

import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Rules;

/**
 * An instance whose order is to be chosen, and the places that are kept. A closed tour may start
 * anywhere, so it always keeps the first region first.
 */
record OrderProblem(Instance instance, boolean closed, boolean keepsFirst, boolean keepsLast) {
  static OrderProblem of(Instance instance, Rules rules) {
    boolean keepsFirst = rules.closed() || rules.reorder().keepsFirst();
    return new OrderProblem(instance, rules.closed(), keepsFirst, rules.reorder().keepsLast());
  }

  int regions() {
    return instance.regions();
  }

  int dimension() {
    return instance.dimension();
  }

  boolean keeps(int region) {
    return (keepsFirst && region == 0) || (keepsLast && region == regions() - 1);
  }
}
