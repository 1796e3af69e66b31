package org.orthotour.manhattan.structure;

/** Receives numbered grid points. */
@FunctionalInterface
public interface PointVisitor {
  void visit(int point, int column, int row);
}
