package org.orthotour.job.maps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;

/**
 * What the user said about maps. A source is {@code column:NAME}, or else <i>shared</i>: a table of
 * its own. Null stands for none.
 *
 * @param column whose value chooses an instance's rows of the shared sources
 * @param isOwnTable whether the table that is read holds no instances, but is a shared source
 */
public record MapNames(
    @Nullable String obstacles,
    @Nullable String within,
    @Nullable String column,
    boolean isOwnTable)
    implements Serializable {
  public static final MapNames NONE = new MapNames(null, null, null, false);

  /** What a source begins with if it is a column of the instance's own rows. */
  public static final String IN_COLUMN = "column:";

  public MapNames {
    if (column != null && !isOwnTable && !isShared(obstacles) && !isShared(within)) {
      throw new Refusal(
          "--map-column chooses rows of a file or a table. Name one with --obstacles or --within.");
    }
  }

  public static boolean isShared(@Nullable String source) {
    return source != null && !source.startsWith(IN_COLUMN);
  }

  /** Such as "around racks.csv, by hall". */
  public String inWords() {
    return Stream.of(
            obstacles == null ? null : "around " + obstacles,
            within == null ? null : "within " + within,
            column == null ? null : "by " + column)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  /** The names for reading one of the shared sources. */
  public MapNames ofOwnTable() {
    return new MapNames(null, null, column, true);
  }

  /** The columns that {@link MapCells} come from, with null for those not asked for; or none. */
  public List<@Nullable String> columns() {
    return equals(NONE) ? List.of() : Arrays.asList(column, columnOf(obstacles), columnOf(within));
  }

  private static @Nullable String columnOf(@Nullable String source) {
    return source == null || isShared(source) ? null : source.substring(IN_COLUMN.length());
  }
}
