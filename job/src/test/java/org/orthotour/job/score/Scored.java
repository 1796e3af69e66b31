package org.orthotour.job.score;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Session;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.results.ResultReader;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Decimals;

/** A finished scoring, as tests look at it. */
public record Scored(Path output, Session.Ending ending) {
  public static Scored of(Object input, Object tours, Path output, int status, Object... options) {
    Object[] words =
        Stream.concat(Stream.of("score", input, tours, output), Stream.of(options)).toArray();
    return new Scored(output, Session.run(words).expect(status));
  }

  /** By the text of its id, each row's verdict, length, shortest, excess, gap and error. */
  public Map<String, String> rows() {
    Map<String, String> rows = new TreeMap<>();
    for (Map<String, @Nullable Object> row : columns()) {
      String text =
          Stream.of("verdict", "length", "shortest", "excess", "gap")
              .map(row::get)
              .map(
                  value ->
                      value instanceof Double number
                          ? Decimals.text(number)
                          : requireNonNullElse(value, "-") + "")
              .collect(Collectors.joining(" "));
      String error =
          row.get("error") instanceof Map<?, ?> struct
              ? " " + struct.get("code") + ": " + struct.get("message")
              : "";
      assertThat(rows.put(String.valueOf(row.get("id")), text + error)).as("a second row").isNull();
    }
    return rows;
  }

  List<Map<String, @Nullable Object>> columns() {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Storage storage = Session.storage();
    try {
      for (var part : ResultReader.files(storage, storage.resolve(output.toString()))) {
        try (ParquetReader file =
            new ParquetReader(storage, part, Files.size(Path.of(part.toUri())))) {
          List<String> names =
              file.schema().getFields().stream().map(field -> field.getName()).toList();
          ParquetReader.Cursor cursor = file.rows(names);
          for (var cells = cursor.next(); cells != null; cells = cursor.next()) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.length; i++) {
              row.put(names.get(i), cells[i]);
            }
            rows.add(row);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  ScoreSummary summary() throws IOException {
    return Json.parse(Files.readAllBytes(output.resolve("summary.json")), ScoreSummary.class);
  }

  String report() throws IOException {
    return Files.readString(output.resolve("report.html"));
  }
}
