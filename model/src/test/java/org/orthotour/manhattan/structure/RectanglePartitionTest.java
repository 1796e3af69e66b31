package org.orthotour.manhattan.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RectanglePartitionTest {
  @Property(seed = "1", tries = 300)
  void tilesTheGridWithEmptyCellsWhoseSidesAreRangesOfHubs(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 3 + random.nextInt(30);
    long[] points = points(random, random.nextInt(80), size);
    RectanglePartition partition = new RectanglePartition(size, size, points.clone());
    List<int[]> hubs = hubs(partition);
    List<Cell> cells = leaves(partition.root()).toList();

    assertThat(cells).hasSizeLessThanOrEqualTo(points.length + 1);
    assertThat(cells.stream().mapToInt(c -> (c.span(0) - 1) * (c.span(1) - 1)).sum())
        .isEqualTo((size - 1) * (size - 1));
    for (Cell cell : cells) {
      assertThat(Arrays.stream(points))
          .noneMatch(p -> in(cell, 0, p >> 32) && in(cell, 1, p.intValue()));
      for (int side = 0; side < 4; side++) {
        int axis = side / 2;
        for (int i = 0; i < cell.span(1 - axis); i++) {
          int[] hub = hubs.get(cell.wall(axis, side % 2) + i);
          assertThat(hub[axis]).isEqualTo(cell.side(axis, side % 2));
          assertThat(hub[1 - axis]).isEqualTo(cell.low(1 - axis) + i);
        }
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void findsTheHubsInABox(@ForAll long seed) {
    Random random = new Random(seed);
    RectanglePartition partition = new RectanglePartition(20, 20, points(random, 40, 20));
    int[] low = random.ints(2, 1, 19).toArray();
    int[] high = Arrays.stream(low).map(side -> random.nextInt(side, 19)).toArray();
    BitSet found = new BitSet();
    partition.forEachHubIn(low, high, found::set);
    List<int[]> hubs = hubs(partition);
    for (int hub = 0; hub < hubs.size(); hub++) {
      int[] at = hubs.get(hub);
      assertThat(found.get(hub))
          .isEqualTo(IntStream.range(0, 2).allMatch(a -> low[a] <= at[a] && at[a] <= high[a]));
    }
  }

  @Test
  void noLineMeetsManyMoreThanTheRootOfTheCells() {
    int size = 3000;
    long[] points = points(new Random(1), 10_000, size);
    int[][] met = new int[2][size];
    leaves(new RectanglePartition(size, size, points).root())
        .forEach(
            cell -> {
              for (int axis = 0; axis < 2; axis++) {
                for (int line = cell.low(axis); line <= cell.high(axis); line++) {
                  met[axis][line]++;
                }
              }
            });
    assertThat(Arrays.stream(met).flatMapToInt(Arrays::stream).max().orElseThrow())
        .isLessThan(3 * 100);
  }

  private static boolean in(Cell cell, int axis, long rank) {
    return cell.low(axis) < rank && rank < cell.high(axis);
  }

  private static long[] points(Random random, int count, int size) {
    long[] points = new long[count];
    Arrays.setAll(
        points,
        i -> RectanglePartition.point(random.nextInt(1, size - 1), random.nextInt(1, size - 1)));
    return points;
  }

  private static List<int[]> hubs(RectanglePartition partition) {
    List<int[]> hubs = new ArrayList<>();
    partition.forEachHub((hub, column, row) -> hubs.add(hub, new int[] {column, row}));
    assertThat(hubs).hasSize((int) partition.hubs());
    return hubs;
  }

  private static Stream<Cell> leaves(Cell cell) {
    return cell.isLeaf()
        ? Stream.of(cell)
        : Stream.concat(leaves(cell.child(0)), leaves(cell.child(1)));
  }
}
