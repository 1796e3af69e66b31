package org.orthotour.job.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The spellings of a {@linkplain Storage#resolve resolved} path: for people, and for comparing. */
public final class PathNames {
  /** Schemes that reach the same files as another. */
  private static final Map<String, String> ALIASES =
      Map.of("s3", "s3a", "s3n", "s3a", "abfs", "abfss", "wasb", "wasbs");

  private PathNames() {}

  /** A resolved path as a person would write it. */
  public static String display(Path path) {
    return isLocal(path) ? path.toUri().getPath() : path.toString();
  }

  /** A resolved path in one spelling: with no symbolic link, and no port that may be left out. */
  public static Path canonical(Storage storage, Path path) throws IOException {
    if (isLocal(path)) {
      return withoutLinks(path);
    }
    URI uri = path.toUri();
    String scheme = scheme(path);
    FileSystem files = storage.fileSystem(path);
    // A name node has several names. Elsewhere one service may hold many containers and accounts.
    String service = scheme.equals("hdfs") ? files.getCanonicalServiceName() : null;
    String authority = service == null ? files.getUri().getAuthority() : service;
    return new Path(
        scheme, authority == null ? null : authority.toLowerCase(Locale.ROOT), uri.getPath());
  }

  /** Whether a path, which need not be resolved, is on the same kind of store as another. */
  public static boolean sharesStore(Path path, Path resolved) {
    return scheme(path).equals(scheme(resolved));
  }

  private static String scheme(Path path) {
    String scheme = requireNonNullElse(path.toUri().getScheme(), "file").toLowerCase(Locale.ROOT);
    return ALIASES.getOrDefault(scheme, scheme);
  }

  public static Path withoutLinks(Path path) throws IOException {
    return isLocal(path)
        ? new Path("file", null, localPath(path).toFile().getCanonicalPath())
        : path;
  }

  /** Whether it is on the disk of this machine. */
  public static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  static java.nio.file.Path localPath(Path path) {
    return java.nio.file.Path.of(path.toUri().getPath());
  }
}
