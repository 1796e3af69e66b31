package org.orthotour.job.benchmark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Ordinary Spark SQL programs: the copy that the job is held against, and those that make input.
 */
public final class PlainSpark {
  private PlainSpark() {}

  /**
   * {@code copy IN OUT}, {@code centres IN OUT}, {@code repeat IN OUT ROWS}, {@code append IN OUT
   * MORE}, {@code picks OUT LISTS}, or {@code session IN OUT ROUNDS}.
   */
  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
    try {
      run(spark, args);
    } finally {
      spark.stop();
    }
  }

  private static void run(SparkSession spark, String[] args) {
    if (args[0].equals("session")) {
      InSession.measure(spark, args[1], args[2], Integer.parseInt(args[3]));
      return;
    }
    if (args[0].equals("picks")) {
      PickLists.of(spark, Integer.parseInt(args[2])).write().parquet(args[1]);
      return;
    }
    Dataset<Row> in = spark.read().parquet(args[1]);
    Dataset<Row> out =
        switch (args[0]) {
          case "repeat" -> repeat(spark, in, Integer.parseInt(args[3]));
          case "append" -> append(in, spark.read().parquet(args[3]));
          case "centres" -> Centres.of(in);
          default -> in;
        };
    out.write().parquet(args[2]);
  }

  /** One file of the rows over and over, in their order, under new ids. */
  private static Dataset<Row> repeat(SparkSession spark, Dataset<Row> in, int rows) {
    return spark
        .range(0, rows / in.count() + 1, 1, 1)
        .toDF("round")
        .crossJoin(broadcast(in))
        .withColumn("id", concat_ws("#", col("id"), col("round")))
        .drop("round")
        .limit(rows);
  }

  /** One file with the further rows at its end. */
  private static Dataset<Row> append(Dataset<Row> in, Dataset<Row> more) {
    Dataset<Row> last = more.withColumn("id", col("id").plus(in.count()));
    return in.union(last).repartition(1).sortWithinPartitions("id");
  }
}
