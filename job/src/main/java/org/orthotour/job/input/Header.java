package org.orthotour.job.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.Column;

/** The columns of one file: its own, and those of the partition folders above it. */
final class Header {
  private static final int MOST_SHOWN = 40;

  private final InputFile file;
  private final Survey survey;
  private final Map<String, @Nullable String> partitions;
  private final List<Column> columns;

  Header(InputFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
    columns = new ArrayList<>(survey.columns());
    partitions = Partitions.of(file);
    columns.forEach(own -> partitions.keySet().removeIf(own.name()::equalsIgnoreCase));
    partitions.forEach((name, value) -> columns.add(Column.of(name, TextKinds.of(value))));
  }

  /** The column of this name, or else the one that differs from it only in letter case. */
  @Nullable Column find(String name) {
    List<Column> alike =
        columns.stream().filter(column -> column.name().equalsIgnoreCase(name)).toList();
    List<Column> same = alike.stream().filter(column -> column.name().equals(name)).toList();
    List<Column> found = same.isEmpty() ? alike : same;
    if (found.size() > 1) {
      throw refusal("has several columns that could be '" + name + "'. Rename all but one.");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** The column that the file itself names as its geometry. */
  @Nullable Column declaredGeometry() {
    String name = survey.geometry();
    return name == null ? null : find(name);
  }

  /** How to read some of these columns, of which the kept ones may be absent. */
  Source source(List<@Nullable Column> wanted, int firstKept) {
    List<@Nullable String> names = new ArrayList<>();
    List<@Nullable String> constants = new ArrayList<>();
    for (Column column : wanted) {
      names.add(column == null || partitions.containsKey(column.name()) ? null : column.name());
      constants.add(column == null ? null : partitions.get(column.name()));
    }
    return new Source(file, survey.format(), names, constants, firstKept);
  }

  /** The refusal of this file, with the columns that it has. */
  Refusal refusal(String problem) {
    String names =
        columns.stream()
            .limit(MOST_SHOWN)
            .map(column -> Regions.shorten(column.name()))
            .collect(Collectors.joining(", "));
    String more = columns.size() > MOST_SHOWN ? ", and more" : "";
    return new Refusal(
        file + " " + problem + " Its columns: " + (names.isEmpty() ? "none" : names) + more + ".");
  }
}
