package org.orthotour.job.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.orthotour.spark.Tours;

/**
 * The application of {@link LostExecutorIT}: it deals labels out anew, and an executor halts
 * meanwhile.
 */
public final class ExecutorLoser {
  static final int IDS = 20_000;

  private ExecutorLoser() {}

  public static void main(String[] args) throws IOException {
    SparkSession spark = SparkSession.builder().getOrCreate();
    System.out.println("Spark " + spark.version());
    Dataset<Row> nets =
        spark
            .range(0, IDS, 1, 4)
            .selectExpr("id", "array('POINT (0 0)', concat('POINT (', id, ' 1)')) regions");
    write("function", nets.selectExpr("id", "inline(array(orthotour.tour(regions)))"));
    write("Tours", Tours.solve(nets, Map.of("solvers", "auto")));
    spark.stop();
  }

  /** By the fifth partition, both executors hold shuffled rows, and some partitions are written. */
  private static void write(String name, Dataset<Row> labels) throws IOException {
    String once = Files.createFile(Path.of(name + ".once")).toAbsolutePath().toString();
    UDF0<Boolean> halting =
        () -> {
          if (TaskContext.getPartitionId() == 4 && new File(once).delete()) {
            Runtime.getRuntime().halt(1);
          }
          return true;
        };
    labels
        .repartition(8)
        .where(functions.udf(halting, DataTypes.BooleanType).asNondeterministic().apply())
        .write()
        .parquet(Path.of(name).toAbsolutePath().toString());
  }
}
