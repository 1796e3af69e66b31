package org.orthotour.job.source;

import java.io.IOException;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/** Keeps a run from replacing its own input, and from reading its own output. */
final class Separation {
  private Separation() {}

  static void require(Storage storage, Listing input, Path output) throws IOException {
    Path real = PathNames.canonical(storage, output);
    boolean inside = !storage.exists(input.path()) && matchesAbove(input.path(), output);
    for (Path root : input.roots()) {
      inside |= holds(PathNames.canonical(storage, root), real);
    }
    if (inside) {
      throw refusal(output, "lies inside the input " + PathNames.display(input.path()));
    }
    requireNoneIn(storage, input.files().stream().map(InputFile::path).toList(), output);
  }

  /**
   * For a query: neither may hold the other, as what lies in a table's folder counts as its rows.
   */
  static void requireApartFromTables(Storage storage, List<Path> folders, Path output)
      throws IOException {
    Path real = PathNames.canonical(storage, output);
    for (Path folder : folders) {
      if (holds(PathNames.canonical(storage, folder), real)) {
        throw refusal(output, "lies inside the table at " + PathNames.display(folder));
      }
    }
    requireNoneIn(storage, folders, output);
  }

  static void requireNoneIn(Storage storage, List<Path> files, Path output) throws IOException {
    Path real = PathNames.canonical(storage, output);
    for (Path file : files) {
      if (holds(real, PathNames.canonical(storage, file)) || holds(output, file)) {
        throw refusal(output, "holds the input " + PathNames.display(file));
      }
    }
  }

  private static boolean holds(Path folder, Path path) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (above.equals(folder)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a glob will match the output, or a folder above it, once that exists. */
  private static boolean matchesAbove(Path glob, Path output) {
    Path above = output;
    while (above.depth() > glob.depth()) {
      above = above.getParent();
    }
    try {
      return above.depth() == glob.depth()
          && new GlobPattern(glob.toString()).matches(above.toString());
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  private static Refusal refusal(Path output, String problem) {
    return new Refusal(
        "The output " + PathNames.display(output) + " " + problem + ". Keep them apart.");
  }
}
