package org.orthotour.job.maps;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** Runs the commands of docs/obstacles.md, and holds its table and its picture against them. */
class WarehouseGuideTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^job/bin/orthotour (.*)$");

  @TempDir Path folder;

  @Test
  void theCommandsGiveWhatThePageShows() throws IOException {
    String page = Files.readString(Path.of("../docs/obstacles.md"));
    List<String> printed =
        COMMAND
            .matcher(page.replace("\\\n", ""))
            .results()
            .map(line -> run(line.group(1)))
            .toList();

    assertThat(printed).hasSize(4);
    assertThat(printed.get(3)).containsPattern("longer +3");
    Map<String, ResultRow> listed = Session.resultsById(folder.resolve("listed"));
    assertThat(
            Session.results(folder.resolve("best")).stream()
                .map(
                    best ->
                        "| %s | %.0f | %.0f |"
                            .formatted(
                                best.id(),
                                requireNonNull(listed.get(best.id() + "")).length(),
                                best.length())))
        .hasSize(3)
        .allMatch(page::contains);
    // Several orders are as short as the one in the picture.
    String note = printed.get(2).substring(0, printed.get(2).indexOf(", in the order"));
    assertThat(Path.of("../docs/picks.svg")).content().contains(note, "class=\"obstacles\"");
  }

  private String run(String command) {
    Object[] words =
        Arrays.stream(command.split(" +"))
            .map(
                word ->
                    word.startsWith("out/")
                        ? folder.resolve(word.substring(4))
                        : word.replace("data/", "../data/"))
            .toArray();
    return Session.run(words).expect(0).out();
  }
}
