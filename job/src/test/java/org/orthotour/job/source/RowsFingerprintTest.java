package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** Whatever one thing changes in a table, its fingerprint does too. */
class RowsFingerprintTest {
  /** A table of one row with two nested lists, in SQL. */
  private record Table(List<List<List<Integer>>> columns, String type, int divisor) {
    String sql() {
      return columns.stream()
          .map(lists -> "CAST(" + array(lists) + " AS ARRAY<ARRAY<" + type + ">>)")
          .collect(Collectors.joining(", "));
    }

    private String array(Object value) {
      return value == null
          ? "NULL"
          : value instanceof List<?> list
              ? list.stream().map(this::array).collect(Collectors.joining(", ", "array(", ")"))
              : value + " / " + divisor;
    }
  }

  @Test
  void oneChangeInARandomTableChangesIt() {
    Random random = new Random(20);
    List<Consumer<List<List<List<Integer>>>>> changes =
        List.of(
            table -> table.get(0).get(0).set(0, 77),
            table ->
                table
                    .get(0)
                    .get(1)
                    .add(0, table.get(0).get(0).remove(table.get(0).get(0).size() - 1)),
            table -> table.get(1).add(0, table.get(0).remove(1)),
            table -> table.get(1).get(0).add(random.nextInt(2), null),
            table -> table.get(random.nextInt(2)).add(1, new ArrayList<>()),
            table -> table.get(random.nextInt(2)).add(1, null));
    for (int seed = 0; seed < 2; seed++) {
      List<Table> tables = new ArrayList<>();
      tables.add(new Table(random(seed), "DECIMAL(9, 0)", 1));
      tables.add(new Table(random(seed), "DECIMAL(9, 3)", 1000));
      tables.add(new Table(random(seed), "BIGINT", 1));
      for (var change : changes) {
        List<List<List<Integer>>> columns = random(seed);
        change.accept(columns);
        tables.add(new Table(columns, "DECIMAL(9, 0)", 1));
      }
      assertThat(
              tables.stream()
                  .map(table -> of("SELECT * FROM VALUES (" + table.sql() + ") AS t(a, b)")))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void structsMapsAndCollationsHideNothing() {
    assertThat(
            Stream.of(
                    "named_struct('x', 1, 'y', int(null)), map('a', 1), 'a'",
                    "named_struct('x', int(null), 'y', 1), map('a', 1), 'a'",
                    "named_struct('x', 1, 'y', int(null)), map('a', 2), 'a'",
                    "named_struct('x', 1, 'y', int(null)), map('a', 1), 'A'")
                .map(
                    row ->
                        of(
                            "SELECT s, m, t COLLATE UTF8_LCASE AS t FROM VALUES ("
                                + row
                                + ") AS r(s, m, t)")))
        .doesNotHaveDuplicates();
  }

  @Test
  void aChangedQueryIsSolvedAgainAndAReleasedFingerprintStillResumes(@TempDir Path out)
      throws IOException {
    String metres =
        "sql:SELECT 'a' AS id, CAST(array(array(0, 0), array(%s, 0)) AS ARRAY<ARRAY<DECIMAL(9, %s)>>) AS regions";
    Session.run("solve", metres.formatted(4000, 0), out).expect(0);
    Session.run("solve", metres.formatted(4, 3), out, "--overwrite", "--resume").expect(0);
    assertThat(Session.results(out)).extracting(ResultRow::length).containsExactly(4.0);

    long hash =
        Session.sql()
            .sql(metres.formatted(4, 3).substring(4))
            .selectExpr("xxhash64(*)")
            .first()
            .getLong(0);
    Path summary = out.resolve("summary.json");
    java.nio.file.Files.writeString(
        summary,
        java.nio.file.Files.readString(summary)
            .replace(Session.summary(out).input().fingerprint(), "%016x%016x".formatted(1, hash)));
    Session.run("solve", metres.formatted(4, 3), out, "--resume").expect(0);
    Session.run("solve", metres.formatted(5, 3), out, "--resume").expect(2);
  }

  @Test
  void theOrderOfTheRowsDoesNot() {
    assertThat(of("SELECT * FROM VALUES 1, 2 AS t(a)"))
        .isEqualTo(of("SELECT * FROM VALUES 2, 1 AS t(a)"));
  }

  private static List<List<List<Integer>>> random(int seed) {
    Random random = new Random(seed);
    Supplier<List<Integer>> numbers =
        () -> new ArrayList<>(random.ints(1 + random.nextInt(4), 1, 50).boxed().toList());
    Supplier<List<List<Integer>>> lists =
        () -> new ArrayList<>(List.of(numbers.get(), numbers.get()));
    return List.of(lists.get(), lists.get());
  }

  private static String of(String query) {
    return RowsFingerprint.of(Session.sql().sql(query));
  }
}
