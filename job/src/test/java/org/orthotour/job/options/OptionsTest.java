package org.orthotour.job.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;

class OptionsTest {
  @Test
  void everyValueSurvivesAFileAndATask() throws IOException {
    Settings settings =
        settings(
            Map.of(
                "snap",
                "auto",
                "axis-costs",
                "1,2.50",
                "reorder",
                "after_first",
                "budget",
                "1ms",
                "solver-memory",
                "1m",
                "batch-thresholds",
                "paper",
                "keep",
                "a, b,a"));
    assertThat(settings.values())
        .containsEntry("snap", 0.0)
        .containsEntry("snap_auto", true)
        .containsEntry("reorder", "after-first")
        .containsEntry("budget_nanos", 1_000_000L)
        .containsEntry("solver_memory_bytes", 1L << 20)
        .containsEntry("keep", List.of("a", "b"));
    assertThat(Json.parse(Json.bytes(settings), Settings.class)).isEqualTo(settings);
    assertThat(SerializationUtils.clone(settings)).isEqualTo(settings);
  }

  @Test
  void aFileThatLacksAnOptionMeansItsDefault() throws IOException {
    byte[] file = "{\"closed\": true, \"of_a_later_version\": 1}".getBytes(UTF_8);
    assertThat(Json.parse(file, Settings.class))
        .isEqualTo(Settings.of(Map.of("closed", true), Set.of()));
  }

  @Test
  void anOptionThatIsNotMarkedMayChangeTheOptimum() {
    assertThat(settings(Map.of()).valuesOfTheProblem())
        .containsKeys("closed", "axis_costs", "reorder", "snap", "snap_auto", "unite", "id_column")
        .doesNotContainKeys("solvers", "effort", "timeout_nanos", "keep", "max_vertices");
  }

  private static Settings settings(Map<String, String> given) {
    return Settings.of(given, Set.of("encoding")).within(new TaskMemory(1 << 30));
  }

  @Test
  void aMapGivesTheOptionsByTheirNames() {
    Settings settings =
        settings(Map.of("Max_Vertices", "80", "--timeout", "2s", "path", "true", "keep", "a,@b"));
    assertThat(settings.limits().vertices()).isEqualTo(80);
    assertThat(settings.timeoutNanos()).isEqualTo(2_000_000_000L);
    assertThat(settings.path()).isTrue();
    assertThat(settings.reading().names().keep()).containsExactly("a", "@b");
    assertThat(settings(Map.of("path", "false"))).isEqualTo(settings(Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "colour | red | 'colour' is no option here. The options are",
        "encoding | UTF-8 | is no option here",
        "path | perhaps | 'perhaps' is not a boolean",
        "path | \"\" | has no value",
        "timeout | 5 | '5' is not a duration",
        "timeout | 0s | more than 0",
        "max-regions | 0 | limit on regions",
      },
      quoteCharacter = '"')
  void aWrongOptionIsRefused(String name, String value, String message) {
    assertThatThrownBy(() -> settings(Map.of(name, value)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
