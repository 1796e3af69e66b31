package org.orthotour.job.commit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.storage.Storage;

/**
 * Puts a complete new output in the place of the old one.
 *
 * <p>The intent is written down first, and each step can be repeated, so whoever takes the folder
 * next finishes what a killed driver began. At every moment one of the two outputs is whole, and
 * {@code _SUCCESS} is present only beside a whole one. No step needs an atomic rename of a folder.
 */
final class Publication {
  /** The intent, while the old output is being removed. */
  private static final String CLEARING = "clearing.json";

  /** The same, once all that is in the output's place is new. */
  private static final String FILLING = "filling.json";

  /**
   * What to do.
   *
   * @param staged the folder of the new entries, within the work folder
   * @param obsolete the old output's entries
   * @param signature the text of {@code _SUCCESS}; version 0.1.0 had none
   * @param fresh the new entries; null, like the manifest, before version 0.3.0
   */
  private record Intent(
      String staged,
      List<String> obsolete,
      @Nullable String signature,
      @Nullable List<String> fresh,
      @Nullable Manifest manifest) {}

  private final Storage storage;
  private final Path output;
  private final Path work;

  Publication(Storage storage, Path output, Path work) {
    this.storage = storage;
    this.output = output;
    this.work = work;
  }

  void begin(String staged, List<String> obsolete, String signature, Manifest manifest)
      throws IOException {
    List<String> fresh = storage.names(new Path(work, staged));
    storage.replace(
        new Path(work, CLEARING),
        Json.bytes(new Intent(staged, obsolete, signature, fresh, manifest)));
  }

  boolean isUnderWay() throws IOException {
    return storage.exists(new Path(work, CLEARING)) || storage.exists(new Path(work, FILLING));
  }

  /**
   * Carries out the intent if there is one, and tells whether there was.
   *
   * @throws Manifest.Mismatch if rows have been lost. The run is then unfinished again
   */
  boolean complete() throws IOException {
    Path clearing = new Path(work, CLEARING);
    Path filling = new Path(work, FILLING);
    if (!storage.exists(filling)) {
      if (!storage.exists(clearing)) {
        return false;
      }
      byte[] json = storage.read(clearing);
      Intent intent = Json.parse(json, Intent.class);
      requireWhole(intent, new Path(work, intent.staged()), clearing);
      storage.delete(new Path(output, OutputFiles.SUCCESS));
      for (String name : intent.obsolete()) {
        storage.delete(new Path(output, name));
      }
      storage.replace(filling, json);
    }
    storage.delete(clearing);
    Intent intent = Json.parse(storage.read(filling), Intent.class);
    moveEntries(new Path(work, intent.staged()), output, name -> true);
    requireWhole(intent, output, filling);
    storage.write(
        new Path(output, OutputFiles.SUCCESS),
        requireNonNullElse(intent.signature(), "").getBytes(UTF_8));
    // Without its staged files, the plan must not be resumed.
    storage.delete(new Path(work, OutputFolder.PLAN));
    storage.delete(filling);
    return true;
  }

  /** If rows are missing from the folder, this takes back what was moved, and drops the intent. */
  private void requireWhole(Intent intent, Path folder, Path intentFile) throws IOException {
    if (intent.manifest() == null || intent.fresh() == null) {
      return;
    }
    try {
      intent.manifest().enforce(storage, folder);
    } catch (Manifest.Mismatch e) {
      if (folder.equals(output)) {
        moveEntries(output, new Path(work, intent.staged()), intent.fresh()::contains);
      }
      storage.delete(intentFile);
      throw e;
    }
  }

  /** An entry that is in both places is what an object store leaves of an interrupted rename. */
  private void moveEntries(Path from, Path to, Predicate<String> wanted) throws IOException {
    for (FileStatus entry : storage.list(from)) {
      Path target = new Path(to, entry.getPath().getName());
      if (!wanted.test(target.getName())) {
        continue;
      }
      if (!storage.exists(target)) {
        storage.move(entry.getPath(), target);
      } else if (entry.isDirectory()) {
        moveEntries(entry.getPath(), target, name -> true);
      }
    }
  }
}
