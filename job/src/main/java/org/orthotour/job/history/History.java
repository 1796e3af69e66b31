package org.orthotour.job.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** Finished runs in the order of their ends. It reads only their summaries. */
public final class History {
  /** A run, and the folder that holds it. */
  record Entry(String folder, PastRun run) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();

  private History() {}

  /**
   * The runs in some folders, or in those that globs match.
   *
   * @throws Refusal if a folder does not exist, or none holds a finished run
   */
  public static History of(Storage storage, List<String> outputs) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    for (String output : outputs) {
      folders.addAll(foldersOf(storage, storage.resolve(output)));
    }
    History history = new History();
    for (Path folder : folders) {
      history.add(storage, folder);
    }
    if (history.entries.isEmpty()) {
      throw new Refusal("No OUTPUT holds a finished run of 'solve' or 'score'.");
    }
    history.entries.sort(Comparator.comparing(entry -> entry.run().execution().finished()));
    return history;
  }

  public int runs() {
    return entries.size();
  }

  /** What the reader should know before trusting a trend. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    unfinished.forEach(folder -> warnings.add(folder + " holds no finished run, and is left out."));
    if (entries.stream().map(entry -> entry.run().settings().rules().toString()).distinct().count()
        > 1) {
      warnings.add(
          "The runs have different rules, so their gaps and times are of different problems.");
    }
    return warnings;
  }

  /** The page of its trends. */
  public byte[] page() {
    return HistoryPage.render(entries, warnings());
  }

  private void add(Storage storage, Path folder) throws IOException {
    String program = Summary.programIn(storage, folder) + "";
    boolean known =
        program.equals(Contents.SOLVED.program()) || program.equals(Contents.SCORED.program());
    if (known && storage.exists(new Path(folder, OutputFiles.SUCCESS))) {
      byte[] summary = storage.read(new Path(folder, OutputFiles.SUMMARY));
      entries.add(new Entry(PathNames.display(folder), Json.parse(summary, PastRun.class)));
    } else {
      unfinished.add(PathNames.display(folder));
    }
  }

  private static List<Path> foldersOf(Storage storage, Path path) throws IOException {
    if (storage.exists(path)) {
      return List.of(path);
    }
    FileStatus[] matches = storage.fileSystem(path).globStatus(path);
    if (matches == null || matches.length == 0) {
      throw new Refusal("The output " + PathNames.display(path) + " does not exist.");
    }
    return Arrays.stream(matches).filter(FileStatus::isDirectory).map(FileStatus::getPath).toList();
  }
}
