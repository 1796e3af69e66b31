package org.orthotour.bench;

import java.util.Arrays;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;

/** The grid of an instance's coordinates, with its points numbered row after row. */
record PeerGrid(Ranks xs, Ranks ys) {
  static PeerGrid of(Instance instance) {
    return new PeerGrid(instance.boxes().lines(0), instance.boxes().lines(1));
  }

  int size() {
    return xs.size() * ys.size();
  }

  long x(int point) {
    return xs.value(point % xs.size());
  }

  long y(int point) {
    return ys.value(point / xs.size());
  }

  boolean[] mask(Boxes region) {
    boolean[] mask = new boolean[size()];
    for (int box = 0; box < region.size(); box++) {
      int from = xs.rank(region.low(box, 0));
      int to = xs.rank(region.high(box, 0)) + 1;
      int top = ys.rank(region.high(box, 1));
      for (int row = ys.rank(region.low(box, 1)); row <= top; row++) {
        Arrays.fill(mask, row * xs.size() + from, row * xs.size() + to, true);
      }
    }
    return mask;
  }
}
