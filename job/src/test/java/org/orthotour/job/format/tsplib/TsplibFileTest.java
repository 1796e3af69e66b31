package org.orthotour.job.format.tsplib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.problem.ErrorCode;

class TsplibFileTest {
  private static final String NODES =
      "NAME : n\nDIMENSION : 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n2 3 4\n\t1  0 0.5 \n";

  @Test
  void nodesAreInTheOrderOfTheirNumbers() throws IOException {
    assertThat(read(NODES + "DISPLAY_DATA_SECTION\n1 9 9\nEOF\n", 1000).regions())
        .isEqualTo(List.of(List.of("0", "0.5"), List.of("3", "4")));
  }

  @ParameterizedTest
  @CsvSource({
    "3 1 1, DIMENSION",
    "2 1 1, node 2 a second time",
    "3 1 1 1, 2 coordinates",
    "EOF/NAME : other, a file of its own",
    "EOF/3 1 1, outside any section",
    "GTSP_SET_SECTION/1 1 -1, in no set",
    "GTSP_SET_SECTION/1 1 2 7 -1, that it lacks",
    "GTSP_SET_SECTION/1 1 2, before its -1",
    "GTSP_SETS : 2/GTSP_SET_SECTION/1 1 2 -1, GTSP_SETS"
  })
  void aFlawIsNamed(String rest, String words) throws IOException {
    assertThat(read(NODES + rest.replace('/', '\n'), 10_000).flaw().message()).contains(words);
  }

  @Test
  void readingStopsAtTheLimit() throws IOException {
    String nodes =
        IntStream.range(3, 10_000).mapToObj(node -> node + " 0 0\n").collect(Collectors.joining());
    TextStream text = TextStream.of((NODES + nodes).getBytes(UTF_8));
    assertThat(new TsplibFile(text, 5000).flaw().fault()).isEqualTo(ErrorCode.TOO_LARGE);
    assertThat(text.position()).isLessThan(5000);
  }

  private static TsplibFile read(String text, long maxBytes) throws IOException {
    return new TsplibFile(TextStream.of(text.getBytes(UTF_8)), maxBytes);
  }
}
