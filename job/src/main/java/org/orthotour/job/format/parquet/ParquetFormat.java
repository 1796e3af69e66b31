package org.orthotour.job.format.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.FileRow;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Split;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;

/** Parquet. Its metadata is in the footer. */
public record ParquetFormat() implements Format {
  /** A dictionary makes repeated values small in the file, but not cheaper to solve. */
  private static final int LEAST_BYTES_A_VALUE = 16;

  /** Neither Spark nor Hadoop brings a library for these. */
  private static final Set<CompressionCodecName> UNREADABLE =
      Set.of(CompressionCodecName.BROTLI, CompressionCodecName.LZO);

  private static final String OTHER_CODECS = " Save it with Snappy, Zstandard or gzip.";

  @Override
  public String name() {
    return "Parquet";
  }

  @Override
  public FileMetadata describe(Storage storage, InputFile file, long start, long end)
      throws IOException {
    if (start > 0) {
      return FileMetadata.nothing(this);
    }
    try (ParquetReader reader = new ParquetReader(storage, file.path(), file.length())) {
      List<RowGroup> groups = new ArrayList<>();
      for (BlockMetaData block : reader.rowGroups()) {
        block.getColumns().forEach(column -> requireReadable(file, column.getCodec()));
        long bytes = block.getColumns().stream().mapToLong(ParquetFormat::bytes).sum();
        int index = groups.size();
        groups.add(
            new RowGroup(
                index, index + 1L, block.getRowCount(), bytes, ParquetReader.isIndexed(block)));
      }
      GeoParquet geo = new GeoParquet(reader);
      Annotations notes = new Annotations(reader);
      Map<String, String> units = notes.units();
      List<Column> columns =
          reader.schema().getFields().stream()
              .map(geo::column)
              .map(column -> column.measuredIn(units.getOrDefault(column.name(), column.measure())))
              .collect(Collectors.toCollection(ArrayList::new));
      notes.ranges().keySet().forEach(name -> columns.add(Column.of(name, Column.Kind.INTEGER)));
      requireHadoopsLz4(file, reader);
      boolean hasData = groups.stream().anyMatch(group -> group.rows() > 0);
      return new FileMetadata(
          this,
          columns,
          geo.primaryColumn(),
          groups,
          hasData,
          Stream.concat(geo.warnings().stream(), notes.warnings().stream()).toList());
    }
  }

  @Override
  public Rows open(Storage storage, Split split, long maxRowBytes) throws IOException {
    InputFile file = split.projection().file();
    List<@Nullable String> wanted = split.projection().columns();
    ParquetReader reader = new ParquetReader(storage, file.path(), file.length());
    Annotations notes = new Annotations(reader);
    List<String> read =
        wanted.stream()
            .filter(name -> name != null && !notes.ranges().containsKey(name))
            .distinct()
            .toList();
    int[] positions =
        wanted.stream().mapToInt(name -> name == null ? -1 : read.indexOf(name)).toArray();
    ParquetReader.Cursor cursor =
        reader.rows(read, (int) split.group().start(), split.from(), split.to());
    int geometry = split.projection().firstKept() - 1;
    String nativeType = new GeoParquet(reader).nativeType(wanted.get(geometry));
    return new Rows() {
      private long number = split.rowsBefore() + split.from();

      @Override
      public @Nullable FileRow next() throws IOException {
        @Nullable Object[] values = cursor.next(maxRowBytes);
        if (values == null) {
          return null;
        }
        @Nullable Object[] cells = new Object[positions.length];
        for (int i = 0; i < cells.length; i++) {
          Annotations.Range range = positions[i] < 0 ? notes.ranges().get(wanted.get(i)) : null;
          Object cell =
              positions[i] >= 0
                  ? values[positions[i]]
                  : range == null ? null : (Object) (range.start() + range.step() * number);
          cells[i] = i <= geometry ? notes.shaped(wanted.get(i), cell) : cell;
        }
        if (nativeType != null && cells[geometry] != null) {
          // GeoArrow nests its coordinates as GeoJSON does.
          cells[geometry] = Map.of("type", nativeType, "coordinates", cells[geometry]);
        }
        return new FileRow(
            ++number, cells, cursor.overflowed() ? BadInput.oversized(maxRowBytes) : null);
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  private static void requireReadable(InputFile file, CompressionCodecName codec) {
    if (UNREADABLE.contains(codec)) {
      throw new Refusal(file + " is compressed with " + codec + "." + OTHER_CODECS);
    }
  }

  /** Writers meant three framings by the old code for LZ4. Only a page tells whose this is. */
  private static void requireHadoopsLz4(InputFile file, ParquetReader reader) {
    List<String> packed =
        reader.rowGroups().stream()
            .filter(group -> group.getRowCount() > 0)
            .limit(1)
            .flatMap(group -> group.getColumns().stream())
            .filter(column -> column.getCodec() == CompressionCodecName.LZ4)
            .map(column -> column.getPath().toArray()[0])
            .limit(1)
            .toList();
    try {
      if (!packed.isEmpty()) {
        reader.rows(packed, 0, 0, 1).next(0);
      }
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      throw new Refusal(file + " is compressed with an old form of LZ4." + OTHER_CODECS, e);
    }
  }

  private static long bytes(ColumnChunkMetaData column) {
    return Math.max(
        column.getTotalUncompressedSize(), LEAST_BYTES_A_VALUE * column.getValueCount());
  }
}
