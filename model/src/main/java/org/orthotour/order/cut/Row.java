package org.orthotour.order.cut;

import org.orthotour.order.linear.Variable;

/** A constraint in a linear program. Its value is the surplus of crossings. */
final class Row extends Variable {
  /** The simplex method needs some bound on a surplus. No proof uses it. */
  private static final double MOST_SURPLUS = 1024;

  final Constraint constraint;
  FixedPoint multiplier = FixedPoint.ZERO;

  /** For how many programs in a row the constraint has had no effect. */
  int idle;

  Row(Constraint constraint) {
    super(true);
    this.constraint = constraint;
  }

  Row(Row original) {
    super(original);
    constraint = original.constraint;
    multiplier = original.multiplier;
    idle = original.idle;
  }

  @Override
  public double lower() {
    return 0;
  }

  @Override
  public double upper() {
    return constraint.isEquation() ? 0 : MOST_SURPLUS;
  }

  @Override
  public double cost() {
    return constraint.isEquation() ? 0 : multiplier.above(0);
  }
}
