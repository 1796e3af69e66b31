package org.orthotour.job.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.maps.Atlas.Row;
import org.orthotour.job.table.Crs;
import org.orthotour.obstacles.PreparedMap;
import org.orthotour.problem.Draft;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.InvalidInstanceException.Place;
import org.orthotour.problem.Snap;

/** What came of a map's rows: the map, or its fault. Either is found once for all instances. */
final class LoadedMap {
  private final @Nullable PreparedMap map;
  private final @Nullable InvalidInstanceException fault;
  private final @Nullable String crs;
  private final List<String> warnings;

  private LoadedMap(PreparedMap map, @Nullable String crs, List<String> warnings) {
    this.map = map;
    this.crs = crs;
    fault = null;
    this.warnings = warnings;
  }

  LoadedMap(InvalidInstanceException fault) {
    this.fault = fault;
    map = null;
    crs = null;
    warnings = List.of();
  }

  /**
   * Prepares a map.
   *
   * @param title what its messages begin with
   */
  static LoadedMap of(List<Row> obstacles, List<Row> within, Snap snap, String title) {
    try {
      List<String> declared =
          Stream.concat(obstacles.stream(), within.stream())
              .map(Row::crs)
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      if (declared.size() > 1) {
        throw otherCrs("Some of the map's rows", declared.get(0), "others", declared.get(1));
      }
      PreparedMap.Builder builder = new PreparedMap.Builder();
      obstacles.forEach(row -> builder.obstacles(reader(row)));
      within.forEach(row -> builder.within(reader(row)));
      PreparedMap map = builder.build(snap);
      List<String> warnings = new ArrayList<>(map.warnings());
      if (hasBlanks(obstacles) || hasBlanks(within)) {
        warnings.add("Some rows of the map have no geometry, so it may lack a part.");
      }
      return new LoadedMap(
          map,
          declared.isEmpty() ? null : declared.get(0),
          warnings.isEmpty() ? List.of() : List.of(title + String.join(" ", warnings)));
    } catch (InvalidInstanceException e) {
      return new LoadedMap(
          new InvalidInstanceException(
              e.fault(), title + e.getMessage(), e.places().toArray(Place[]::new)));
    }
  }

  /** A single row without a geometry says that there is nothing. Among others, it has lost one. */
  private static boolean hasBlanks(List<Row> rows) {
    return rows.size() > 1
        && rows.stream().anyMatch(row -> MapCells.unlessBlank(row.geometry()) == null);
  }

  private static Consumer<Draft> reader(Row row) {
    return draft ->
        Notations.addParts(Notations.withSrid(row.geometry(), Crs.srid(row.crs())), draft);
  }

  /**
   * The map for an instance whose file declares a CRS, or none.
   *
   * @throws InvalidInstanceException if it is not valid, or has another CRS
   */
  PreparedMap in(@Nullable String instanceCrs) {
    if (map == null) {
      throw Objects.requireNonNull(fault);
    }
    if (instanceCrs != null && crs != null && !crs.equals(instanceCrs)) {
      throw otherCrs("The regions", instanceCrs, "the map", crs);
    }
    int srid = instanceCrs == null || map.srid() == 0 ? 0 : Crs.srid(instanceCrs);
    if (srid != 0 && srid != map.srid()) {
      throw otherCrs("The regions", instanceCrs + "", "the map", "SRID " + map.srid());
    }
    return map;
  }

  /** What the map allows although it is probably not meant, as one warning or none. */
  List<String> warnings() {
    return warnings;
  }

  long bytes() {
    return map == null ? 2_000 : map.bytes();
  }

  private static InvalidInstanceException otherCrs(
      String some, String one, String others, String other) {
    return new InvalidInstanceException(
        ErrorCode.BAD_COORDINATE,
        "%s are in %s, and %s in %s. Transform all to one CRS."
            .formatted(some, one, others, other));
  }
}
