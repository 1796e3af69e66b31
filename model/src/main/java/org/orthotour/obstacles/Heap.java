package org.orthotour.obstacles;

import java.util.Arrays;

/** A binary heap of ints: the least key first, and among equal keys the least second key. */
final class Heap {
  private long[] keys = new long[16];
  private long[] seconds = new long[16];
  private int[] items = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long leastKey() {
    return keys[0];
  }

  void add(long key, long second, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      seconds = Arrays.copyOf(seconds, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int hole = size++;
    for (; hole > 0 && precedes(key, second, (hole - 1) / 2); hole = (hole - 1) / 2) {
      move((hole - 1) / 2, hole);
    }
    keys[hole] = key;
    seconds[hole] = second;
    items[hole] = item;
  }

  int removeLeast() {
    int least = items[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < size; hole = child, child = 2 * child + 1) {
      if (child + 1 < size && precedes(keys[child + 1], seconds[child + 1], child)) {
        child++;
      }
      if (!precedes(keys[child], seconds[child], last)) {
        break;
      }
      move(child, hole);
    }
    move(last, hole);
    return least;
  }

  private boolean precedes(long key, long second, int at) {
    return key < keys[at] || (key == keys[at] && second < seconds[at]);
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    seconds[to] = seconds[from];
    items[to] = items[from];
  }
}
