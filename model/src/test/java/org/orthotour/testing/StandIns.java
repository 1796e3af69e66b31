package org.orthotour.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthotour.codec.WkbWriter;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.grid.GridSolver;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/**
 * Generated sets with the names, columns and sizes of the {@link Corpus}, for those who lack it.
 * Their lengths are by {@code grid}, or under rules by brute force.
 */
public final class StandIns {
  /** The columns of {@code rules.jsonl}, and their rules. */
  private static final Map<String, Rules> RULES =
      Map.of(
          "expected_closed", Rules.DEFAULT.withClosed(true),
          "expected_all", Rules.DEFAULT.withReorder(Reorder.ALL),
          "expected_after_first", Rules.DEFAULT.withReorder(Reorder.AFTER_FIRST),
          "expected_between_ends", Rules.DEFAULT.withReorder(Reorder.BETWEEN_ENDS),
          "expected_closed_all", Rules.DEFAULT.withClosed(true).withReorder(Reorder.ALL),
          "expected_y_costs_2_5", Rules.DEFAULT.withCosts(AxisCosts.parse("1,2.5")));

  private static final String WKB =
      "id, list_transform(regions, lambda r: unhex(r)) regions, expected_length";

  private final Path folder;
  private final Random random = new Random(1);

  private StandIns(Path folder) {
    this.folder = folder;
  }

  /** Writes them into the folder that is named, unless they are there. */
  public static void main(String[] arguments) {
    in(Path.of(arguments[0]));
  }

  static synchronized Path in(Path folder) {
    try {
      if (!Files.exists(folder.resolve("_SUCCESS"))) {
        new StandIns(Files.createDirectories(folder)).write();
        Files.createFile(folder.resolve("_SUCCESS"));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private void write() throws IOException, SQLException {
    parquet(
        "chip-nets",
        WKB,
        7058,
        at -> regions("net" + at, net(at < 4 ? 120 + 50 * at : pins(), 300)));
    parquet("route-guides", "*", 7064, at -> boxes("net" + at, Sketches.rectangles(random)));
    parquet("solids", "*", 120, at -> boxes("solid" + at, Sketches.solid(random)));
    parquet(
        "families",
        WKB,
        26,
        at ->
            regions(
                "family" + at,
                (at % 2 == 0 ? Family.COMBS : Family.STAIRCASES)
                    .generate(new Recipe(6, 8 + 8 * at, at % 2 == 1), 1, at)
                    .draft()));
    parquet(
        "floor-plans",
        "id, generate_subscripts(regions, 1) seq, unhex(unnest(regions)) geometry, expected_length",
        80,
        at ->
            regions(
                (at % 2 == 0 ? "apart-" : "stacked-") + at,
                Family.POLYGONS
                    .generate(new Recipe(4 + at % 9, 40 + 4 * at, at % 2 == 0), 1, at)
                    .draft()));
    lines(
        "ties.jsonl", 1500, at -> regions("tie" + at, Sketches.planar(random).draft(line -> line)));
    lines("rules.jsonl", 380, at -> underRules("picks-" + at, at < 16 ? 8 : 2 + at % 5));
  }

  /** Most nets have two to four pins, and a few have dozens. */
  private int pins() {
    return (int) Math.min(60, 2 / Math.pow(1 - random.nextDouble(), 0.6));
  }

  /** Small L-shaped pins, in thousandths, on a field that grows with their number. */
  private Draft net(int pins, int size) {
    int field = (int) (10_000 * Math.sqrt(pins));
    List<List<int[]>> regions = new ArrayList<>();
    while (regions.size() < pins) {
      int x = random.nextInt(field);
      int y = random.nextInt(field);
      regions.add(
          List.of(
              new int[] {x, y, x + size + random.nextInt(3 * size), y + size / 2},
              new int[] {x, y, x + size / 2, y + size + random.nextInt(3 * size)}));
    }
    return new Sketch(regions, true).draft(line -> line / 1000);
  }

  /** Items that lie in one or two places each. */
  private String underRules(String id, int items) {
    Supplier<int[]> place =
        () -> {
          int x = random.nextInt(8);
          int y = random.nextInt(8);
          return new int[] {x, y, x, y + random.nextInt(2)};
        };
    Sketch list =
        new Sketch(
            Stream.generate(() -> Stream.generate(place).limit(1 + random.nextInt(2)).toList())
                .limit(items)
                .toList(),
            true);
    StringBuilder row = new StringBuilder(regions(id, list.draft(line -> line)));
    new TreeMap<>(RULES)
        .forEach(
            (column, rules) ->
                row.append(
                    ", \"%s\": %s"
                        .formatted(
                            column, BruteForce.shortest(list, line -> line, rules).doubleValue())));
    return row.toString();
  }

  private static String regions(String id, Draft draft) {
    List<String> regions =
        IntStream.range(0, draft.regions())
            .mapToObj(
                region -> '"' + HexFormat.of().formatHex(WkbWriter.region(draft, region)) + '"')
            .toList();
    return row(id, "regions", regions, draft);
  }

  private static String boxes(String id, Sketch sketch) {
    List<List<String>> boxes =
        sketch.regions().stream()
            .map(region -> region.stream().map(Arrays::toString).toList())
            .toList();
    return row(id, "boxes", boxes, new Sketch(sketch.regions(), false).draft(line -> line));
  }

  private static String row(String id, String column, Object cell, Draft draft) {
    return "\"id\": \"%s\", \"%s\": %s, \"expected_length\": %s"
        .formatted(id, column, cell, Tours.length(new GridSolver(), Instance.of(draft)));
  }

  private Path lines(String name, int count, IntFunction<String> row) throws IOException {
    return Files.write(
        folder.resolve(name),
        IntStream.range(0, count).mapToObj(at -> "{" + row.apply(at) + "}").toList());
  }

  private void parquet(String set, String columns, int count, IntFunction<String> row)
      throws IOException, SQLException {
    Path lines = lines(set + ".tmp", count, row);
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement copy = duck.createStatement()) {
      copy.execute(
          "copy (select %s from read_json(%s, sample_size = -1)) to %s"
              .formatted(columns, quoted(lines), quoted(folder.resolve(set + ".parquet"))));
    }
    Files.delete(lines);
  }

  private static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
