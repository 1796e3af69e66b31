package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.storage.Folders;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * What a file, folder or glob names. As in Spark, names that begin with a dot or an underscore are
 * passed over, unless they are given in full. So are the files that a streaming sink has not
 * committed.
 *
 * @param roots the files and folders that the path names or matches
 * @param files all files in and below those, in a fixed order
 * @param prjTexts what the .prj file beside a file says, for those that have one
 */
public record Listing(
    Path path, List<Path> roots, List<InputFile> files, Map<InputFile, String> prjTexts) {
  public static Listing of(Storage storage, String input) throws IOException {
    return of(storage, input, false);
  }

  /** The same, where a folder may be without files. It must exist all the same. */
  static Listing of(Storage storage, String input, boolean mayBeEmpty) throws IOException {
    Path path = storage.resolve(input);
    Folders folders = new Folders(storage);
    Walk walk = new Walk(folders);
    // A name such as "nets [old].parquet" is taken literally if it exists.
    FileStatus named = storage.find(path);
    List<FileStatus> roots = named == null ? walk.matches(path) : List.of(named);
    if (roots.isEmpty()) {
      throw new Refusal("The input " + PathNames.display(path) + " does not exist.");
    }
    List<Path> rootPaths = roots.stream().map(FileStatus::getPath).toList();
    List<FileStatus> found = walk.files(roots);
    Tables tables = new Tables(storage, folders, rootPaths);
    Set<InputFile> files = new LinkedHashSet<>();
    for (FileStatus file : found) {
      if (tables.isCurrent(file.getPath())) {
        files.add(InputFile.of(file));
      }
    }
    if (files.isEmpty() && !mayBeEmpty) {
      String which = found.isEmpty() ? "" : " that its stream has committed";
      throw new Refusal("The input " + PathNames.display(path) + " holds no files" + which + ".");
    }
    Map<InputFile, String> prjTexts = new HashMap<>();
    for (InputFile file : files) {
      Path prj = walk.prjOf(file.path());
      if (prj != null) {
        prjTexts.put(file, new String(storage.read(prj), UTF_8));
      }
    }
    return new Listing(path, rootPaths, List.copyOf(files), prjTexts);
  }

  /** The {@linkplain InputFile#stem stems} of the files that a path names. */
  public static Set<String> stemsOf(Storage storage, String input) throws IOException {
    return of(storage, input, true).files().stream()
        .map(InputFile::stem)
        .collect(Collectors.toSet());
  }

  public long bytes() {
    return files.stream().mapToLong(InputFile::length).sum();
  }

  /** Changes when a file is added, removed or renamed, or gets another size, or ETag or time. */
  public String fingerprint() {
    return fingerprint(InputFile::version);
  }

  /**
   * The one that versions up to 0.2.0 wrote, which went by the time even where there is an ETag.
   */
  String fingerprintByTime() {
    return fingerprint(InputFile::modified);
  }

  private String fingerprint(Function<InputFile, Object> version) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (InputFile file : files) {
        digest.update(
            (file.uri() + " " + file.length() + " " + version.apply(file)).getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
