package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

/** Two instances in many forms. Sorting seq as text, or losing the hole, changes a length. */
final class Sample {
  static final String START = "POINT (0 0)";
  static final String GATE = "POLYGON ((2 -1, 3 -1, 3 1, 2 1, 2 -1))";
  static final String END = "POINT (2.5 4.1)";
  static final String YARD = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 8 2, 8 8, 2 8, 2 2))";
  static final String WELL = "POINT (5 4)";

  /** Id, seq and WKT. */
  static final List<List<String>> ROWS =
      List.of(
          List.of("007", "10", END),
          List.of("Büro", "2", WELL),
          List.of("007", "1", START),
          List.of("Büro", "1", YARD),
          List.of("007", "2", GATE));

  static final Map<String, Object> ANSWERS = Map.of("007", 6.6, "Büro", 2.0);

  private final Path folder;

  Sample(Path folder) {
    this.folder = folder;
  }

  /** A header, and a line for each row from a pattern with its id, seq, WKT and hex WKB. */
  static String lines(String header, String pattern) {
    StringBuilder text = new StringBuilder(header);
    for (List<String> row : ROWS) {
      text.append(
          pattern.formatted(row.get(0), row.get(1), row.get(2), WKBWriter.toHex(wkb(row.get(2)))));
    }
    return text.toString();
  }

  static byte[] wkb(String wkt) {
    try {
      return new WKBWriter(2, 2).write(new WKTReader().read(wkt));
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  Path input() {
    return folder.resolve("in");
  }

  Path output() {
    return folder.resolve("out");
  }

  Sample with(String name, String text) {
    return with(name, text.getBytes(UTF_8));
  }

  Sample with(String name, byte[] bytes) {
    try {
      Files.createDirectories(input().resolve(name).getParent());
      Files.write(input().resolve(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Session.Ending solve(String... options) {
    Stream<Object> command = Stream.of("solve", input(), output(), "--overwrite", "--solvers=auto");
    return Session.run(Stream.concat(command, Stream.of(options)).toArray());
  }

  /** Each id's length or error code. No id may have two rows. */
  Map<String, Object> answers(String... options) {
    solve(options).expect(0);
    Map<String, Object> answers = new TreeMap<>();
    for (ResultRow row : Session.results(output())) {
      Object answer = row.error() == null ? row.length() : row.error().code();
      assertThat(answers.put(String.valueOf(row.id()), answer)).isNull();
    }
    return answers;
  }

  String refusal(String... options) {
    return solve(options).expect(2).err();
  }

  ResultRow row(String id) {
    return Session.results(output()).stream()
        .filter(row -> id.equals(String.valueOf(row.id())))
        .findFirst()
        .orElseThrow();
  }

  List<String> warnings() {
    return Session.summary(output()).warnings();
  }
}
