package org.orthotour.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;

/** The instances of the {@link Corpus} that have a map. The calling test is skipped without it. */
public final class MapCorpus {
  /**
   * An instance on its map.
   *
   * @param length null if a region is out of reach
   */
  public record Entry(String id, List<String> regions, PreparedMap map, @Nullable Double length) {
    public Problem problem(Rules rules) {
      return new Problem(Floors.regions(regions.toArray(String[]::new)), rules, map);
    }
  }

  private static final Path FOLDER = Path.of(System.getProperty("orthotour.corpus", "corpus"));

  private MapCorpus() {}

  /** Tiny maps, one for each instance, with the lengths of a column. */
  public static List<Entry> ties(String lengths) {
    return read(
        "select id, regions, obstacles, \"within\", " + lengths + " from read_json(?)",
        "obstacles/ties");
  }

  public static List<Entry> officeRounds(String lengths) {
    return read(
        "select id, regions, null, geometry, "
            + lengths
            + " from read_json(?) join read_json(?) using (\"map\")",
        "obstacles/office-rounds",
        "obstacles/office-plans");
  }

  /** Closed tours in any order, among the racks or else on the aisles' centre lines. */
  public static List<Entry> pickLists(boolean racks) {
    return read(
        "select id, regions, "
            + (racks ? "geometry, null" : "null, geometry")
            + ", expected_closed_all from read_json(?) join read_json(?) using (hall)",
        "warehouses/pick-lists",
        racks ? "warehouses/racks" : "warehouses/aisles");
  }

  private static List<Entry> read(String query, String... files) {
    Assumptions.assumeTrue(Corpus.isPresent(), "No corpus; set orthotour.corpus.");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement select = duck.prepareStatement(query + " order by id")) {
      for (int file = 0; file < files.length; file++) {
        select.setString(file + 1, FOLDER.resolve(files[file] + ".jsonl").toString());
      }
      Map<String, PreparedMap> maps = new HashMap<>();
      List<Entry> entries = new ArrayList<>();
      for (ResultSet row = select.executeQuery(); row.next(); ) {
        String obstacles = row.getString(3);
        String within = row.getString(4);
        entries.add(
            new Entry(
                row.getString(1),
                Arrays.stream((Object[]) row.getArray(2).getArray()).map(String::valueOf).toList(),
                maps.computeIfAbsent(
                    obstacles + "/" + within, key -> Floors.map(obstacles, within)),
                (Double) row.getObject(5)));
      }
      return entries;
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot read " + files[0], e);
    }
  }
}
