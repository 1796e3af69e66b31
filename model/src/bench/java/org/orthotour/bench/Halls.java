package org.orthotour.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.Snap;

/** Generated maps of boxes, and instances on them. */
final class Halls {
  private final Random random = new Random(22);
  private final List<double[]> boxes = new ArrayList<>();

  /** Racks of 2 by 12 with aisles of 3, each moved at random by up to {@code stray}. */
  static Halls racks(int columns, int rows, int stray) {
    Halls hall = new Halls();
    for (int rack = 0; rack < columns * rows; rack++) {
      int x = 5 * (rack % columns) + hall.random.nextInt(stray + 1);
      int y = 15 * (rack / columns) + hall.random.nextInt(stray + 1);
      hall.boxes.add(new double[] {x, y, x + 2, y + 12});
    }
    return hall;
  }

  /** Boxes that do not meet, and that cover about a fifth of the floor whatever their number. */
  static Halls scattered(int count) {
    Halls hall = new Halls();
    int side = (int) Math.ceil(Math.sqrt(count));
    for (int box = 0; box < count; box++) {
      int width = hall.random.nextInt(10, 80);
      int height = hall.random.nextInt(10, 80);
      int x = 100 * (box % side) + hall.random.nextInt(99 - width);
      int y = 100 * (box / side) + hall.random.nextInt(99 - height);
      hall.boxes.add(new double[] {x, y, x + width, y + height});
    }
    return hall;
  }

  PreparedMap map() {
    return new PreparedMap.Builder()
        .obstacles(draft -> boxes.forEach(draft::addBox))
        .build(Snap.NONE);
  }

  /** Instances whose regions are each some points on the long faces of boxes. */
  List<Draft> picks(int count, int regions, int places) {
    return drafts(
        count,
        regions,
        draft -> {
          for (int place = 0; place < places; place++) {
            double[] box = any();
            draft.beginPart(Part.PATH).addPoint(box[2 * random.nextInt(2)], level(box));
          }
        });
  }

  /** Instances whose regions are bins inside the boxes. */
  List<Draft> bins(int count, int regions) {
    return drafts(
        count,
        regions,
        draft -> {
          double[] box = any();
          double x = random.nextBoolean() ? box[0] : box[2] - 1;
          double y = level(box);
          draft.addBox(x, y, x + 1, y + 1);
        });
  }

  private List<Draft> drafts(int count, int regions, Consumer<Draft> region) {
    Supplier<Draft> instance =
        () -> {
          Draft draft = new Draft();
          while (draft.regions() < regions) {
            region.accept(draft.beginRegion());
          }
          return draft;
        };
    return Stream.generate(instance).limit(count).toList();
  }

  private double[] any() {
    return boxes.get(random.nextInt(boxes.size()));
  }

  private double level(double[] box) {
    return box[1] + random.nextInt((int) (box[3] - box[1]));
  }
}
