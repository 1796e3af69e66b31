package org.orthotour.job.local;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list that holds nothing: the thread that asks for an element makes it. */
final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> elements;

  LazyList(int size, IntFunction<T> elements) {
    this.size = size;
    this.elements = elements;
  }

  @Override
  public T get(int index) {
    return elements.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
