package org.orthotour.job.results;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.format.parquet.FieldWriter;
import org.orthotour.job.format.parquet.ParquetTypes;
import org.orthotour.job.format.parquet.ParquetWriter;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.job.table.RowBatch;

/** Writes one file of results or of scores. */
public final class ResultWriter implements Closeable {
  /** The footer's key for how many of the last columns are kept ones, whatever their names. */
  static final String KEPT_COLUMNS = "orthotour.kept_columns";

  /** The CRS is null, for "unknown": without the key, readers assume longitude and latitude. */
  private static final String GEO_PARQUET =
      """
      {"version":"1.1.0","primary_column":"path",\
      "columns":{"path":{"encoding":"WKB","geometry_types":["LineString"%s],"crs":null}%s}}\
      """;

  private final OutputSchema columns;
  private final ParquetWriter file;
  private final RowBatch waiting = new RowBatch();
  private final List<@Nullable Object> others = new ArrayList<>();
  private boolean anySolid;

  public ResultWriter(Storage storage, Path path, OutputSchema columns) throws IOException {
    this(storage, path, columns, "result", ResultRow.FORMAT_VERSION);
  }

  /** A file whose schema has this name and version. */
  public ResultWriter(Storage storage, Path path, OutputSchema columns, String name, int version)
      throws IOException {
    this.columns = columns;
    List<Type> all = new ArrayList<>(List.of(ParquetTypes.of(columns.id())));
    all.addAll(FieldWriter.schema(columns.fields()).getFields());
    columns.kept().forEach(column -> all.add(ParquetTypes.of(column)));
    file = new ParquetWriter(storage, path, new MessageType(name, all), columns.fields());
    file.describe("orthotour.format_version", Integer.toString(version));
    file.describe(KEPT_COLUMNS, Integer.toString(columns.kept().size()));
  }

  /** Writes a row. If it has no kept values, they are null. */
  public void write(OutputRow row) throws IOException {
    anySolid |= row instanceof ResultRow result && result.isSolid();
    if (waiting.add(row)) {
      file.write(waiting.take(), this::others);
    }
  }

  private List<@Nullable Object> others(OutputRow row) {
    others.clear();
    others.add(row.id());
    others.addAll(row.kept());
    return others;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      file.write(waiting.take(), this::others);
      if (columns.own().contains("path")) {
        file.describe("geo", geoParquet());
      }
    }
  }

  private String geoParquet() throws IOException {
    StringBuilder kept = new StringBuilder();
    for (Column column : columns.kept()) {
      if (column.geoParquet() != null) {
        kept.append(',').append(Json.text(column.name())).append(':').append(column.geoParquet());
      }
    }
    return GEO_PARQUET.formatted(anySolid ? ",\"LineString Z\"" : "", kept);
  }
}
