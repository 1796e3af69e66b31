package org.orthotour.order.cut;

import java.util.Random;

/** Random permutations. */
final class Shuffled {
  private Shuffled() {}

  /** The numbers from 0 to below a count. */
  static int[] range(int count, Random random) {
    int[] order = new int[count];
    for (int at = 0; at < count; at++) {
      int place = random.nextInt(at + 1);
      order[at] = order[place];
      order[place] = at;
    }
    return order;
  }
}
