package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * The files that Structured Streaming has committed to a folder. Its log has a file for each batch:
 * the line {@code v1}, and a line of JSON for each file. A compact one sums up all before it.
 */
final class SinkLog {
  static final String FOLDER = "_spark_metadata";

  private static final Pattern BATCH = Pattern.compile("(\\d{1,18})(\\.compact)?");

  private record Entry(@Nullable String path, @Nullable String action) {}

  private final Path sink;
  private final Map<String, List<String>> pathsByName = new HashMap<>();

  SinkLog(Storage storage, Path sink, List<FileStatus> log) throws IOException {
    this.sink = sink;
    TreeMap<Long, Path> batches = new TreeMap<>();
    long compact = 0;
    for (FileStatus file : log) {
      Matcher name = BATCH.matcher(file.getPath().getName());
      if (name.matches()) {
        long batch = Long.parseLong(name.group(1));
        batches.put(batch, file.getPath());
        compact = name.group(2) == null ? compact : Math.max(compact, batch);
      }
    }
    for (Path batch : batches.tailMap(compact).values()) {
      read(batch, new String(storage.read(batch), UTF_8).lines().toList());
    }
  }

  /** The log has whole paths, and the folder may have been moved since, so their ends decide. */
  boolean lists(Path file) {
    String end = file.toUri().getPath().substring(sink.toUri().getPath().length());
    return pathsByName.getOrDefault(file.getName(), List.of()).stream()
        .anyMatch(path -> path.endsWith(end));
  }

  private void read(Path batch, List<String> lines) throws IOException {
    if (lines.isEmpty() || !lines.get(0).equals("v1")) {
      throw unreadable(batch);
    }
    for (String line : lines.subList(1, lines.size())) {
      try {
        Entry entry = Json.parse(line.getBytes(UTF_8), Entry.class);
        if (entry == null || entry.path() == null || !"add".equals(entry.action())) {
          throw unreadable(batch);
        }
        Path file = new Path(new URI(entry.path()));
        pathsByName
            .computeIfAbsent(file.getName(), unused -> new ArrayList<>())
            .add(file.toUri().getPath());
      } catch (JacksonException | URISyntaxException e) {
        throw unreadable(batch);
      }
    }
  }

  private Refusal unreadable(Path batch) {
    return new Refusal(
        "The streaming log %s is damaged, or of an unknown version. Let Spark read the folder, as with the INPUT 'sql:SELECT * FROM parquet.`%s`'"
            .formatted(PathNames.display(batch), PathNames.display(sink)));
  }
}
