package org.orthotour.job.storage;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** The entries of folders. None is listed twice, and many are listed at once. */
public final class Folders {
  /** By path. On an object store, a file and a folder may have the same. */
  public static final Comparator<FileStatus> ORDER =
      Comparator.comparing(FileStatus::getPath).thenComparing(FileStatus::isDirectory);

  private static final int THREADS = 16;

  private final Storage storage;
  private final Map<Path, List<FileStatus>> listed = new ConcurrentHashMap<>();

  public Folders(Storage storage) {
    this.storage = storage;
  }

  /** As {@link Storage#list} gives them. */
  public List<FileStatus> entries(Path folder) throws IOException {
    List<FileStatus> entries = listed.get(folder);
    if (entries == null) {
      entries = storage.list(folder);
      listed.put(folder, entries);
    }
    return entries;
  }

  /** Whether a folder has been listed in a way that would have shown an empty folder in it. */
  public boolean showsEmptyFolders(Path folder) {
    return isListed(folder) && !ObjectStores.isFlat(folder);
  }

  public boolean isListed(Path folder) {
    return listed.containsKey(folder);
  }

  /**
   * Lists folders before their entries are asked for.
   *
   * @param deep whether what lies below them is wanted too, which an object store gives at once
   */
  public void listAll(Collection<Path> folders, boolean deep) throws IOException {
    List<Callable<?>> listings = new ArrayList<>();
    for (Path folder : folders) {
      if (!isListed(folder)) {
        listings.add(() -> deep && ObjectStores.isFlat(folder) ? tree(folder) : entries(folder));
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<?> listing : listings.stream().map(threads::submit).toList()) {
        listing.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while listing the input.");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  /** Makes the folders up from the names of all files below one. */
  private List<FileStatus> tree(Path root) throws IOException {
    Map<Path, TreeSet<FileStatus>> tree = new HashMap<>(Map.of(root, new TreeSet<>(ORDER)));
    for (FileStatus file : StoreCall.patiently(() -> filesBelow(root))) {
      FileStatus entry = file;
      for (int depth = file.getPath().depth() - root.depth(); depth > 0; depth--) {
        Path parent = entry.getPath().getParent();
        tree.computeIfAbsent(parent, unused -> new TreeSet<>(ORDER)).add(entry);
        entry = new FileStatus(0, true, 0, 0, 0, parent);
      }
    }
    tree.forEach((folder, entries) -> listed.put(folder, List.copyOf(entries)));
    return entries(root);
  }

  private List<FileStatus> filesBelow(Path root) throws IOException {
    List<FileStatus> files = new ArrayList<>();
    for (var found = storage.fileSystem(root).listFiles(root, true); found.hasNext(); ) {
      files.add(found.next());
    }
    return files;
  }
}
