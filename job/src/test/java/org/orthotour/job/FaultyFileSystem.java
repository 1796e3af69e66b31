package org.orthotour.job;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Local files under {@code faulty://}, which behave as an object store's do: a folder is renamed
 * and deleted file by file. It can fail from a chosen change on, or have its own process killed
 * before the first change that matches the system property {@code faulty.kill}. If {@code
 * faulty.once} names a file, only the process that deletes it is killed.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  private static final AtomicLong CHANGES_LEFT = new AtomicLong(Long.MAX_VALUE);
  private static final Pattern KILL = Pattern.compile(System.getProperty("faulty.kill", "$^"));

  private static final Map<String, Accident> ACCIDENTS = new ConcurrentHashMap<>();

  /** Something that befalls a run. */
  public interface Accident {
    void happen() throws IOException;
  }

  /** Has something happen once, before the first change to a path with this end. */
  public static void before(String end, Accident accident) {
    ACCIDENTS.put(end, accident);
  }

  /** Lets so many changes succeed, and no more. */
  public static void allow(long changes) {
    CHANGES_LEFT.set(changes);
  }

  /** Ends the failure, and tells whether it had begun. */
  public static boolean mend() {
    return CHANGES_LEFT.getAndSet(Long.MAX_VALUE) < 0;
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int buffer, short replicas, long block, Progressable progress)
      throws IOException {
    change("create", file);
    return super.create(file, overwrite, buffer, replicas, block, progress);
  }

  @Override
  public synchronized boolean rename(Path from, Path to) throws IOException {
    if (exists(to) || !exists(from)) {
      return false;
    }
    if (pathToFile(from).isDirectory()) {
      mkdirs(to);
      for (FileStatus entry : listStatus(from)) {
        rename(entry.getPath(), new Path(to, entry.getPath().getName()));
      }
      return delete(from, true);
    }
    change("rename", to);
    return pathToFile(from).renameTo(pathToFile(to));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    File file = pathToFile(path);
    if (file.isFile()) {
      change("delete", path);
    } else if (recursive && file.isDirectory()) {
      for (FileStatus entry : listStatus(path)) {
        delete(entry.getPath(), true);
      }
    }
    return file.delete();
  }

  public static void dieIfDue(String verb, Path path) throws IOException {
    String once = System.getProperty("faulty.once");
    if (KILL.matcher(verb + " " + path).matches() && (once == null || new File(once).delete())) {
      String self = Long.toString(ProcessHandle.current().pid());
      new ProcessBuilder("bash", "-c", "kill -KILL " + self).start().onExit().join();
    }
  }

  private static void change(String verb, Path path) throws IOException {
    dieIfDue(verb, path);
    for (String end : ACCIDENTS.keySet()) {
      if (path.toString().endsWith(end)) {
        ACCIDENTS.remove(end).happen();
      }
    }
    // A heartbeat goes by the clock, and must not move the point of failure.
    if (CHANGES_LEFT.addAndGet(path.getName().startsWith("beat-") ? 0 : -1) < 0) {
      throw new IOException("The file system is gone.");
    }
  }
}
