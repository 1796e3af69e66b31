package org.orthotour.job.storage;

import static org.orthotour.job.storage.PathNames.isLocal;
import static org.orthotour.job.storage.PathNames.localPath;
import static org.orthotour.job.storage.StoreCall.patiently;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.functional.FutureIO;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;

/**
 * Hadoop's file systems, with failures as exceptions. It can be sent to tasks. Whatever only reads
 * is asked {@linkplain StoreCall#patiently patiently}; to repeat a change is the connector's part.
 */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Local files as other programs write them: no .crc beside each, and no process to chmod it. */
  private static final class PlainFiles extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }

  /** Up to this size, one request for all of a file takes less time than several for parts. */
  private static final long SMALL_BYTES = 8 << 20;

  private record Held(Path file, StoreCall<FSDataInputStream> opening) {}

  private final HashMap<String, String> settings;
  private transient @Nullable Configuration configuration;
  private transient @Nullable FileSystem local;
  private transient @Nullable Held held;

  public Storage(Configuration configuration) {
    settings = new HashMap<>();
    this.configuration = configuration;
    configuration.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
  }

  private Storage(Storage other, Held held) {
    settings = other.settings;
    configuration = other.configuration();
    local = other.local;
    this.held = held;
  }

  public synchronized Configuration configuration() {
    if (configuration == null) {
      configuration = new Configuration(false);
      settings.forEach(configuration::set);
    }
    return configuration;
  }

  /** A path as the user gave it, made absolute and with its scheme. */
  public Path resolve(String text) {
    try {
      Path path = new Path(text);
      return path.getFileSystem(configuration()).makeQualified(path);
    } catch (IOException | RuntimeException e) {
      if (isMisnamed(e)) {
        throw new Refusal("'" + text + "' is no usable path: " + e.getMessage(), e);
      }
      throw new UncheckedIOException(
          new IOException(text + " cannot be reached: " + e.getMessage(), e));
    }
  }

  public synchronized FileSystem fileSystem(Path path) throws IOException {
    if (!isLocal(path)) {
      return path.getFileSystem(configuration());
    }
    if (local == null) {
      local = new PlainFiles();
      local.initialize(URI.create("file:///"), configuration());
    }
    return local;
  }

  public boolean exists(Path path) throws IOException {
    return find(path) != null;
  }

  public boolean isFile(Path path) throws IOException {
    FileStatus found = find(path);
    return found != null && !found.isDirectory();
  }

  public boolean isFolder(Path path) throws IOException {
    FileStatus found = find(path);
    return found != null && found.isDirectory();
  }

  /** The status of a file or folder, if it exists. */
  public @Nullable FileStatus find(Path path) throws IOException {
    try {
      return status(path);
    } catch (StoreFailure e) {
      if (e.isAbsence()) {
        return null;
      }
      throw e;
    }
  }

  public FileStatus status(Path path) throws StoreFailure {
    return patiently(() -> fileSystem(path).getFileStatus(path));
  }

  /** A folder's entries in the order of their names; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Stream.of(patiently(() -> fileSystem(folder).listStatus(folder))).sorted().toList();
    } catch (StoreFailure e) {
      if (e.isAbsence()) {
        return List.of();
      }
      throw e;
    }
  }

  /** The names of {@link #list}. */
  public List<String> names(Path folder) throws IOException {
    return list(folder).stream().map(entry -> entry.getPath().getName()).toList();
  }

  /**
   * A stream that goes on where its connection broke. What still fails is a {@link StoreFailure}.
   */
  public FSDataInputStream open(Path file) throws IOException {
    if (held != null && held.file().equals(file)) {
      return held.opening().send();
    }
    FileStatus status = status(file);
    return new FSDataInputStream(
        new PatientStream(() -> openAs(file, status, false), status.getLen()));
  }

  /**
   * This storage, prepared to open one listed file again and again, without asking for its status.
   * A small remote file is fetched once.
   */
  public Storage holding(Path file, long length, @Nullable String etag) throws IOException {
    boolean small = length <= SMALL_BYTES && !isLocal(file);
    StoreCall<FSDataInputStream> opening = () -> openListed(file, length, etag, small);
    return new Storage(
        this,
        new Held(
            file,
            small
                ? new PatientStream(opening, length).fetch()
                : () -> new FSDataInputStream(new PatientStream(opening, length))));
  }

  /** Creates or empties a file, and creates its folders. */
  public FSDataOutputStream create(Path file) throws IOException {
    return writesWhole(file)
        ? ObjectStores.create(fileSystem(file), file)
        : fileSystem(file).create(file, true, 1 << 16);
  }

  /** Closes a file so that it outlasts the machine. Other file systems see to that themselves. */
  public static void closeDurably(FSDataOutputStream out, Path file) throws IOException {
    try (out) {
      if (isLocal(file)) {
        out.hsync();
      }
    }
  }

  public byte[] read(Path file) throws IOException {
    return patiently(
        () -> {
          try (FSDataInputStream in = fileSystem(file).open(file)) {
            return in.readAllBytes();
          }
        });
  }

  public void write(Path file, byte[] bytes) throws IOException {
    try (FSDataOutputStream out = create(file)) {
      out.write(bytes);
      closeDurably(out, file);
    }
  }

  /** Writes a file that appears whole or not at all, unless it exists. Tells whether it did. */
  public boolean writeOnce(Path file, byte[] bytes) throws IOException {
    if (writesWhole(file)) {
      return putOnce(file, bytes);
    }
    Path draft = draftOf(file, bytes);
    try {
      return isLocal(file) ? linkOnce(draft, file) : moveUnlessThere(draft, file);
    } finally {
      delete(draft);
    }
  }

  /** Writes a file anew, so that no reader sees a part of it. */
  public void replace(Path file, byte[] bytes) throws IOException {
    if (writesWhole(file)) {
      write(file, bytes);
      return;
    }
    Path draft = draftOf(file, bytes);
    if (isLocal(file)) {
      move(draft, file);
      return;
    }
    delete(file);
    if (!moveUnlessThere(draft, file)) {
      delete(draft); // Another writer has replaced it meanwhile.
    }
  }

  /** Renames a file or folder to a name that is free, and creates the folder for it. */
  public void move(Path from, Path to) throws IOException {
    FileSystem files = fileSystem(to);
    if (!writesWhole(to)) {
      files.mkdirs(to.getParent());
    }
    if (isLocal(to)) {
      Files.move(localPath(from), localPath(to), StandardCopyOption.ATOMIC_MOVE);
    } else if (!files.rename(from, to)) {
      throw new IOException("Could not rename " + from + " to " + to + ".");
    }
  }

  /** Deletes a file, or a folder with all it holds, if it exists. */
  public void delete(Path path) throws IOException {
    if (!fileSystem(path).delete(path, true) && exists(path)) {
      throw new IOException("Could not delete " + PathNames.display(path) + ".");
    }
  }

  private FSDataInputStream openListed(Path file, long length, @Nullable String etag, boolean whole)
      throws IOException {
    FileSystem files = fileSystem(file);
    FileStatus status = etag == null ? null : ObjectStores.statusOf(files, file, length, etag);
    return status == null ? files.open(file) : openAs(file, status, whole);
  }

  private FSDataInputStream openAs(Path file, FileStatus status, boolean whole) throws IOException {
    var opening = fileSystem(file).openFile(file).withFileStatus(status);
    return FutureIO.awaitFuture(
        (whole ? opening.opt("fs.option.openfile.read.policy", "whole-file") : opening).build());
  }

  private boolean writesWhole(Path file) throws IOException {
    return !isLocal(file) && ObjectStores.writesWhole(fileSystem(file), file);
  }

  /** Atomic where the store has a conditional write. Elsewhere a rename would be no more so. */
  private boolean putOnce(Path file, byte[] bytes) throws IOException {
    FileSystem files = fileSystem(file);
    if (!ObjectStores.writesConditionally(files, file)) {
      boolean absent = !exists(file);
      if (absent) {
        write(file, bytes);
      }
      return absent;
    }
    try (FSDataOutputStream out = ObjectStores.createIfAbsent(files, file)) {
      out.write(bytes);
    } catch (IOException e) {
      if (exists(file)) {
        return false;
      }
      throw e;
    }
    return true;
  }

  /** Whether a name is that of a file which was about to replace another when its writer died. */
  public static boolean isDraft(String name) {
    return name.matches("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  }

  private Path draftOf(Path file, byte[] bytes) throws IOException {
    Path draft = new Path(file.getParent(), "." + UUID.randomUUID());
    write(draft, bytes);
    return draft;
  }

  /** A local rename would replace its target; a link does not. */
  private boolean linkOnce(Path from, Path to) throws IOException {
    try {
      Files.createLink(localPath(to), localPath(from));
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
      return !exists(to) && moveUnlessThere(from, to);
    }
  }

  /** Moves a file unless someone else has put one there, and tells whether it did. */
  public boolean moveUnlessThere(Path from, Path to) throws IOException {
    try {
      move(from, to);
      return true;
    } catch (IOException e) {
      if (exists(to)) {
        return false;
      }
      throw e;
    }
  }

  /** Whether no file system has such a name, rather than that it did not answer. */
  private static boolean isMisnamed(Exception e) {
    return e instanceof UnsupportedFileSystemException
        || e.getCause() instanceof ClassNotFoundException
        || (e instanceof IllegalArgumentException && !(e.getCause() instanceof IOException))
        || (e.getClass() == IOException.class
            && String.valueOf(e.getMessage()).startsWith("Incomplete HDFS URI"));
  }
}
