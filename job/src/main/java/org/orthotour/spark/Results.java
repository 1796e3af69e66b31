package org.orthotour.spark;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.cluster.Executors;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remark;
import org.orthotour.job.options.Settings;
import org.orthotour.job.score.ScoreRow;
import org.orthotour.job.source.Frame;
import org.orthotour.job.sql.SqlTypes;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.job.table.Values;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The results of a DataFrame's instances, or the scores of their tours, as a relation. So they are
 * joined and labelled by the RDDs of a batch run, which are built only when Spark plans an action.
 */
final class Results extends BaseRelation implements TableScan {
  private final Dataset<Row> instances;
  private final @Nullable TourFrame tours;
  private final MapFrames maps;
  private final boolean timed;
  private final Settings options;
  private final Frame frame;
  private final OutputSchema columns;
  private @Nullable String execution;
  private @Nullable RDD<Row> scan;

  Results(
      Dataset<Row> instances,
      @Nullable TourFrame tours,
      MapFrames maps,
      boolean timed,
      Settings options) {
    maps.check(options);
    this.tours = tours;
    this.maps = maps;
    this.timed = timed;
    this.instances = instances;
    this.options = options;
    InputSchema schema = new InputSchema(options.reading().names());
    frame = new Frame("The DataFrame", instances, schema);
    Logger log = LoggerFactory.getLogger(Tours.class);
    log.info("Reading: {}", schema.reading());
    Stream.concat(schema.warnings().stream(), options.idleOptions().stream()).forEach(log::warn);
    List<Column> kept = schema.kept().stream().map(Results::nameOnly).toList();
    Column id = nameOnly(schema.id());
    columns = tours == null ? ResultRow.schema(id, options, kept) : ScoreRow.schema(id, kept);
  }

  /** The input's columns keep the types of Spark, which a file's schema cannot hold. */
  private static Column nameOnly(Column column) {
    return Column.of(column.name(), Column.Kind.TEXT);
  }

  /** The relation has its ids as text, which gets back its type here. */
  Dataset<Row> frame() {
    String[] selected =
        Arrays.stream(schema().fieldNames()).map(SqlTypes::quoted).toArray(String[]::new);
    DataType idType = tours == null ? frame.idType() : tours.idType(frame.idType());
    selected[0] = SqlTypes.fromText("id", idType) + " AS id";
    return instances.sparkSession().baseRelationToDataFrame(this).selectExpr(selected);
  }

  @Override
  public SQLContext sqlContext() {
    return instances.sparkSession().sqlContext();
  }

  @Override
  public StructType schema() {
    StructType type = new StructType().add("id", DataTypes.StringType);
    for (StructField field : new ResultStruct(columns.fields(), timed).type().fields()) {
      type = type.add(field);
    }
    StructField[] kept = frame.keptType().fields();
    for (int i = 0; i < kept.length; i++) {
      type = type.add(columns.kept().get(i).name(), kept[i].dataType());
    }
    return type;
  }

  /** The scan gives Spark's internal rows. */
  @Override
  public boolean needConversion() {
    return false;
  }

  /** Spark may plan an action several times, but each action must see the tables as they are. */
  @Override
  @SuppressWarnings("unchecked") // See needConversion.
  public synchronized RDD<Row> buildScan() {
    JavaSparkContext spark =
        JavaSparkContext.fromSparkContext(instances.sparkSession().sparkContext());
    String now = spark.getLocalProperty("spark.sql.execution.id");
    if (scan == null || now == null || !now.equals(execution)) {
      execution = now;
      scan = (RDD<Row>) (RDD<?>) rows(options.within(Executors.taskMemory(spark))).rdd();
    }
    return scan;
  }

  @Override
  public String toString() {
    return "Tours";
  }

  private JavaRDD<InternalRow> rows(Settings settings) {
    InstanceReader reader = frame.reader(settings.limits()).withMaps(maps.read(settings));
    OutputSchema schema = columns;
    boolean withTimes = timed;
    JavaRDD<InputRow> all = frame.instances(reader);
    JavaRDD<OutputRow> rows =
        tours == null
            ? all.mapPartitions(some -> labelled(some, reader, settings))
            : tours.scores(all, reader, settings);
    return rows.mapPartitions(some -> internal(some, schema, withTimes));
  }

  private static Iterator<OutputRow> labelled(
      Iterator<InputRow> instances, InstanceReader reader, Settings settings) {
    Labeller labeller = new Labeller(reader, settings);
    Set<Remark.Topic> told = EnumSet.noneOf(Remark.Topic.class);
    return new Lookahead<>() {
      @Override
      protected @Nullable OutputRow fetch() {
        if (!instances.hasNext()) {
          return null;
        }
        InputRow instance = instances.next();
        for (Remark remark : instance.remarks()) {
          if (remark.standsAlone() && told.add(remark.topic())) {
            LoggerFactory.getLogger(Tours.class).warn(remark.text());
          }
        }
        return Tasks.label(labeller, instance);
      }
    };
  }

  private static Iterator<InternalRow> internal(
      Iterator<OutputRow> rows, OutputSchema schema, boolean timed) {
    ResultStruct struct = new ResultStruct(schema.fields(), timed);
    return new Lookahead<>() {
      @Override
      protected @Nullable InternalRow fetch() {
        if (!rows.hasNext()) {
          return null;
        }
        OutputRow result = rows.next();
        Object id = result.id() == null ? null : UTF8String.fromString(Values.text(result.id()));
        InternalRow label =
            new JoinedRow(new GenericInternalRow(new Object[] {id}), struct.of(result));
        return new JoinedRow(label, Frame.kept(result.kept(), schema.kept().size()));
      }
    };
  }
}
