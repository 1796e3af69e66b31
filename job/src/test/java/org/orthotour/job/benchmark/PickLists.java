package org.orthotour.job.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A hall of 50 by 20 racks, each 2 by 12 with aisles of 3, and lists of ten bins in them. */
final class PickLists {
  private static final String LISTS =
      """
      SELECT id, transform(
        transform(sequence(1, 10), pick -> struct(
          5 * pmod(xxhash64(id, pick, 1), 50) + pmod(xxhash64(id, pick, 2), 2) AS x,
          15 * pmod(xxhash64(id, pick, 3), 20) + pmod(xxhash64(id, pick, 4), 12) AS y)),
        bin -> array(bin.x, bin.y, bin.x + 1, bin.y + 1)) AS boxes
      FROM range(0, :count, 1, 1)""";

  private PickLists() {}

  static Dataset<Row> of(SparkSession spark, int count) {
    return spark.sql(LISTS.replace(":count", Integer.toString(count)));
  }

  static Path writeRacks(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of("xmin,ymin,xmax,ymax"));
    for (int rack = 0; rack < 1000; rack++) {
      int x = 5 * (rack % 50);
      int y = 15 * (rack / 50);
      lines.add(x + "," + y + "," + (x + 2) + "," + (y + 12));
    }
    return Files.write(file, lines);
  }
}
