package org.orthotour.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The time, work and memory that one run of a solver may take.
 *
 * <p>Solvers report their work as they go, in units of about a nanosecond on a current core. Work
 * is counted rather than measured, so a decision that rests on it is the same on every machine. The
 * clock is read only every {@value #POLL_WORK} units.
 */
public final class Budget {
  /** What can run out. */
  public enum Resource {
    TIME,
    WORK,
    MEMORY
  }

  /** Thrown through a solver to stop it. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Resource resource;

    private Exhausted(Resource resource, String message) {
      super(message, null, false, false);
      this.resource = resource;
    }

    public Resource resource() {
      return resource;
    }
  }

  private static final long POLL_WORK = 100_000;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final long start = System.nanoTime();
  private final long nanos;
  private final long bytes;
  private final BooleanSupplier cancelled;
  private long workLimit = Long.MAX_VALUE;
  private @Nullable LongSupplier fullWorkLimit;
  private long spent;
  private long nextPoll = POLL_WORK;
  private long reserved;

  /** Starts the clock. The run also stops when its thread is interrupted. */
  public Budget(long nanos, long bytes, BooleanSupplier cancelled) {
    this.nanos = nanos;
    this.bytes = bytes;
    this.cancelled = cancelled;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
  }

  /** Limits the work. The full limit may be dear to compute, so it waits until it matters. */
  public void limitWork(long atLeast, LongSupplier fullLimit) {
    workLimit = atLeast;
    fullWorkLimit = fullLimit;
    nextPoll = Math.min(nextPoll, atLeast);
  }

  /**
   * Counts work.
   *
   * @throws Exhausted if time or work has run out
   * @throws CancellationException if the result is no longer wanted
   */
  public void spend(long work) {
    spent += work;
    if (spent >= nextPoll) {
      poll();
    }
  }

  /** Counts memory that is about to be allocated, where an estimate cannot foresee it. */
  public void reserve(long moreBytes) {
    reserved += moreBytes;
    if (reserved > bytes) {
      throw new Exhausted(Resource.MEMORY, "It needs more than " + (bytes >> 20) + " MiB.");
    }
  }

  /** Reserves memory for the entries of arrays, and returns their length. */
  public int reserveArray(long length, long bytesEach) {
    if (length > LONGEST_ARRAY) {
      throw new Exhausted(Resource.MEMORY, "It needs an array of " + length + " entries.");
    }
    reserve(length * bytesEach);
    return (int) length;
  }

  public void release(long freedBytes) {
    reserved -= freedBytes;
  }

  public long spent() {
    return spent;
  }

  private void poll() {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solver was cancelled.");
    }
    if (System.nanoTime() - start > nanos) {
      throw new Exhausted(Resource.TIME, "It ran out of time.");
    }
    if (spent >= workLimit && fullWorkLimit != null) {
      workLimit = fullWorkLimit.getAsLong();
      fullWorkLimit = null;
    }
    if (spent >= workLimit) {
      throw new Exhausted(Resource.WORK, "It gave way to a solver with a guaranteed bound.");
    }
    nextPoll = Math.min(spent + POLL_WORK, workLimit);
  }
}
