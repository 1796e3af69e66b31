package org.orthotour.job.source;

import static org.orthotour.job.sql.SqlTypes.quoted;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Origin;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.sql.Cells;
import org.orthotour.job.sql.SqlTypes;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;
import org.orthotour.problem.SizeLimits;

/** A DataFrame as an input: the columns that its layout needs, and its instances. */
public final class Frame {
  private final Dataset<Row> all;
  private final Schema columns;
  private final InputSchema schema;

  /** The key's, the layout's, then the kept ones. Those that the rows do without are null. */
  private final List<@Nullable StructField> needed = new ArrayList<>();

  private final int firstKept;

  /**
   * Finds the layout. It reads some rows only where {@linkplain InputSchema#needsSample the types
   * do not tell}.
   *
   * @param origin the rows, as messages name them
   * @param schema with no part as yet
   * @throws Refusal if a column is missing
   */
  public Frame(String origin, Dataset<Row> all, InputSchema schema) {
    this.all = all;
    this.schema = schema;
    columns = SqlTypes.schema(origin, all.schema());
    for (Column column : schema.add(columns)) {
      needed.add(column == null ? null : all.schema().apply(column.name()));
    }
    schema.requireKept();
    firstKept = needed.size() - schema.kept().size();
    for (StructField field : needed.subList(0, firstKept)) {
      if (field != null && SqlTypes.mixesSrids(field.dataType())) {
        throw new Refusal(
            origin
                + " has geometries of any SRID in '"
                + field.name()
                + "'. "
                + SqlTypes.ONE_SRID
                + ".");
      }
    }
    if (schema.needsSample()) {
      schema.settle(
          rows(reader(SizeLimits.DEFAULT), all.limit(InputSchema.SAMPLE_ROWS))
              .map(row -> Joining.pack(InputSchema.Sampled.of((InputRow) row)))
              .collect()
              .stream()
              .map(Joining::<InputSchema.Sampled>unpack)
              .toList());
    }
  }

  public InstanceReader reader(SizeLimits limits) {
    return schema.reader(limits);
  }

  /** That of the one column that is the key; text if there are several. */
  public DataType idType() {
    return schema.id().stored() == null
        ? DataTypes.StringType
        : Objects.requireNonNull(needed.get(0)).dataType();
  }

  public StructType keptType() {
    return new StructType(needed.subList(firstKept, needed.size()).toArray(StructField[]::new));
  }

  /**
   * The instances. Their kept values may have any type of Spark, so they travel together, as one
   * cell of its own bytes, which {@link #kept} reads.
   */
  public JavaRDD<InputRow> instances(InstanceReader reader) {
    JavaRDD<JoinItem> rows = rows(reader);
    int partitions = Math.max(rows.getNumPartitions(), rows.context().defaultParallelism());
    return Joining.instances(rows, reader, partitions, Cluster.serializer());
  }

  JavaRDD<JoinItem> rows(InstanceReader reader) {
    return rows(reader, all);
  }

  private JavaRDD<JoinItem> rows(InstanceReader reader, Dataset<Row> some) {
    List<String> selected = new ArrayList<>();
    for (StructField field : needed.subList(0, firstKept)) {
      selected.add(field == null ? "CAST(NULL AS STRING)" : SqlTypes.plain(field));
    }
    List<String> kept = Arrays.stream(keptType().fieldNames()).map(SqlTypes::quoted).toList();
    // Spark 3.5 cannot encode an empty struct.
    selected.add("struct(" + (kept.isEmpty() ? "0" : String.join(", ", kept)) + ")");
    Dataset<Row> read = some.selectExpr(selected.toArray(String[]::new));
    Reading reading = new Reading(read.schema().fields(), kept.size(), reader);
    return read.queryExecution().toRdd().toJavaRDD().mapPartitionsWithIndex(reading::rows, false);
  }

  /** The kept values of one of the {@link #instances}. One that was too large has none. */
  public static InternalRow kept(List<@Nullable Object> cells, int count) {
    if (cells.isEmpty() || !(cells.get(0) instanceof byte[] bytes)) {
      return new GenericInternalRow(count);
    }
    UnsafeRow row = new UnsafeRow(count);
    row.pointTo(bytes, bytes.length);
    return row;
  }

  InputSchema schema() {
    return schema;
  }

  Schema columns() {
    return columns;
  }

  /** The columns that are needed, each once, in types that Parquet has. */
  Dataset<Row> plain() {
    return all.selectExpr(
        needed.stream()
            .filter(Objects::nonNull)
            .distinct()
            .map(field -> SqlTypes.plain(field) + " AS " + quoted(field.name()))
            .toArray(String[]::new));
  }

  private record InPartition(int partition, long number) implements Origin {
    @Override
    public String place() {
      return "Row " + number + " of partition " + partition;
    }

    @Override
    public Long position() {
      return ((long) partition << 40) + number;
    }
  }

  /** What a task does with its rows, whose last field is the struct of the kept values. */
  private record Reading(StructField[] fields, int keptCount, InstanceReader reader)
      implements Serializable {
    Iterator<JoinItem> rows(int partition, Iterator<InternalRow> rows) {
      UnsafeProjection packing =
          UnsafeProjection.create((StructType) fields[fields.length - 1].dataType());
      return new Lookahead<>() {
        private long number;

        /** Like a file, a partition does not go on from the one before it. */
        private boolean atTop = reader.joinsRows();

        @Override
        protected @Nullable JoinItem fetch() {
          if (atTop) {
            atTop = false;
            return new JoinItem.Top();
          }
          return rows.hasNext() ? row(rows.next(), partition, ++number, packing) : null;
        }
      };
    }

    private InputRow row(InternalRow row, int partition, long number, UnsafeProjection packing) {
      int last = fields.length - 1;
      @Nullable Object[] cells = new Object[last + keptCount];
      BadInput flaw = null;
      for (int i = 0; i < last; i++) {
        cells[i] = Cells.within(reader.maxRowBytes(), row, i, fields[i].dataType());
        if (cells[i] instanceof BadInput oversized) {
          flaw = oversized;
          cells[i] = null;
        }
      }
      InputRow input = reader.row(cells, flaw, new InPartition(partition, number));
      if (keptCount == 0) {
        return input;
      }
      byte[] kept = packing.apply(row.getStruct(last, keptCount)).copy().getBytes();
      return input.keeping(List.of(kept));
    }
  }
}
