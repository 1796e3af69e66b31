package org.orthotour.manhattan.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.collect.LongList;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

/**
 * Checks that the boxes that all solvers work on leave out nothing of the regions as they were
 * written.
 *
 * <p>A box or a point that was written must be among them as it is. Every edge must run along their
 * sides, which keeps lines, spikes and other parts without area. And a polygon is tiled by its
 * boxes, so their corners cancel in pairs but for the polygon's own; a sum of hashes compares the
 * two sets.
 */
public final class CoverCheck {
  // The events on a line, in the lowest bits of their keys.
  private static final int SIDE = 0;
  private static final int EDGE = 2;
  private static final int ENDS = 1;

  private final Draft draft;
  private final int firstPart;
  private final int endPart;
  private final int dimension;
  private final double[] boxes;

  private CoverCheck(Draft draft, int region, double[] boxes) {
    this.draft = draft;
    this.boxes = boxes;
    firstPart = draft.firstPart(region);
    endPart = draft.firstPart(region + 1);
    dimension = draft.dimension();
  }

  /** What is wrong with the boxes of an instance fresh from a draft, or null if nothing is. */
  public static @Nullable String flaw(Draft draft, Instance instance) {
    for (int region = 0; region < draft.regions(); region++) {
      CoverCheck check = new CoverCheck(draft, region, instance.inputBoxes(region));
      if (!check.hasPlainParts()
          || (draft.dimension() == 2 && !(check.tilesPolygons() && check.followsEdges()))) {
        return "Region " + (region + 1) + " was cut into boxes that do not make it up.";
      }
    }
    return null;
  }

  private boolean hasPlainParts() {
    long[] hashes = new long[boxes.length / (2 * dimension)];
    for (int at = 0; at < boxes.length; at++) {
      hashes[at / (2 * dimension)] = hash(hashes[at / (2 * dimension)], boxes[at]);
    }
    Arrays.sort(hashes);
    for (int part = firstPart; part < endPart; part++) {
      boolean isBox = draft.kind(part) == Part.BOX;
      if (isBox || isPoint(part)) {
        long hash = 0;
        for (int at = 0; at < 2 * dimension; at++) {
          hash =
              hash(
                  hash,
                  draft.coordinate(
                      draft.firstPoint(part) + (isBox ? at / dimension : 0), at % dimension));
        }
        if (Arrays.binarySearch(hashes, hash) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isPoint(int part) {
    for (int at = 2 * draft.firstPoint(part) + 2; at < 2 * draft.firstPoint(part + 1); at++) {
      if (draft.coordinate(at) != draft.coordinate(at - 2)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sums the ends of all horizontal edges: those of a vertical one, taken at one height, cancel.
   */
  private boolean tilesPolygons() {
    long odd = 0;
    for (int at = 0; at < boxes.length; at += 4) {
      odd ^=
          ends(boxes[at], boxes[at + 2], boxes[at + 1])
              ^ ends(boxes[at], boxes[at + 2], boxes[at + 3]);
    }
    for (int part = firstPart; part < endPart; part++) {
      int last = draft.firstPoint(part + 1) - 1;
      for (int from = last, to = draft.firstPoint(part);
          to <= last && draft.kind(part) != Part.PATH;
          from = to++) {
        odd ^= ends(draft.coordinate(from, 0), draft.coordinate(to, 0), draft.coordinate(to, 1));
      }
    }
    return odd == 0;
  }

  private boolean followsEdges() {
    int first = draft.firstPoint(firstPart);
    double[][] lines = new double[2][draft.firstPoint(endPart) - first];
    for (int axis = 0; axis < 2; axis++) {
      for (int point = 0; point < lines[axis].length; point++) {
        lines[axis][point] = draft.coordinate(first + point, axis);
      }
      Arrays.sort(lines[axis]);
    }
    return followsEdges(0, lines) && followsEdges(1, lines);
  }

  /** Walks each line along an axis, and counts the sides of boxes and the edges that it is on. */
  private boolean followsEdges(int along, double[][] lines) {
    int across = 1 - along;
    LongList events = new LongList(boxes.length + lines[0].length);
    for (int at = 0; at < boxes.length; at += 2) {
      int box = at & ~3;
      addEvents(
          events,
          SIDE,
          rank(lines[across], boxes[at + across]),
          rank(lines[along], boxes[box + along]),
          rank(lines[along], boxes[box + 2 + along]));
    }
    for (int part = firstPart; part < endPart; part++) {
      int first = draft.firstPoint(part);
      int last = draft.kind(part) == Part.BOX ? first : draft.firstPoint(part + 1) - 1;
      for (int from = draft.kind(part).isRing() ? last : first, to = first;
          to <= last;
          from = to++) {
        if (draft.coordinate(from, along) != draft.coordinate(to, along)) {
          addEvents(
              events,
              EDGE,
              rank(lines[across], draft.coordinate(to, across)),
              rank(lines[along], draft.coordinate(from, along)),
              rank(lines[along], draft.coordinate(to, along)));
        }
      }
    }
    events.sort();
    int[] open = new int[EDGE + 1];
    for (int at = 0; at + 1 < events.size(); at++) {
      long event = events.get(at);
      open[(int) event & EDGE] += (event & ENDS) == 0 ? 1 : -1;
      if (event >> 2 != events.get(at + 1) >> 2 && open[EDGE] > 0 && open[SIDE] == 0) {
        return false;
      }
    }
    return true;
  }

  private static void addEvents(LongList events, int kind, long line, long one, long other) {
    events.add(line << 32 | Math.min(one, other) << 2 | kind);
    events.add(line << 32 | Math.max(one, other) << 2 | kind | ENDS);
  }

  /** Equal values get equal ranks. One that was never written gets a rank that no edge has. */
  private static int rank(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : sorted.length;
  }

  private static long ends(double left, double right, double y) {
    return hash(hash(0, left), y) ^ hash(hash(0, right), y);
  }

  private static long hash(long soFar, double next) {
    long bits = Double.doubleToRawLongBits(next);
    long mixed = (soFar + (bits ^ (bits >>> 32)) + 1) * 0x9e3779b97f4a7c15L;
    return (mixed ^ (mixed >>> 31)) * 0xbf58476d1ce4e5b9L;
  }
}
