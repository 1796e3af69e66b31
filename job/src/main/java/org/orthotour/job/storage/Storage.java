package org.orthotour.job.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;

/** Hadoop's file systems, with failures as exceptions. It can be sent to tasks. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Local files as other programs write them: no .crc beside each, and no process to chmod it. */
  private static final class PlainFiles extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }

  private final HashMap<String, String> settings = new HashMap<>();
  private transient @Nullable Configuration configuration;
  private transient @Nullable FileSystem local;

  public Storage(Configuration configuration) {
    this.configuration = configuration;
    configuration.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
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
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("'" + text + "' is no usable path: " + e.getMessage(), e);
    }
  }

  /** A resolved path as a person would write it. */
  public static String display(Path path) {
    return isLocal(path) ? path.toUri().getPath() : path.toString();
  }

  /** A resolved path in one spelling: with no symbolic link, and no port that may be left out. */
  public Path canonical(Path path) throws IOException {
    if (isLocal(path)) {
      return new Path("file", null, localPath(path).toFile().getCanonicalPath());
    }
    String service = fileSystem(path).getCanonicalServiceName();
    URI uri = path.toUri();
    return new Path(uri.getScheme(), service == null ? uri.getAuthority() : service, uri.getPath());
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
    return fileSystem(path).exists(path);
  }

  /** A folder's entries in the order of their names; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(fileSystem(folder).listStatus(folder)).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** The names of {@link #list}. */
  public List<String> names(Path folder) throws IOException {
    return list(folder).stream().map(entry -> entry.getPath().getName()).toList();
  }

  public FSDataInputStream open(Path file) throws IOException {
    return fileSystem(file).open(file);
  }

  /** Creates or empties a file, and creates its folders. */
  public FSDataOutputStream create(Path file) throws IOException {
    return fileSystem(file).create(file, true, 1 << 16);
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
    try (FSDataInputStream in = open(file)) {
      return in.readAllBytes();
    }
  }

  public void write(Path file, byte[] bytes) throws IOException {
    try (FSDataOutputStream out = create(file)) {
      out.write(bytes);
      closeDurably(out, file);
    }
  }

  /** Writes a file that appears whole or not at all, unless it exists. Tells whether it did. */
  public boolean writeOnce(Path file, byte[] bytes) throws IOException {
    Path draft = draftOf(file, bytes);
    try {
      return isLocal(file) ? linkOnce(draft, file) : moveUnlessThere(draft, file);
    } finally {
      delete(draft);
    }
  }

  /** Writes a file anew, so that no reader sees a part of it. */
  public void replace(Path file, byte[] bytes) throws IOException {
    Path draft = draftOf(file, bytes);
    if (!isLocal(file)) {
      delete(file);
    }
    move(draft, file);
  }

  /** Renames a file or folder to a name that is free, and creates the folder for it. */
  public void move(Path from, Path to) throws IOException {
    FileSystem files = fileSystem(to);
    files.mkdirs(to.getParent());
    if (isLocal(to)) {
      Files.move(localPath(from), localPath(to), StandardCopyOption.ATOMIC_MOVE);
    } else if (!files.rename(from, to)) {
      throw new IOException("Could not rename " + from + " to " + to + ".");
    }
  }

  /** Deletes a file, or a folder with all it holds, if it exists. */
  public void delete(Path path) throws IOException {
    if (!fileSystem(path).delete(path, true) && exists(path)) {
      throw new IOException("Could not delete " + display(path) + ".");
    }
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

  private static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  private static java.nio.file.Path localPath(Path path) {
    return java.nio.file.Path.of(path.toUri().getPath());
  }
}
