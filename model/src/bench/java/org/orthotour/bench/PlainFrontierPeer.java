package org.orthotour.bench;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.Boxes;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * The frontier method as a good engineer would write it in an afternoon: every piece against every
 * box, each new piece against those that are kept, and no bounds, trees or checks.
 */
final class PlainFrontierPeer implements Contender {
  /** Standing anywhere in the box costs {@code cost}; elsewhere, that plus the distance. */
  private record Piece(long x0, long y0, long x1, long y1, long cost, @Nullable Piece parent) {
    Piece into(Boxes boxes, int box) {
      long left = boxes.clamp(box, 0, x0);
      long bottom = boxes.clamp(box, 1, y0);
      long right = boxes.clamp(box, 0, x1);
      long top = boxes.clamp(box, 1, y1);
      long gap = beyond(left - x1, x0 - right) + beyond(bottom - y1, y0 - top);
      return new Piece(left, bottom, right, top, cost + gap, this);
    }

    boolean dominates(Piece other) {
      return cost + beyond(x0 - other.x0, other.x1 - x1) + beyond(y0 - other.y0, other.y1 - y1)
          <= other.cost;
    }

    private static long beyond(long one, long other) {
      return Math.max(0, Math.max(one, other));
    }
  }

  @Override
  public IntegerTour solve(Instance instance) {
    long far = Instance.ROOM;
    List<Piece> frontier = List.of(new Piece(-far, -far, far, far, 0, null));
    for (int region = 0; region < instance.regions(); region++) {
      Boxes boxes = instance.boxes(region);
      List<Piece> next = new ArrayList<>();
      for (int box = 0; box < boxes.size(); box++) {
        for (Piece piece : frontier) {
          offer(next, piece.into(boxes, box));
        }
      }
      frontier = next;
    }
    Piece best = frontier.get(0);
    for (Piece piece : frontier) {
      best = piece.cost < best.cost ? piece : best;
    }
    long[] stops = new long[2 * instance.regions()];
    long x = best.x0;
    long y = best.y0;
    int at = stops.length;
    for (Piece piece = best; at > 0; piece = piece.parent) {
      x = Math.max(piece.x0, Math.min(piece.x1, x));
      y = Math.max(piece.y0, Math.min(piece.y1, y));
      stops[--at] = y;
      stops[--at] = x;
    }
    return new IntegerTour(2, stops, best.cost);
  }

  /** The newest pieces are the nearest, and so the likeliest to dominate. */
  private static void offer(List<Piece> kept, Piece piece) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      if (kept.get(i).dominates(piece)) {
        return;
      }
    }
    int size = 0;
    for (Piece other : kept) {
      if (!piece.dominates(other)) {
        kept.set(size++, other);
      }
    }
    while (kept.size() > size) {
      kept.remove(kept.size() - 1);
    }
    kept.add(piece);
  }
}
