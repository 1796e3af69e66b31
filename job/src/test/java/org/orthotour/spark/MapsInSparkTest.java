package org.orthotour.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class MapsInSparkTest {
  private final SparkSession spark = Notebook.session();
  private final Dataset<Row> lists =
      spark.sql(
          "SELECT id, id % 3 hall, array('POINT (0 0)', 'POINT (4 0)') regions FROM range(0, 4, 1, 1)");
  private final Dataset<Row> racks =
      spark.sql("SELECT id hall, 1 xmin, -2 - id ymin, 3 xmax, 5 ymax FROM range(2)");

  @Test
  void theFunctionTakesMapsAsFurtherArguments() {
    lists.createOrReplaceTempView("lists");
    racks.createOrReplaceTempView("racks");
    Dataset<Row> tours =
        spark.sql(
            """
            SELECT id, orthotour.tour(regions, NULL, boxes).length around,
              orthotour.tour(regions, map('closed', true), boxes, array(0, -1, 4, 9)).length inside,
              orthotour.tour(regions, NULL, NULL, 'LINESTRING (0 0, 0 1)').error.code fault
            FROM lists LEFT JOIN (
              SELECT hall, collect_list(struct(xmin, ymin, xmax, ymax)) boxes FROM racks GROUP BY hall
            ) USING (hall)""");
    assertThat(texts(tours, "concat_ws(' ', around, inside, fault)"))
        .containsExactly(
            "8.0 28.0 unreachable",
            "10.0 28.0 unreachable",
            "4.0 8.0 unreachable",
            "8.0 28.0 unreachable");
  }

  @Test
  void toursTakesThemAsDataFrames() {
    String outcome = "coalesce(error.code, string(length))";
    assertThat(texts(Tours.solve(lists, Map.of("obstacles", racks, "map-column", "hall")), outcome))
        .containsExactly("8.0", "10.0", "unknown_map", "8.0");
    assertThat(texts(Tours.solve(lists, Map.of("obstacles", racks, "keep", "hall")), outcome))
        .containsOnly("10.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tours.solve(lists, Map.of("within", "rooms.csv")))
        .withMessageContaining("DataFrame");
  }

  private static List<String> texts(Dataset<Row> rows, String expression) {
    return rows.orderBy("id").selectExpr(expression).as(Encoders.STRING()).collectAsList();
  }
}
