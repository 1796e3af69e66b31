package org.orthotour.job.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.Storage;

/** A Parquet file that is being written. It holds at most a small row group in memory. */
public final class ParquetSink<T> implements Closeable {
  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final Map<String, String> metadata = new HashMap<>();
  private final ParquetWriter<T> writer;

  /** Creates the file. The encoder writes the fields of a row. */
  public ParquetSink(
      Storage storage, Path file, MessageType schema, BiConsumer<RecordConsumer, T> encoder)
      throws IOException {
    Builder<T> builder =
        new Builder<>(new Target(storage, file), new Encoding<>(schema, encoder, metadata))
            .withConf(storage.configuration())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(200)
            .withSizeStatisticsEnabled(false);
    for (var column : schema.getColumns()) {
      String name = String.join(".", column.getPath());
      PrimitiveTypeName type = column.getPrimitiveType().getPrimitiveTypeName();
      // Dictionaries of times and coordinates, and statistics inside lists, cost much for nothing.
      if (type == PrimitiveTypeName.DOUBLE || type == PrimitiveTypeName.INT64) {
        builder.withDictionaryEncoding(name, false);
      }
      if (column.getMaxRepetitionLevel() > 0) {
        builder.withStatisticsEnabled(name, false);
      }
    }
    writer = builder.build();
  }

  /** A file of rows that are lists of {@link Values}, one for each column. */
  public static ParquetSink<List<? extends @Nullable Object>> ofValues(
      Storage storage, Path file, MessageType schema) throws IOException {
    return new ParquetSink<>(
        storage,
        file,
        schema,
        (out, row) -> {
          for (int i = 0; i < row.size(); i++) {
            ParquetValues.field(out, schema, i, row.get(i));
          }
        });
  }

  public void write(T row) throws IOException {
    writer.write(row);
  }

  /** Adds a key and its value to the footer. */
  public void describe(String key, String value) {
    metadata.put(key, value);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static final class Encoding<T> extends WriteSupport<T> {
    private final MessageType schema;
    private final BiConsumer<RecordConsumer, T> encoder;
    private final Map<String, String> metadata;
    private @Nullable RecordConsumer out;

    Encoding(
        MessageType schema, BiConsumer<RecordConsumer, T> encoder, Map<String, String> metadata) {
      this.schema = schema;
      this.encoder = encoder;
      this.metadata = metadata;
    }

    @Override
    public WriteContext init(Configuration configuration) {
      return new WriteContext(schema, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      out = consumer;
    }

    @Override
    public void write(T row) {
      RecordConsumer consumer = Objects.requireNonNull(out);
      consumer.startMessage();
      encoder.accept(consumer, row);
      consumer.endMessage();
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
      return new FinalizedWriteContext(metadata);
    }
  }

  private static final class Builder<T> extends ParquetWriter.Builder<T, Builder<T>> {
    private final Encoding<T> encoding;

    Builder(OutputFile file, Encoding<T> encoding) {
      super(file);
      this.encoding = encoding;
    }

    @Override
    protected Builder<T> self() {
      return this;
    }

    @Override
    protected WriteSupport<T> getWriteSupport(Configuration configuration) {
      return encoding;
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
