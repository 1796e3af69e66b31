package org.orthotour.job.report;

import org.orthotour.problem.Shape;

/** The kinds of instance that decide which solvers apply. */
enum ShapeClass {
  GENERAL("Any regions, neighbours meet"),
  STEP_DISJOINT("Any regions, step-disjoint"),
  CONVEX("Ortho-convex, neighbours meet"),
  CONVEX_STEP_DISJOINT("Ortho-convex, step-disjoint"),
  RECTANGLES("Rectangles"),
  SOLIDS("3D");

  private final String label;

  ShapeClass(String label) {
    this.label = label;
  }

  static ShapeClass of(Shape shape) {
    if (shape.dimension() == 3) {
      return SOLIDS;
    }
    if (shape.rectangles()) {
      return RECTANGLES;
    }
    if (shape.orthoConvex()) {
      return shape.stepDisjoint() ? CONVEX_STEP_DISJOINT : CONVEX;
    }
    return shape.stepDisjoint() ? STEP_DISJOINT : GENERAL;
  }

  String label() {
    return label;
  }
}
