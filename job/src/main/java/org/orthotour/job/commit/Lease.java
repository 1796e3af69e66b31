package org.orthotour.job.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Json;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * One driver's hold on an output folder.
 *
 * <p>A driver writes a lock of its own name and then looks for others, so of two that start
 * together at least one sees the other; that needs no atomic operation. A lock is abandoned if its
 * process is known to be gone, or if its heartbeat stands still while it is watched. No two clocks
 * are compared. A holder that was wrongly given up finds its lock gone before it publishes.
 */
final class Lease implements Closeable {
  private static final String LOCK = "lock-";
  private static final String BEAT = "beat-";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int BEATS_IN_PATIENCE = 15;

  /** A process id means something only on one host, and there only in one container. */
  private record Holder(String host, String namespace, long pid) {
    static Holder current() {
      return new Holder(hostName(), pidNamespace(), ProcessHandle.current().pid());
    }

    boolean isKnownDead() {
      return new Holder(hostName(), pidNamespace(), pid).equals(this)
          && !host.isEmpty()
          && ProcessHandle.of(pid).isEmpty();
    }
  }

  private final Storage storage;
  private final Path folder;
  private final Duration patience;
  private final String name = UUID.randomUUID().toString();
  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread heart = new Thread(this::beat, "orthotour-lease");

  private Lease(Storage storage, Path folder, Duration patience) {
    this.storage = storage;
    this.folder = folder;
    this.patience = patience;
  }

  /**
   * Takes the lease whose files are in a folder.
   *
   * @throws IOException if a live driver has it
   */
  static Lease take(Storage storage, Path folder) throws IOException {
    return take(storage, folder, PATIENCE);
  }

  static Lease take(Storage storage, Path folder, Duration patience) throws IOException {
    Lease lease = new Lease(storage, folder, patience);
    storage.replace(lease.file(LOCK, lease.name), Json.bytes(Holder.current()));
    lease.heart.setDaemon(true);
    lease.heart.start();
    try {
      for (String entry : storage.names(folder)) {
        if (entry.startsWith(LOCK) && !entry.endsWith(lease.name)) {
          lease.outlast(entry.substring(LOCK.length()));
        }
      }
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
    return lease;
  }

  Path lock() {
    return file(LOCK, name);
  }

  void requireHeld() throws IOException {
    if (!storage.exists(file(LOCK, name))) {
      throw new IOException(
          "Another run has taken over " + PathNames.display(folder.getParent()) + ".");
    }
  }

  @Override
  public void close() throws IOException {
    released.countDown();
    try {
      heart.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    remove(name);
  }

  private void outlast(String other) throws IOException {
    byte[] lock = readIfThere(file(LOCK, other));
    Holder holder = lock.length == 0 ? null : Json.parse(lock, Holder.class);
    byte[] first = readIfThere(file(BEAT, other));
    long deadline = System.nanoTime() + patience.toNanos();
    while (holder != null
        && !holder.isKnownDead()
        && storage.exists(file(LOCK, other))
        && System.nanoTime() - deadline < 0) {
      pause(patience.dividedBy(10L * BEATS_IN_PATIENCE));
      byte[] now = readIfThere(file(BEAT, other));
      if (now.length > 0 && !Arrays.equals(now, first)) {
        throw new IOException(
            "Another run is writing to %s (process %s on %s). Wait for it, or stop it."
                .formatted(PathNames.display(folder.getParent()), holder.pid(), holder.host()));
      }
    }
    remove(other);
  }

  private void beat() {
    for (long count = 0; released.getCount() > 0; count++) {
      try {
        if (pause(patience.dividedBy(BEATS_IN_PATIENCE))) {
          requireHeld();
          storage.write(file(BEAT, name), Long.toString(count).getBytes(UTF_8));
        }
      } catch (IOException e) {
        // One missed beat does no harm, and a lost lease is found before anything is published.
      }
    }
  }

  /** Waits, and tells whether the lease is still wanted. */
  private boolean pause(Duration time) throws IOException {
    try {
      return !released.await(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("Interrupted while waiting for " + folder);
    }
  }

  private void remove(String holder) throws IOException {
    storage.delete(file(BEAT, holder));
    storage.delete(file(LOCK, holder));
  }

  /** Nothing if the file is gone, or is being written anew. */
  private byte[] readIfThere(Path file) throws IOException {
    try {
      return storage.read(file);
    } catch (IOException e) {
      if (file.getName().startsWith(LOCK) && storage.exists(file)) {
        throw e;
      }
      return new byte[0];
    }
  }

  private Path file(String kind, String holder) {
    return new Path(folder, kind + holder);
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return "";
    }
  }

  private static String pidNamespace() {
    try {
      return Files.readSymbolicLink(java.nio.file.Path.of("/proc/self/ns/pid")).toString();
    } catch (IOException notLinux) {
      return "";
    }
  }
}
