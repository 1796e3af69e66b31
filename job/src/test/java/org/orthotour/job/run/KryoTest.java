package org.orthotour.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.orthotour.job.Session;
import org.orthotour.job.compare.Comparison;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.table.BadInput;
import org.orthotour.problem.ErrorCode;

class KryoTest {
  @Test
  void allTestsRunOnKryoWithRegistrationRequired() {
    SparkConf conf = Session.CLUSTER.spark().getConf();
    assertThat(conf.get("spark.serializer")).endsWith("KryoSerializer");
    assertThat(conf.get("spark.kryo.registrationRequired")).isEqualTo("true");
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
  }

  @Test
  void anEntryCrossesAShuffleWithEveryKindOfValue() {
    InputRow entry =
        new InputRow(
            "名前",
            Arrays.asList(new byte[] {1, 2}, null, List.of(List.of(0.1, 0.1f, 7L))),
            Arrays.asList(true, new BigDecimal("-1.50"), Map.of("x", List.of()), ""),
            new BadInput(ErrorCode.BAD_ORDER, "why"));
    List<InputRow> back =
        Session.CLUSTER.spark().parallelize(List.of(entry), 1).repartition(2).collect();
    assertThat(back).singleElement().usingRecursiveComparison().isEqualTo(entry);
  }

  @Test
  void whatCrossesTheWireCanDoWithoutKryo() {
    assertThat(Registrator.RECORDS).allMatch(Serializable.class::isAssignableFrom);
    assertThat(Comparison.RECORDS).allMatch(Serializable.class::isAssignableFrom);
  }
}
