package org.orthotour.order.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.collect.IntList;
import org.orthotour.order.linear.Scaling;
import org.orthotour.order.linear.Simplex;
import org.orthotour.order.linear.SparseVectors;
import org.orthotour.order.linear.Variable;
import org.orthotour.order.linear.Workspace;

/**
 * The tours that take only some edges, as their states say, and a linear program that bounds them.
 *
 * <p>The multipliers are exact numbers. The simplex method is given the reduced costs under them,
 * and its duals correct them. So each program only has to be accurate compared with the room that
 * is left between bound and cutoff, however large the lengths are. This is the iterative refinement
 * of Gleixner, Steffy and Wolter (2016).
 */
final class Subproblem {
  /** Costs are perturbed by this share of the room. */
  private static final double NOISE = 1e-8;

  private static final int MOST_IDLE = 3;

  /** A program after its last pivot. */
  record Solved(Simplex simplex, boolean optimal, double limit) {}

  private final Graph graph;
  private final Budget budget;
  private final List<Edge> edges = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private @Nullable DualBound certificate;

  /** A subproblem without edges and cuts. */
  Subproblem(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    Constraint.equations(graph).forEach(equation -> rows.add(new Row(equation)));
  }

  Subproblem(Subproblem original) {
    graph = original.graph;
    budget = original.budget;
    original.edges.forEach(edge -> edges.add(new Edge(edge)));
    original.rows.forEach(row -> rows.add(new Row(row)));
    budget.spend(15L * (edges.size() + rows.size()));
  }

  Graph graph() {
    return graph;
  }

  List<Edge> edges() {
    return edges;
  }

  List<Row> rows() {
    return rows;
  }

  /** About what it holds, if a tenth of its cuts are its own. */
  long bytes() {
    long bytes = 64L * edges.size() + graph.sites() * (16L + rows.size() / 8);
    for (Row row : rows) {
      bytes += 84 + row.constraint.size() / 2;
    }
    return bytes;
  }

  /** The bound that the multipliers give on this subproblem's tours. It sets the edges' costs. */
  FixedPoint certify() {
    certificate = new DualBound(graph, rows, budget);
    return certificate.boundAmong(edges);
  }

  /** That of the last call of {@link #certify}. */
  DualBound certificate() {
    return Objects.requireNonNull(certificate);
  }

  /** Drops the forbidden edges and the cuts that have long been idle, where the basis allows it. */
  void tidy() {
    edges.removeIf(edge -> edge.state == Edge.State.FORBIDDEN && !edge.isBasic());
    rows.removeIf(row -> row.idle >= MOST_IDLE && !row.constraint.isEquation());
  }

  /**
   * Improves the multipliers. The present ones must have been certified.
   *
   * @param room by how much the bound must rise to end this subproblem
   * @param step the least difference between two tours' lengths
   */
  Solved solve(Workspace space, double room, long step) {
    Program program = new Program(space, true);
    Simplex simplex = new Simplex(space, program.variables, program.targets, NOISE * (room + step));
    double limit = 1.001 * room + 0.1 * step;
    boolean optimal = simplex.solve(limit, 500 + 3_000_000 / rows.size());
    program.correct(simplex::dual);
    rows.forEach(row -> row.idle = optimal && row.isBasic() ? row.idle + 1 : 0);
    return new Solved(simplex, optimal, limit);
  }

  /** Improves the multipliers by {@link Scaling}. */
  void smooth(Workspace space, double temperature, int sweeps) {
    Program program = new Program(space, false);
    double[] duals = Scaling.solve(space, program.variables, program.targets, temperature, sweeps);
    program.correct(row -> duals[row]);
  }

  /** The rows as they are written to a workspace, and the way back from their duals. */
  private final class Program {
    private final List<Variable> variables = new ArrayList<>(edges);
    private final double[] targets = new double[rows.size()];
    private final IntList subtracted = new IntList();
    private final int[] firstSubtracted = new int[rows.size() + 1];

    Program(Workspace space, boolean withSurpluses) {
      variables.addAll(rows);
      SparseVectors matrix = space.newRows();
      RowWriter writer = new RowWriter(graph, edges, budget);
      for (int at = 0; at < rows.size(); at++) {
        Constraint constraint = rows.get(at).constraint;
        writer.write(constraint, matrix, subtracted);
        if (withSurpluses) {
          matrix.add(edges.size() + at, -1);
        }
        matrix.endVector();
        firstSubtracted[at + 1] = subtracted.size();
        targets[at] = constraint.crossings() - 2 * (subtracted.size() - firstSubtracted[at]);
      }
    }

    void correct(IntToDoubleFunction duals) {
      for (int at = 0; at < rows.size(); at++) {
        Row row = rows.get(at);
        FixedPoint correction = FixedPoint.of(duals.applyAsDouble(at));
        row.multiplier = row.multiplier.plus(correction);
        for (int place = firstSubtracted[at]; place < firstSubtracted[at + 1]; place++) {
          Row equation = rows.get(subtracted.get(place));
          equation.multiplier = equation.multiplier.plus(correction.times(-1));
        }
        if (row.multiplier.isNegative() && !row.constraint.isEquation()) {
          row.multiplier = FixedPoint.ZERO;
        }
      }
      budget.spend(30L * rows.size() + 10L * subtracted.size());
    }
  }
}
