package org.orthotour.job.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.Folders;
import org.orthotour.job.storage.PathNames;

/**
 * Finds what a glob matches and what folders hold. Hadoop's own glob would not share its listings,
 * from which {@link Tables} learns without a further request what else is in each folder.
 */
final class Walk {
  /** What QGIS and GDAL write beside a CSV file, and uploads that are under way. */
  private static final Pattern NO_DATA =
      Pattern.compile("(?i)\\.(csvt|prj|qmd|cpg|_COPYING_|crdownload|filepart)$");

  private static final Pattern SPECIAL = Pattern.compile("[*?\\[{\\\\]");

  private static final Pattern PRJ = Pattern.compile("(?i)\\.prj$");
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.\\w+(\\.(gz|bz2|xz|zst))??$");

  private final Folders folders;

  /** The .prj files that were met, by their paths without the extension. */
  private final Map<String, Path> prjFiles = new HashMap<>();

  Walk(Folders folders) {
    this.folders = folders;
  }

  static boolean isHidden(Path path) {
    String name = path.getName();
    return name.startsWith(".")
        || (name.startsWith("_") && !name.contains("="))
        || NO_DATA.matcher(name).find();
  }

  /** The matches of a glob in the order of their paths, or none if the path is no glob. */
  List<FileStatus> matches(Path glob) throws IOException {
    Path top = glob;
    while (!top.isRoot()) {
      top = top.getParent();
    }
    TreeSet<FileStatus> matches = new TreeSet<>(Folders.ORDER);
    for (String pattern : alternatives(glob)) {
      matches.addAll(matches(glob, top, List.of(pattern.substring(1).split("/+"))));
    }
    return List.copyOf(matches);
  }

  /** The files in and below some files and folders: depth first, in the order of their names. */
  List<FileStatus> files(List<FileStatus> roots) throws IOException {
    for (List<FileStatus> level = roots; !level.isEmpty(); ) {
      level =
          entries(foldersOf(level), true).stream()
              .filter(entry -> !isHidden(entry.getPath()))
              .toList();
    }
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus root : roots) {
      collect(root, files);
    }
    return files;
  }

  /** The file beside this one that declares its CRS, if the walk has met one. */
  @Nullable Path prjOf(Path file) {
    return prjFiles.isEmpty() ? null : prjFiles.get(stem(file));
  }

  private List<FileStatus> matches(Path glob, Path top, List<String> names) throws IOException {
    Path fixed = top;
    int depth = 0;
    for (; depth < names.size() - 1 && !SPECIAL.matcher(names.get(depth)).find(); depth++) {
      fixed = new Path(fixed, new Path(null, null, "./" + names.get(depth)));
    }
    List<Path> parents = List.of(fixed);
    List<FileStatus> matches = List.of();
    for (String name : names.subList(depth, names.size())) {
      GlobPattern pattern = pattern(glob, name);
      matches =
          entries(parents, false).stream()
              .filter(entry -> pattern.matches(entry.getPath().getName()))
              .filter(entry -> !pattern.hasWildcard() || !isHidden(entry.getPath()))
              .toList();
      parents = foldersOf(matches);
    }
    return matches;
  }

  private List<FileStatus> entries(List<Path> parents, boolean deep) throws IOException {
    folders.listAll(parents, deep);
    List<FileStatus> entries = new ArrayList<>();
    for (Path parent : parents) {
      // A file is listed as its own entry.
      folders.entries(parent).stream()
          .filter(entry -> !entry.getPath().equals(parent))
          .forEach(entries::add);
    }
    for (FileStatus entry : entries) {
      if (entry.isFile() && PRJ.matcher(entry.getPath().getName()).find()) {
        prjFiles.put(stem(entry.getPath()), entry.getPath());
      }
    }
    return entries;
  }

  private void collect(FileStatus status, List<FileStatus> files) throws IOException {
    if (!status.isDirectory()) {
      files.add(status);
      return;
    }
    for (FileStatus entry : folders.entries(status.getPath())) {
      if (!isHidden(entry.getPath())) {
        collect(entry, files);
      }
    }
  }

  private static String stem(Path file) {
    return EXTENSION.matcher(file.toString()).replaceFirst("");
  }

  private static List<Path> foldersOf(List<FileStatus> entries) {
    return entries.stream().filter(FileStatus::isDirectory).map(FileStatus::getPath).toList();
  }

  /** Braces with a slash in them are spelled out, so that each name can be matched alone. */
  private static List<String> alternatives(Path glob) {
    String pattern = glob.toUri().getPath();
    try {
      return SPECIAL.matcher(pattern).find() ? GlobExpander.expand(pattern) : List.of();
    } catch (IOException e) {
      throw unusable(glob, e);
    }
  }

  private static GlobPattern pattern(Path glob, String name) {
    try {
      return new GlobPattern(name);
    } catch (RuntimeException malformed) {
      throw unusable(glob, malformed);
    }
  }

  private static Refusal unusable(Path glob, Exception e) {
    return new Refusal(
        "The input " + PathNames.display(glob) + " is unusable: " + e.getMessage(), e);
  }
}
