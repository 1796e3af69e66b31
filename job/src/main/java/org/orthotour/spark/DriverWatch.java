package org.orthotour.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Hears of a cancellation while the function runs on the driver. Spark's optimiser evaluates it
 * there for constants, {@code VALUES} and local collections, and offers no way to decline.
 *
 * <p>A cancellation reaches only jobs. So once a thread has been solving for a while, it keeps two
 * idle jobs going, which inherit its job group and tags. When one ends the other is still there.
 */
final class DriverWatch {
  private static final long MILLIS = 200;
  private static final ThreadLocal<DriverWatch> OF_THREAD =
      ThreadLocal.withInitial(DriverWatch::new);

  private final Deque<JavaFutureAction<Void>> jobs = new ArrayDeque<>();
  private long busySince;
  private long idleSince;
  private boolean broken;

  private DriverWatch() {
    idleSince = now() - 2 * MILLIS;
  }

  /** Does the work for one row, which asks now and then whether it is cancelled. */
  static <T> T watch(Function<BooleanSupplier, T> work) {
    DriverWatch watch = OF_THREAD.get();
    // After a pause this is another query, to which the old jobs mean nothing.
    if (now() - watch.idleSince > MILLIS / 2) {
      watch.reset();
    }
    try {
      if (watch.isCancelled()) {
        throw new CancellationException();
      }
      return work.apply(watch::isCancelled);
    } catch (CancellationException e) {
      watch.reset();
      throw e;
    } finally {
      watch.idleSince = now();
    }
  }

  private void reset() {
    jobs.clear();
    busySince = now();
    broken = false;
  }

  private boolean isCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      return true;
    }
    if (broken || now() - busySince < MILLIS) {
      return false;
    }
    while (!jobs.isEmpty() && jobs.element().isDone()) {
      if (wasCancelled(jobs.element())) {
        return true;
      }
      jobs.remove();
    }
    while (!broken && jobs.size() < 2) {
      if (SparkEnv.get() == null) {
        return true; // The application has been stopped.
      }
      jobs.add(
          JavaSparkContext.fromSparkContext(SparkContext.getOrCreate())
              .parallelize(List.of(0), 1)
              .foreachAsync(unused -> Thread.sleep(MILLIS)));
    }
    return false;
  }

  private boolean wasCancelled(JavaFutureAction<Void> job) {
    try {
      job.get();
      return false;
    } catch (ExecutionException e) {
      broken = !String.valueOf(e.getCause()).contains("cancelled");
      return !broken;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
