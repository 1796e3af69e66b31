package org.orthotour.order.linear;

/**
 * A variable of a linear program, with what the simplex method needs to go on from its last run.
 */
public abstract class Variable {
  double value;
  boolean basic;

  /** While it is basic: the squared norm of its row of the basis' inverse. */
  double weight = 1;

  protected Variable(boolean basic) {
    this.basic = basic;
  }

  protected Variable(Variable original) {
    value = original.value;
    basic = original.basic;
    weight = original.weight;
  }

  public abstract double lower();

  /** It is finite, so that any basis can be made dual feasible. */
  public abstract double upper();

  public abstract double cost();

  public final double value() {
    return value;
  }

  public final boolean isBasic() {
    return basic;
  }
}
