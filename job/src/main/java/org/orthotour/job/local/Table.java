package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.Origin;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.table.Column;

/** Rows in memory. Python names all their columns, and hands over only those that are asked for. */
public final class Table {
  /** The table's side in Python. */
  public interface Source {
    /** Calls {@link Table#add} for each run of a column's rows, from the first to the last. */
    void load(String column, Table table);
  }

  private final Schema schema;
  private final int size;
  private final Source source;

  private final Map<String, Runs> loaded = new HashMap<>();

  /**
   * A table that has loaded nothing yet.
   *
   * @param origin the table, as messages name it
   * @param geometry the column that the table itself names as its geometry
   */
  public Table(
      String origin, List<ArrowType> types, @Nullable String geometry, int size, Source source) {
    schema = new Schema(origin, types.stream().map(Table::column).toList(), geometry);
    this.size = size;
    this.source = source;
  }

  /**
   * Keeps the buffers of a column's next run, whose memory lives as long as they do. All its runs
   * but the last have so many rows.
   */
  public void add(ArrowType type, int rows, List<ByteBuffer> buffers) {
    loaded
        .computeIfAbsent(type.name(), unused -> new Runs(rows, new ArrayList<>()))
        .arrays()
        .add(new ArrowReader(type, buffers.iterator()));
  }

  Schema schema() {
    return schema;
  }

  int size() {
    return size;
  }

  /** Loads some columns, and gives their cells by row. A null among them has nothing but nulls. */
  IntFunction<@Nullable Object[]> cells(List<? extends @Nullable Column> columns) {
    @Nullable Runs[] runs = new Runs[columns.size()];
    for (int i = 0; i < runs.length; i++) {
      Column column = columns.get(i);
      if (column != null && !loaded.containsKey(column.name())) {
        source.load(column.name(), this);
      }
      runs[i] = column == null ? null : loaded.get(column.name());
    }
    return row -> {
      @Nullable Object[] cells = new Object[runs.length];
      for (int i = 0; i < cells.length; i++) {
        Runs column = runs[i];
        cells[i] = column == null ? null : column.cell(row);
      }
      return cells;
    };
  }

  private record Runs(int rows, List<ArrowReader> arrays) {
    @Nullable Object cell(int row) {
      return arrays.get(row / rows).cell(row % rows);
    }
  }

  /** Python counts rows from 0. */
  record Row(int index) implements Origin {
    @Override
    public String place() {
      return "The row at position " + index;
    }

    @Override
    public Long position() {
      return (long) index;
    }
  }

  private static Column column(ArrowType type) {
    Column.Kind kind = type.storage().kind;
    return new Column(type.name(), kind, kind == Column.Kind.EMPTY ? null : type.storage().name());
  }
}
