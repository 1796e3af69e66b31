package org.orthotour.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a guide from top to bottom. Its commands must print what it shows, and its queries give
 * its tables.
 */
class GuidesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?:`([^`\\s]+)`:\\s+)?```(\\w+)\n(.*?)```\n", Pattern.DOTALL);
  private static final Path DOCS = Path.of("../docs");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "chips.md"})
  void everyExampleGivesWhatThePageShows(String name) throws IOException, SQLException {
    String page = Files.readString(DOCS.resolve(name));
    List<MatchResult> blocks = BLOCK.matcher(page).results().toList();
    assertThat(blocks).hasSizeGreaterThan(2);
    String printed = "";
    for (MatchResult block : blocks) {
      String code = block.group(3);
      switch (block.group(2)) {
        case "csv" -> Files.writeString(folder.resolve(block.group(1)), code);
        case "sh" -> printed = run(code);
        case "text" -> assertThat(printed).contains(code.strip());
        case "sql" ->
            assertThat(
                    page.substring(block.end())
                        .lines()
                        .skip(3)
                        .takeWhile(line -> line.startsWith("|")))
                .containsExactlyElementsOf(rows(code));
        default -> throw new AssertionError("Nothing runs " + block.group());
      }
    }
    if (name.equals("tutorial.md")) {
      assertThat(DOCS.resolve("tutorial.svg"))
          .hasSameTextualContentAs(folder.resolve("out/morning.svg"));
    }
  }

  private String run(String commands) {
    StringBuilder printed = new StringBuilder();
    for (String command : commands.replace("\\\n", " ").lines().toList()) {
      assertThat(command).startsWith("job/bin/orthotour ");
      printed.append(
          Session.run(Stream.of(command.split(" +")).skip(1).map(this::located).toArray())
              .expect(0)
              .out());
    }
    return printed.toString();
  }

  private Object located(String word) {
    return word.startsWith("data/")
        ? "../" + word
        : word.startsWith("out/") || word.endsWith(".csv") ? folder.resolve(word) : word;
  }

  private List<String> rows(String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      ResultSet result = statement.executeQuery(query.replace("'out/", "'" + folder + "/out/"));
      while (result.next()) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(result.getString(column));
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }
}
