package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.Session;

/** Spark computes the rows of a lost executor again, and must find them the same. */
@Tag("ci")
class LostExecutorIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'', 4.", "3.5, 3.5"})
  void everyIdIsThereOnce(String line, String version) throws Exception {
    String printed =
        Child.start(
                folder,
                Map.of("ORTHOTOUR_SPARK", line),
                "spark-submit",
                "--master=local-cluster[2,1,1024]",
                "--conf=spark.ui.enabled=false",
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.executor.extraJavaOptions=" + Child.BRIEF,
                "--conf=spark.worker.timeout=600",
                "--conf=spark.network.timeout=600s",
                "--conf=spark.shuffle.io.maxRetries=0",
                "--conf=spark.sql.catalog.orthotour=org.orthotour.spark.Functions",
                "--jars=" + Child.JAR,
                "--class=" + ExecutorLoser.class.getName(),
                Child.jarOf(folder, ExecutorLoser.class))
            .expect(0);

    assertThat(printed).contains("Spark " + version);
    for (String api : List.of("function", "Tours")) {
      assertThat(folder.resolve(api + ".once")).doesNotExist();
      Row counts =
          Session.sql()
              .read()
              .parquet(folder.resolve(api).toString())
              .selectExpr("count(*)", "count(DISTINCT id)", "count_if(length = id + 1)")
              .first();
      assertThat(List.of(counts.getLong(0), counts.getLong(1), counts.getLong(2)))
          .as(api)
          .containsOnly((long) ExecutorLoser.IDS);
    }
  }
}
