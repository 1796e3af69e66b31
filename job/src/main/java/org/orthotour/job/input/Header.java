package org.orthotour.job.input;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.Column;

/** The columns of one file. */
record Header(InputFile file, List<Column> columns) {
  private static final int MOST_SHOWN = 40;

  /** The column of this name, or else the one that differs from it only in letter case. */
  @Nullable Column find(String name) {
    List<Column> alike =
        columns.stream().filter(column -> column.name().equalsIgnoreCase(name)).toList();
    for (Column column : alike) {
      if (alike.size() == 1 || column.name().equals(name)) {
        return column;
      }
    }
    if (alike.size() > 1) {
      throw refusal("has several columns that could be '" + name + "'.");
    }
    return null;
  }

  /** The refusal of this file, with the columns that it has. */
  Refusal refusal(String problem) {
    String names =
        columns.stream().limit(MOST_SHOWN).map(Column::name).collect(Collectors.joining(", "));
    String more = columns.size() > MOST_SHOWN ? ", and more" : "";
    return new Refusal(
        file + " " + problem + " Its columns: " + (names.isEmpty() ? "none" : names) + more + ".");
  }
}
