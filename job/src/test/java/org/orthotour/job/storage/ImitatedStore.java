package org.orthotour.job.storage;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Local files under {@code store://BUCKET}, with faults that a real store does not show on demand:
 * connections that are refused or break, and no ETags beside times that are milliseconds in a
 * listing and whole seconds in a status. The bucket {@code private} may be listed, but not read.
 */
public final class ImitatedStore extends RawLocalFileSystem {
  /** So many of the next openings find no server. */
  static final AtomicInteger REFUSALS = new AtomicInteger();

  /** So many of the next streams break after their first bytes. */
  static final AtomicInteger RESETS = new AtomicInteger();

  static final AtomicInteger OPENINGS = new AtomicInteger();

  private URI uri;

  @Override
  public void initialize(URI name, Configuration configuration) throws IOException {
    super.initialize(name, configuration);
    uri = URI.create("store://" + name.getAuthority());
  }

  @Override
  public String getScheme() {
    return "store";
  }

  @Override
  public URI getUri() {
    return uri == null ? URI.create("store:///") : uri;
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus file = super.getFileStatus(path);
    return at(file, modified(path) / 1000 * 1000);
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    FileStatus[] entries = super.listStatus(folder);
    for (int i = 0; i < entries.length; i++) {
      Path path = entries[i].getPath();
      entries[i] = at(entries[i], modified(path));
    }
    return entries;
  }

  @Override
  public FSDataInputStream open(Path file, int buffer) throws IOException {
    OPENINGS.incrementAndGet();
    if (uri.getHost().equals("private")) {
      throw new AccessDeniedException(file.toString());
    }
    if (takeOne(REFUSALS)) {
      throw new ConnectException("Connection refused");
    }
    FSDataInputStream in = super.open(file, buffer);
    return takeOne(RESETS) ? new FSDataInputStream(new Breaking(in)) : in;
  }

  private long modified(Path path) {
    return pathToFile(path).lastModified();
  }

  private static FileStatus at(FileStatus file, long time) {
    return new FileStatus(file.getLen(), file.isDirectory(), 1, 0, time, file.getPath());
  }

  private static boolean takeOne(AtomicInteger left) {
    return left.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
  }

  private static final class Breaking extends FSInputStream {
    private final FSDataInputStream in;
    private int left = 50;

    Breaking(FSDataInputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      if (left-- <= 0) {
        throw new SocketException("Connection reset");
      }
      return in.read();
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long getPos() throws IOException {
      return in.getPos();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
