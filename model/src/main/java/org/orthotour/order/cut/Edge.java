package org.orthotour.order.cut;

import org.orthotour.order.linear.Variable;

/** A possible leg between two sites of different groups. Its value is 1 if the tour takes it. */
final class Edge extends Variable {
  enum State {
    FREE,
    REQUIRED,
    FORBIDDEN
  }

  /** The lesser site. */
  final int from;

  final int to;
  final long length;
  State state = State.FREE;

  /** The reduced cost under the latest multipliers, rounded. */
  double cost;

  Edge(Graph graph, int one, int other) {
    super(false);
    from = Math.min(one, other);
    to = Math.max(one, other);
    length = graph.length(from, to);
  }

  Edge(Edge original) {
    super(original);
    from = original.from;
    to = original.to;
    length = original.length;
    state = original.state;
  }

  @Override
  public double lower() {
    return state == State.REQUIRED ? 1 : 0;
  }

  @Override
  public double upper() {
    return state == State.FORBIDDEN ? 0 : 1;
  }

  @Override
  public double cost() {
    return cost;
  }
}
