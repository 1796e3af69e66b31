package org.orthotour.job.source;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.Folders;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.storage.StoreFailure;

/**
 * Looks for a log above each file. Beside the current files of a table lie those whose rows were
 * replaced, deleted or never committed, and only its log tells them apart.
 */
final class Tables {
  /** The names that table formats give their data files. */
  private static final Pattern DATA = Pattern.compile("(?i)\\.(parquet|orc|avro)$");

  /** A kind of table: the folder of its log, a name in that, and the INPUT that reads it. */
  private enum Kind {
    DELTA("a Delta", "_delta_log", ".*", "'sql:SELECT * FROM delta.`%s`'"),
    HUDI("a Hudi", ".hoodie", ".*", "table:DATABASE.%2$s"),
    ICEBERG(
        "an Iceberg",
        "metadata",
        "(v\\d+|\\d+-.*)\\.(gz\\.)?metadata\\.json(\\.gz)?",
        "table:CATALOG.DATABASE.%2$s");

    private final String title;
    private final String log;
    private final Pattern entry;
    private final String input;

    Kind(String title, String log, String entry, String input) {
      this.title = title;
      this.log = log;
      this.entry = Pattern.compile(entry);
      this.input = input;
    }
  }

  private final Storage storage;
  private final Folders folders;
  private final Set<Path> roots;
  private final Map<Path, Optional<Kind>> kinds = new HashMap<>();
  private final Map<Path, Optional<SinkLog>> sinks = new HashMap<>();
  private final Map<Path, Boolean> emptyLogs = new HashMap<>();

  /** For the files in and below some roots. */
  Tables(Storage storage, Folders folders, List<Path> roots) {
    this.storage = storage;
    this.folders = folders;
    this.roots = Set.copyOf(roots);
  }

  /**
   * Whether a file's rows exist: not if a streaming sink wrote it, and has not committed it.
   *
   * @throws Refusal if it belongs to a table that only Spark SQL can read
   */
  boolean isCurrent(Path file) throws IOException {
    Path target = PathNames.withoutLinks(file);
    return isCurrentAt(file) && (target.equals(file) || isCurrentAt(target));
  }

  private boolean isCurrentAt(Path file) throws IOException {
    boolean aboveInput = false;
    // What lies in a hidden folder is no part of the table around that.
    for (Path at = file;
        !at.isRoot() && (at.equals(file) || !Walk.isHidden(at));
        at = at.getParent()) {
      aboveInput |= roots.contains(at);
      Path folder = at.getParent();
      Optional<SinkLog> sink = sinkAt(folder);
      if (sink.isPresent() ? !sink.get().lists(file) : awaitsFirstCommit(folder, file)) {
        return false;
      }
      if (!aboveInput || DATA.matcher(file.getName()).find()) {
        kindAt(folder).ifPresent(kind -> refuse(kind, folder));
      }
    }
    return true;
  }

  private Optional<SinkLog> sinkAt(Path folder) throws IOException {
    Optional<SinkLog> sink = sinks.get(folder);
    if (sink == null) {
      List<FileStatus> log = entries(folder, SinkLog.FOLDER);
      // Before its first commit, a sink has an empty log.
      boolean none = log.isEmpty() && !isListedIn(folder, SinkLog.FOLDER);
      sink = none ? Optional.empty() : Optional.of(new SinkLog(storage, folder, log));
      sinks.put(folder, sink);
    }
    return sink;
  }

  /**
   * Whether a folder has an empty log that no listing has shown: a flat one leaves out empty
   * folders, and the folders above the input are not listed. That takes a request, which is spared
   * for files that Spark did not name, and for partitions.
   */
  private boolean awaitsFirstCommit(Path folder, Path file) throws IOException {
    boolean partition = folder.getName().contains("=") && !roots.equals(Set.of(folder));
    if (partition || !file.getName().startsWith("part-") || folders.showsEmptyFolders(folder)) {
      return false;
    }
    Boolean found = emptyLogs.get(folder);
    if (found == null) {
      try {
        found = storage.isFolder(new Path(folder, SinkLog.FOLDER));
      } catch (StoreFailure e) {
        if (!e.isDenial()) {
          throw e;
        }
        found = false;
      }
      emptyLogs.put(folder, found);
    }
    return found;
  }

  private Optional<Kind> kindAt(Path folder) throws IOException {
    if (!kinds.containsKey(folder)) {
      kinds.put(folder, Optional.empty());
      for (Kind kind : Kind.values()) {
        if (entries(folder, kind.log).stream()
            .anyMatch(entry -> kind.entry.matcher(entry.getPath().getName()).matches())) {
          kinds.put(folder, Optional.of(kind));
        }
      }
    }
    return kinds.getOrDefault(folder, Optional.empty());
  }

  /**
   * A folder above the input may be huge, so it is not listed, and the user may not see into it.
   */
  private List<FileStatus> entries(Path folder, String name) throws IOException {
    boolean listed = folders.isListed(folder);
    if (listed && !isListedIn(folder, name)) {
      return List.of();
    }
    try {
      return folders.entries(new Path(folder, name));
    } catch (StoreFailure e) {
      if (listed || !e.isDenial()) {
        throw e;
      }
      return List.of();
    }
  }

  private boolean isListedIn(Path folder, String name) throws IOException {
    return folders.isListed(folder)
        && folders.entries(folder).stream()
            .anyMatch(entry -> entry.getPath().getName().equals(name));
  }

  private static void refuse(Kind kind, Path table) {
    String shown = PathNames.display(table);
    throw new Refusal(
        "%s is %s table, whose files may hold deleted rows. Read it through Spark SQL, with the INPUT %s"
            .formatted(shown, kind.title, kind.input.formatted(shown, table.getName())));
  }
}
