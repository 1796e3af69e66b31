package org.orthotour.job.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.ParquetSource;

/** Parquet. Its blocks are row groups, and its survey reads the footer alone. */
public record ParquetFormat() implements Format {
  /** A dictionary makes repeated values small in the file, but not cheaper to solve. */
  private static final int LEAST_BYTES_A_VALUE = 16;

  /** Neither Spark nor Hadoop brings a library for these. */
  private static final Set<CompressionCodecName> UNREADABLE =
      Set.of(CompressionCodecName.BROTLI, CompressionCodecName.LZO);

  @Override
  public String name() {
    return "Parquet";
  }

  @Override
  public Survey survey(Storage storage, InputFile file, long start, long end) throws IOException {
    if (start > 0) {
      return Survey.nothing(this);
    }
    try (ParquetSource source = new ParquetSource(storage, file.path(), file.length())) {
      List<Block> blocks = new ArrayList<>();
      for (BlockMetaData group : source.rowGroups()) {
        group.getColumns().forEach(column -> requireReadable(file, column.getCodec()));
        long bytes = group.getColumns().stream().mapToLong(ParquetFormat::bytes).sum();
        int index = blocks.size();
        blocks.add(
            new Block(
                index, index + 1L, group.getRowCount(), bytes, ParquetSource.isIndexed(group)));
      }
      GeoParquet geo = new GeoParquet(source);
      List<Column> columns = source.schema().getFields().stream().map(geo::column).toList();
      boolean hasData = blocks.stream().anyMatch(block -> block.rows() > 0);
      return new Survey(this, columns, geo.primaryColumn(), blocks, hasData, geo.remarks());
    }
  }

  @Override
  public Rows open(Storage storage, Slice slice, long maxRowBytes) throws IOException {
    InputFile file = slice.source().file();
    List<@Nullable String> wanted = slice.source().columns();
    List<String> read = wanted.stream().filter(Objects::nonNull).distinct().toList();
    int[] positions =
        wanted.stream().mapToInt(name -> name == null ? -1 : read.indexOf(name)).toArray();
    ParquetSource source = new ParquetSource(storage, file.path(), file.length());
    ParquetSource.Cursor cursor =
        source.rows(read, (int) slice.block().start(), slice.from(), slice.to());
    int geometry = slice.source().firstKept() - 1;
    String nativeType = new GeoParquet(source).nativeType(wanted.get(geometry));
    return new Rows() {
      private long number = slice.rowsBefore() + slice.from();

      @Override
      public @Nullable Row next() throws IOException {
        @Nullable Object[] values = cursor.next(maxRowBytes);
        if (values == null) {
          return null;
        }
        @Nullable Object[] cells = new Object[positions.length];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = positions[i] < 0 ? null : values[positions[i]];
        }
        if (nativeType != null && cells[geometry] != null) {
          cells[geometry] = GeoJsonGeometry.of(nativeType, cells[geometry]);
        }
        return new Row(++number, cells, cursor.overflowed() ? Flaw.oversized(maxRowBytes) : null);
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }

  private static void requireReadable(InputFile file, CompressionCodecName codec) {
    if (UNREADABLE.contains(codec)) {
      throw new Refusal(
          file + " is compressed with " + codec + ". Save it with Snappy, Zstandard or gzip.");
    }
  }

  private static long bytes(ColumnChunkMetaData column) {
    return Math.max(
        column.getTotalUncompressedSize(), LEAST_BYTES_A_VALUE * column.getValueCount());
  }
}
