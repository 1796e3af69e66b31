package org.orthotour.job;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inputs for tests of the job. */
public final class Inputs {
  private Inputs() {}

  /** JSON Lines, written with single quotes. */
  public static Path jsonl(Path file, String... lines) throws IOException {
    return Files.writeString(file, String.join("\n", lines).replace('\'', '"') + "\n");
  }

  /** Instances whose ids are 0, 1, 2 and so on, and whose lengths are their ids plus an offset. */
  public static Path points(Path file, int count, int offset) throws IOException {
    return jsonl(
        file,
        IntStream.range(0, count)
            .mapToObj(
                id ->
                    "{'id': %s, 'regions': ['POINT (0 0)', 'POINT (%s %s)']}"
                        .formatted(id, id, offset))
            .toArray(String[]::new));
  }

  /** A folder of many light instances, and a few that are large enough to be put off. */
  public static Path uneven(Path folder, int light, int heavy) throws IOException {
    Files.createDirectories(folder);
    points(folder.resolve("a.jsonl"), light, 0);
    jsonl(
        folder.resolve("b.jsonl"),
        IntStream.range(light, light + heavy)
            .mapToObj(id -> "{'id': %s, 'regions': [%s]}".formatted(id, zigzag(id)))
            .toArray(String[]::new));
    return folder;
  }

  public static Path generated(Path folder, String family, Object... options) {
    Session.run(Stream.concat(Stream.of("generate", family, folder), Stream.of(options)).toArray())
        .expect(0);
    return folder;
  }

  private static String zigzag(int width) {
    return IntStream.range(0, 40_000)
        .mapToObj(i -> "'POINT (%s 0)'".formatted(i % 2 * width))
        .collect(joining(","));
  }
}
