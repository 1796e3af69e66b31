package org.orthotour.job.table;

import java.util.AbstractList;

/** A cell that is a list of doubles, which a reader of coordinates can take without boxing them. */
public final class Doubles extends AbstractList<Double> {
  private final double[] numbers;

  public Doubles(double[] numbers) {
    this.numbers = numbers;
  }

  /** The array itself, which must not be changed. */
  public double[] array() {
    return numbers;
  }

  @Override
  public Double get(int index) {
    return numbers[index];
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
