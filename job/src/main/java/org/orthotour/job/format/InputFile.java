package org.orthotour.job.format;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.fs.EtagSource;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * A file of the input, as it was when it was listed.
 *
 * @param etag the store's name for this version of its content, where there is one
 */
public record InputFile(String uri, long length, long modified, @Nullable String etag)
    implements Serializable {
  public static InputFile of(FileStatus status) {
    String etag = status instanceof EtagSource tagged ? tagged.getEtag() : null;
    return new InputFile(
        status.getPath().toUri().toString(),
        status.getLen(),
        status.getModificationTime(),
        etag == null || etag.isEmpty() ? null : etag);
  }

  public Path path() {
    return new Path(URI.create(uri));
  }

  /** Its name without the extension, and without that of its compression. */
  public String stem() {
    return path().getName().replaceFirst("(?i)(?<=.)\\.\\w+(\\.(gz|bz2|xz|zst))?$", "");
  }

  /** The storage through which a {@link Format} should open this file, as often as it likes. */
  public Storage in(Storage storage) throws IOException {
    return storage.holding(path(), length, etag);
  }

  /** What tells this content from another of its size: the ETag, or else the time of change. */
  public String version() {
    return etag == null ? Long.toString(modified) : etag.replace("\"", "");
  }

  /** Whether a later look at the file finds the same version. */
  public boolean isSameAs(InputFile later) {
    if (etag == null || later.etag == null) {
      return length == later.length && modified == later.modified;
    }
    // Some stores quote an ETag in a header, but not in a listing.
    return length == later.length && version().equals(later.version());
  }

  @Override
  public String toString() {
    return PathNames.display(path());
  }
}
