package org.orthotour.spark;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.Refusal;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.score.Pairing;
import org.orthotour.job.score.PairingJoin;
import org.orthotour.job.score.Scorer;
import org.orthotour.job.score.SubmissionReader;
import org.orthotour.job.source.Frame;
import org.orthotour.job.table.OutputRow;
import org.orthotour.job.table.Values;
import org.slf4j.LoggerFactory;

/** A DataFrame of tours that are to be scored. */
record TourFrame(Frame frame, double tolerance) {
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /** Finds their layout, and reads no row. */
  static TourFrame of(Dataset<Row> tours, @Nullable Object tolerance, Settings settings) {
    double distance;
    try {
      distance = tolerance == null ? 0 : Double.parseDouble(Values.text(tolerance));
    } catch (NumberFormatException e) {
      throw new Refusal("The tolerance, " + Values.quote(tolerance) + ", is no number.", e);
    }
    Refusal.unlessAmount("--tolerance", distance);
    InputSchema schema = new InputSchema(settings.reading().names().ofTours(false));
    return new TourFrame(new Frame("The DataFrame of tours", tours, schema), distance);
  }

  /** The type that holds these ids and those of the instances. */
  DataType idType(DataType ofInstances) {
    if (frame.idType().equals(ofInstances)) {
      return ofInstances;
    }
    return INTEGERS.containsAll(List.of(frame.idType(), ofInstances))
        ? DataTypes.LongType
        : DataTypes.StringType;
  }

  JavaRDD<OutputRow> scores(JavaRDD<InputRow> instances, InstanceReader reader, Settings settings) {
    boolean ordered = settings.rules().reorders();
    double distance = tolerance;
    JavaRDD<InputRow> tours =
        frame
            .instances(frame.reader(settings.limits()))
            .mapPartitions(rows -> new SubmissionReader(ordered).packed(rows));
    int count = Math.max(instances.getNumPartitions(), instances.context().defaultParallelism());
    return PairingJoin.of(instances, tours, count, IntStream.range(0, count).boxed().toList())
        .mapPartitions(pairings -> scored(pairings, reader, settings, distance));
  }

  private static Iterator<OutputRow> scored(
      Iterator<Pairing> pairings, InstanceReader reader, Settings settings, double tolerance) {
    Scorer scorer = new Scorer(reader, settings, tolerance, TaskContext.get()::isInterrupted);
    return new Lookahead<>() {
      @Override
      protected @Nullable OutputRow fetch() {
        if (!pairings.hasNext()) {
          scorer.remarks().warnings().forEach(LoggerFactory.getLogger(Tours.class)::warn);
          return null;
        }
        try {
          return scorer.score(pairings.next());
        } catch (CancellationException e) {
          throw new TaskKilledException("cancelled");
        }
      }
    };
  }
}
