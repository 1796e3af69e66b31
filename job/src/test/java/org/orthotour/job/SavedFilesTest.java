package org.orthotour.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.score.Scored;

/** The corpus's files as users save them, each with what its README says must come of it. */
class SavedFilesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everySavedFileHolds() throws IOException {
    return cases(Session.corpus("saved/cases.json"));
  }

  @TestFactory
  Stream<DynamicTest> everyMisreadFileHolds() throws IOException {
    return cases(Session.corpus("misread/cases.json"));
  }

  private Stream<DynamicTest> cases(Path list) throws IOException {
    return elements(Json.parse(Files.readAllBytes(list), JsonNode.class))
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.get("file").asText() + " " + each.path("options"),
                    () -> {
                      Path input = list.resolveSibling(each.get("file").asText());
                      if (each.has("tours")) {
                        checkScores(input, each);
                      } else {
                        check(input, each);
                      }
                    }));
  }

  private void checkScores(Path input, JsonNode expected) {
    Scored scored =
        Scored.of(
            input,
            input.resolveSibling(expected.get("tours").asText()),
            folder.resolve("scores"),
            expected.path("exit").asInt(),
            Stream.concat(
                    Stream.of("--overwrite"),
                    elements(expected.path("options")).map(JsonNode::asText))
                .toArray());
    Map<String, String> rows = scored.rows();
    assertThat(rows).isNotEmpty();
    expected
        .path("lengths")
        .properties()
        .forEach(
            length ->
                assertThat(rows.get(length.getKey()).split(" ")[1])
                    .isEqualTo(length.getValue().asText()));
    JsonNode verdicts = expected.path("verdicts");
    rows.forEach(
        (id, row) ->
            assertThat(row).startsWith(verdicts.path(verdicts.has("*") ? "*" : id).asText()));
    assertThat(rows + scored.ending().out()).contains(expected.path("says").asText());
  }

  private void check(Path input, JsonNode expected) {
    Path out = folder.resolve("out");
    Stream<Object> command = Stream.of("solve", input, out, "--overwrite");
    Session.Ending ending =
        Session.run(
            Stream.concat(command, elements(expected.path("options")).map(JsonNode::asText))
                .toArray());
    boolean needsLengths = expected.has("lengths") || expected.has("any_lengths");
    if (ending.status() == 2
        && (expected.has("or_says") || (expected.has("says") && !needsLengths))) {
      assertThat(ending.err().replace(input.toString(), ""))
          .contains(expected.get(expected.has("says") ? "says" : "or_says").asText());
      return;
    }
    assertThat(ending.status()).as(ending.err()).isIn(0, 3);
    if (expected.has("or_warns") && ending.out().contains(expected.get("or_warns").asText())) {
      assertThat(Session.summary(out).warnings())
          .anyMatch(warning -> warning.contains(expected.get("or_warns").asText()));
      return;
    }
    List<ResultRow> rows = Session.results(out);
    if (expected.has("invalid_rows")) {
      assertThat(Session.summary(out).counts().of(ResultRow.INVALID))
          .isEqualTo(expected.get("invalid_rows").asLong());
    }
    expected
        .path("lengths")
        .properties()
        .forEach(
            length ->
                assertThat(withId(rows, length.getKey()).map(ResultRow::length))
                    .singleElement()
                    .satisfies(
                        found ->
                            assertThat(found)
                                .isCloseTo(length.getValue().asDouble(), within(1e-12))));
    if (expected.has("any_lengths")) {
      assertThat(rows.stream().map(ResultRow::length))
          .containsExactlyInAnyOrderElementsOf(
              elements(expected.get("any_lengths")).map(JsonNode::asDouble).toList());
    }
    elements(expected.path("not_ok"))
        .forEach(
            id ->
                assertThat(withId(rows, id.asText()).map(ResultRow::status))
                    .doesNotContain(ResultRow.OK));
    if (expected.has("says")) {
      List<String> messages = new ArrayList<>(Session.summary(out).warnings());
      rows.stream()
          .filter(row -> row.error() != null)
          .forEach(row -> messages.add(row.error().message()));
      assertThat(String.join("\n", messages).replace(input.toString(), ""))
          .contains(expected.get("says").asText());
    }
  }

  private static Stream<ResultRow> withId(List<ResultRow> rows, String id) {
    return rows.stream().filter(row -> id.equals(String.valueOf(row.id())));
  }

  private static Stream<JsonNode> elements(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
