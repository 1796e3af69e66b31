package org.orthotour.job.local;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks, which other threads work through. The caller is never kept waiting for long,
 * since Python handles Ctrl-C only between its calls.
 *
 * <p>A thread works through a run of numbers, so that its results can be packed together. Once it
 * has none left, it takes over the second half of the longest run that another has.
 */
public final class Work<T> {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "orthotour");
            thread.setDaemon(true);
            return thread;
          });

  private final int size;
  private final List<Share> shares;
  private final Queue<T> results = new ConcurrentLinkedQueue<>();
  private final Semaphore news = new Semaphore(0);
  private final AtomicInteger running;
  private volatile boolean cancelled;
  private volatile @Nullable Throwable failure;

  /** Starts threads, each of which runs {@code worker} once. */
  Work(int size, int threads, Consumer<Work<T>.Share> worker) {
    this.size = size;
    shares =
        Stream.generate(() -> new Share()).limit(Math.max(1, Math.min(size, threads))).toList();
    shares.get(0).end = size;
    running = new AtomicInteger(shares.size());
    shares.forEach(share -> THREADS.execute(() -> run(worker, share)));
  }

  public int size() {
    return size;
  }

  /** How many tasks are done. */
  public int done() {
    return shares.stream().mapToInt(Share::done).sum();
  }

  /** Waits for a result for at most so long, and tells whether all threads have ended. */
  public boolean await(int millis) throws InterruptedException {
    if (running.get() > 0 && news.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
      news.drainPermits();
    }
    boolean ended = running.get() == 0;
    Throwable failed = failure;
    if (failed != null) {
      throw failed instanceof RuntimeException known ? known : new IllegalStateException(failed);
    }
    return ended;
  }

  /** Any result that is ready, or null. */
  public @Nullable T take() {
    return results.poll();
  }

  /** The threads stop when their solvers next look at the clock. */
  public void cancel() {
    cancelled = true;
  }

  /** The tasks of one thread. */
  final class Share {
    private int next;
    private int end;
    private int begun;

    /** The number of its next task, or -1 at the end. */
    int next() {
      synchronized (this) {
        begun++;
        if (next < end && !cancelled) {
          return next++;
        }
      }
      while (!cancelled && takeOver()) {
        synchronized (this) {
          if (next < end) {
            return next++;
          }
        }
      }
      return -1;
    }

    void give(T result) {
      results.add(result);
      news.release();
    }

    boolean isCancelled() {
      return cancelled;
    }

    /** Tells whether any task is left. Only one thread at a time holds two shares' locks. */
    private boolean takeOver() {
      synchronized (shares) {
        Share busiest = shares.stream().max(Comparator.comparingInt(Share::left)).orElseThrow();
        synchronized (busiest) {
          end = busiest.end;
          next = busiest.next + (end - busiest.next) / 2;
          busiest.end = next;
        }
        return shares.stream().anyMatch(share -> share.left() > 0);
      }
    }

    /** All that it has begun, but for the last. */
    private synchronized int done() {
      return Math.max(0, begun - 1);
    }

    private synchronized int left() {
      return end - next;
    }
  }

  private void run(Consumer<Share> worker, Share share) {
    try {
      worker.accept(share);
    } catch (RuntimeException | Error e) {
      if (!(cancelled && e instanceof CancellationException)) {
        failure = e;
        cancelled = true;
      }
    } finally {
      running.decrementAndGet();
      news.release();
    }
  }
}
