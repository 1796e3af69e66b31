package org.orthotour.job.released;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.orthotour.job.Session;

/** A copy of what a released version wrote, with its input where and as that version saw it. */
final class Release implements AutoCloseable {
  static final String INPUT = "viewfs://released/input";

  static final String TOURS = "viewfs://released/tours";
  private static final FileTime WRITTEN = FileTime.fromMillis(1_700_000_000_000L);

  private final Path folder;
  private final FileSystem mount;

  Release(String version, Path folder) throws IOException {
    Path fixtures = Path.of("src/test/released", version);
    this.folder = folder;
    try (Stream<Path> files = Files.walk(fixtures)) {
      for (Path file : files.toList()) {
        Path copy = Files.copy(file, folder.resolve(fixtures.relativize(file)));
        Files.setLastModifiedTime(copy, WRITTEN);
      }
    }
    // Hadoop caches a file system by its URI, so the job finds this one.
    Configuration hadoop = new Configuration(Session.storage().configuration());
    hadoop.set("fs.viewfs.mounttable.released.link./input", input().toUri().toString());
    hadoop.set(
        "fs.viewfs.mounttable.released.link./tours", folder.resolve("tours").toUri().toString());
    mount = FileSystem.get(URI.create(INPUT), hadoop);
  }

  Path input() {
    return folder.resolve("input");
  }

  Path finished() {
    return folder.resolve("finished");
  }

  Path interrupted() {
    return folder.resolve("interrupted");
  }

  /** The command with which version 0.1.0 wrote {@link #finished}. */
  static Session.Ending solvePlain(Path output, String... more) {
    Stream<Object> words = Stream.of("solve", INPUT + "/plain", output, "--keep=floor", "--path");
    return Session.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** The command with which version 0.1.0 wrote {@link #interrupted}. */
  static Session.Ending solveAll(Path output, String... more) {
    Stream<Object> words = Stream.of("solve", INPUT, output, "--solvers=auto");
    return Session.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Override
  public void close() throws IOException {
    mount.close();
  }
}
