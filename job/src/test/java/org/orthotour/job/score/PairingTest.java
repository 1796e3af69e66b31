package org.orthotour.job.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.Test;
import org.orthotour.job.Session;
import org.orthotour.job.layout.InputRow;

class PairingTest {
  private static final int IDS = 3000;

  /** The instances of one task are more than it holds back at a time. */
  @Test
  void everyIdMeetsItsRowsWhicheverPartitionsAreWanted() {
    List<JavaRDD<InputRow>> sides =
        List.of(rows(0, IDS, 10_000, 1), rows(100, IDS + 100, 1, 3).union(rows(200, 300, 2, 2)));
    List<String> expected =
        IntStream.range(0, IDS + 100)
            .mapToObj(
                id ->
                    (id < IDS ? id : "none")
                        + " "
                        + (id < 100 ? "none" : id >= 200 && id < 300 ? "conflict" : id))
            .sorted()
            .toList();
    assertThat(pairs(sides, List.of(0, 1, 2, 3, 4)).stream().sorted()).isEqualTo(expected);

    List<String> inTwoRuns = new ArrayList<>(pairs(sides, List.of(1, 4)));
    assertThat(inTwoRuns).hasSizeBetween(IDS / 4, IDS / 2);
    inTwoRuns.addAll(pairs(sides, List.of(0, 2, 3)));
    assertThat(inTwoRuns.stream().sorted()).isEqualTo(expected);
  }

  private static JavaRDD<InputRow> rows(long from, long to, int bytes, int tasks) {
    return Session.CLUSTER
        .spark()
        .parallelize(LongStream.range(from, to).boxed().toList(), tasks)
        .map(id -> new InputRow(id, List.of(new byte[bytes]), List.of(), null));
  }

  private static List<String> pairs(List<JavaRDD<InputRow>> sides, List<Integer> wanted) {
    return PairingJoin.of(sides.get(0), sides.get(1), 5, wanted)
        .map(
            pairing ->
                text(pairing.instance(), pairing.instancesDiffer())
                    + " "
                    + text(pairing.tour(), pairing.toursDiffer()))
        .collect();
  }

  private static String text(InputRow row, boolean differ) {
    return differ ? "conflict" : row == null ? "none" : "" + row.id();
  }
}
