package org.orthotour.job.format.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Field;
import org.orthotour.job.table.Values;

/**
 * A Parquet file that is being written, with at most a small row group in memory.
 *
 * <p>A row's fields are given as {@link Values}, except for those that are <em>direct</em>: a
 * {@link FieldWriter} takes them from a record, which is much quicker.
 */
public final class ParquetWriter implements Closeable {
  private static final long ROW_GROUP_BYTES = 16 << 20;

  /** Measuring a row group takes as long as writing a row. */
  private static final long BYTES_BETWEEN_MEASURES = 64 << 10;

  private final MessageType schema;
  private final MessageType direct;
  private final FieldWriter fields;
  private final MessageType plain;
  private final ParquetProperties properties;
  private final CompressionCodecFactory codecs;
  private final ParquetFileWriter file;
  private final Map<String, String> metadata = new HashMap<>();
  private OpenGroup group;

  public ParquetWriter(Storage storage, Path path, MessageType schema) throws IOException {
    this(storage, path, schema, List.of());
  }

  /** A file of which some fields are direct. */
  public ParquetWriter(Storage storage, Path path, MessageType schema, List<Field> directFields)
      throws IOException {
    this.schema = schema;
    direct = FieldWriter.schema(directFields);
    fields = new FieldWriter(directFields);
    plain =
        new MessageType(
            schema.getName(),
            schema.getFields().stream()
                .filter(field -> !direct.containsField(field.getName()))
                .toList());
    properties = properties(schema);
    codecs = new CodecFactory(storage.configuration(), properties.getPageSizeThreshold());
    file =
        new ParquetFileWriter(
            new Target(storage, path),
            schema,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            0,
            null,
            properties);
    file.start();
    group = new OpenGroup();
  }

  /** Writes a row of a file that has no direct fields. */
  public void write(List<? extends @Nullable Object> values) throws IOException {
    add(values);
    measure();
  }

  /**
   * Writes some rows.
   *
   * @param others gives the values of the fields that are not direct, in their order
   */
  public <T> void write(T[] records, Function<T, List<@Nullable Object>> others)
      throws IOException {
    for (T record : records) {
      add(others.apply(record));
    }
    // Each column counts the rows of its own pages, so the direct ones may lag until here.
    group.unmeasured += fields.write(records, group.leaves);
    measure();
  }

  private void add(List<? extends @Nullable Object> values) {
    group.consumer.startMessage();
    for (int field = 0; field < values.size(); field++) {
      ParquetValues.field(group.consumer, plain, field, values.get(field));
    }
    group.consumer.endMessage();
    group.rows++;
    group.unmeasured += Values.size(values);
  }

  private void measure() throws IOException {
    if (group.unmeasured > BYTES_BETWEEN_MEASURES) {
      group.unmeasured = 0;
      if (group.columns.getBufferedSize() > ROW_GROUP_BYTES) {
        group.finish();
        group = new OpenGroup();
      }
    }
  }

  /** Adds a key and its value to the footer. */
  public void describe(String key, String value) {
    metadata.put(key, value);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      group.finish();
      file.end(metadata);
    } finally {
      codecs.release();
    }
  }

  /** Dictionaries of ids, times and coordinates, and statistics in lists, cost much for nothing. */
  private static ParquetProperties properties(MessageType schema) {
    ParquetProperties.Builder properties =
        ParquetProperties.builder()
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(200)
            .withSizeStatisticsEnabled(false);
    for (ColumnDescriptor column : schema.getColumns()) {
      String name = String.join(".", column.getPath());
      PrimitiveTypeName type = column.getPrimitiveType().getPrimitiveTypeName();
      if (name.equals("id")
          || type == PrimitiveTypeName.DOUBLE
          || type == PrimitiveTypeName.INT64) {
        properties.withDictionaryEncoding(name, false);
      }
      if (column.getMaxRepetitionLevel() > 0) {
        properties.withStatisticsEnabled(name, false);
      }
    }
    return properties.build();
  }

  private final class OpenGroup {
    final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            codecs.getCompressor(CompressionCodecName.SNAPPY),
            schema,
            properties.getAllocator(),
            properties.getColumnIndexTruncateLength(),
            true);
    final ColumnWriteStore columns = properties.newColumnWriteStore(schema, pages);
    final RecordConsumer consumer =
        new ColumnIOFactory().getColumnIO(plain).getRecordWriter(columns);
    final ColumnWriter[] leaves =
        direct.getColumns().stream().map(columns::getColumnWriter).toArray(ColumnWriter[]::new);
    long rows;
    long unmeasured;

    void finish() throws IOException {
      try (pages;
          columns) {
        if (rows > 0) {
          consumer.flush();
          file.startBlock(rows);
          columns.flush();
          pages.flushToFileWriter(file);
          file.endBlock();
        }
      }
    }
  }

  private record Target(Storage storage, Path file) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) throws IOException {
      FSDataOutputStream out = storage.create(file);
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }

        @Override
        public void close() throws IOException {
          Storage.closeDurably(out, file);
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
