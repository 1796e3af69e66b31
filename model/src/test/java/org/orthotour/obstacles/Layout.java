package org.orthotour.obstacles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;

/** Regions and a map, all made of boxes. */
record Layout(List<List<double[]>> regions, List<double[]> obstacles, List<double[]> within) {
  /** On small whole coordinates, so that it is full of ties, pinches and shared edges. */
  static Layout random(Random random, int side) {
    List<List<double[]>> regions =
        Stream.generate(() -> boxes(random, 1 + random.nextInt(2), side, 0, 3))
            .limit(1 + random.nextInt(6))
            .toList();
    List<double[]> within = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      within.addAll(boxes(random, 4, side, 0, side / 2));
      for (int line = 0; line < side; line++) {
        double at = random.nextInt(side);
        within.add(line % 2 == 0 ? new double[] {at, 0, at, side} : new double[] {0, at, side, at});
      }
    }
    return new Layout(regions, boxes(random, random.nextInt(side * side / 12), side, 1, 4), within);
  }

  static List<double[]> boxes(Random random, int count, int side, int least, int most) {
    List<double[]> boxes = new ArrayList<>();
    while (boxes.size() < count) {
      double x = random.nextInt(side);
      double y = random.nextInt(side);
      boxes.add(
          new double[] {
            x, y, x + random.nextInt(least, most + 1), y + random.nextInt(least, most + 1)
          });
    }
    return boxes;
  }

  Problem problem(Rules rules) {
    Draft draft = new Draft();
    regions.forEach(region -> region.forEach(draft.beginRegion()::addBox));
    PreparedMap.Builder map = new PreparedMap.Builder();
    obstacles.forEach(box -> map.obstacles(layer -> layer.addBox(box)));
    within.forEach(box -> map.within(layer -> layer.addBox(box)));
    return new Problem(draft, rules, map.build(Snap.NONE));
  }

  Layout with(double... obstacle) {
    List<double[]> more = new ArrayList<>(obstacles);
    more.add(obstacle);
    return new Layout(regions, more, within);
  }

  Layout reversed() {
    List<List<double[]>> backwards = new ArrayList<>(regions);
    Collections.reverse(backwards);
    return new Layout(backwards, obstacles, within);
  }

  Layout moved(UnaryOperator<double[]> move) {
    return new Layout(
        regions.stream().map(region -> region.stream().map(move).toList()).toList(),
        obstacles.stream().map(move).toList(),
        within.stream().map(move).toList());
  }
}
