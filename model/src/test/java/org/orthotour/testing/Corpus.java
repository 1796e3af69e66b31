package org.orthotour.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Array;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.orthotour.codec.WktReader;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;

/**
 * Instances with known answers, from the folder that {@code orthotour.corpus} names, or else {@link
 * StandIns}.
 */
public final class Corpus {
  /** The sets whose instances are all valid. */
  public static final List<String> SETS =
      List.of("chip-nets", "route-guides", "floor-plans", "families", "ties", "solids");

  private static final Path FOLDER = Path.of(System.getProperty("orthotour.corpus", "corpus"));

  private static final Path STAND_INS =
      Path.of(System.getProperty("orthotour.standIns", "target/stand-ins"));

  /** A row: each region is null, WKT, hex WKB or an array of boxes. */
  public record Entry(String id, List<Object> regions, double length, String error) {
    public Instance instance() {
      return Instance.of(draft());
    }

    public Draft draft() {
      Draft draft = new Draft();
      for (Object region : regions) {
        draft.beginRegion();
        if (region instanceof String text) {
          WktReader.read(text, draft);
        } else if (region != null) {
          for (Object box : elements(region)) {
            draft.addBox(
                elements(box).stream().mapToDouble(n -> ((Number) n).doubleValue()).toArray());
          }
        }
      }
      return draft;
    }
  }

  private Corpus() {}

  public static boolean isPresent() {
    return Files.isDirectory(FOLDER);
  }

  /** A set's rows in the order of their ids. Skips the calling test if there is no such set. */
  public static List<Entry> read(String set) {
    return read(set, "expected_length");
  }

  /** The same with the lengths of another column. */
  public static List<Entry> read(String set, String lengths) {
    boolean json = List.of("ties", "awkward", "rules", "any-polygons", "best-orders").contains(set);
    Path folder = isPresent() ? FOLDER : StandIns.in(STAND_INS);
    Path file = folder.resolve(set + (json ? ".jsonl" : ".parquet"));
    Assumptions.assumeTrue(
        Files.exists(file), "No corpus at " + FOLDER + "; set orthotour.corpus.");
    String regions =
        switch (set) {
          case "chip-nets", "families" -> "list_transform(regions, lambda r: hex(r))";
          case "floor-plans" -> "list(hex(geometry) order by seq)";
          case "route-guides", "solids" -> "boxes";
          default -> "regions";
        };
    String query =
        "select id, %s, %s, %s from %s(?) %s order by id"
            .formatted(
                regions,
                lengths,
                set.equals("awkward") ? "expected_error" : "null",
                json ? "read_json" : "read_parquet",
                set.equals("floor-plans") ? "group by id, expected_length" : "");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement select = duck.prepareStatement(query)) {
      select.setString(1, file.toString());
      List<Entry> entries = new ArrayList<>();
      for (ResultSet row = select.executeQuery(); row.next(); ) {
        entries.add(
            new Entry(
                row.getString(1), elements(row.getArray(2)), row.getDouble(3), row.getString(4)));
      }
      return entries;
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot read " + set, e);
    }
  }

  /** Copies a JDBC array, nested ones too, so that it outlives its connection. */
  private static List<Object> elements(Object array) {
    if (array instanceof List<?> list) {
      return new ArrayList<>(list);
    }
    try {
      return array == null
          ? List.of()
          : Arrays.stream((Object[]) ((Array) array).getArray())
              .map(element -> element instanceof Array ? elements(element) : element)
              .toList();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
