package org.orthotour.budget;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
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

  /** The work between two looks at the clock and at the cancellation. */
  public static final long POLL_WORK = 100_000;

  private static final long FORESIGHT = 5;
  private static final long NOT_STARTED = Long.MIN_VALUE;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final long nanos;
  private final long bytes;
  private final BooleanSupplier cancelled;
  private long workLimit = Long.MAX_VALUE;
  private LongUnaryOperator laterLimit = work -> Long.MAX_VALUE;
  private long spent;
  private long spentAtForecast;
  private long start = NOT_STARTED;
  private long nextPoll = POLL_WORK;
  private long nextLook = POLL_WORK;
  private long reserved;

  /** The run also stops when its thread is interrupted. */
  public Budget(long nanos, long bytes, BooleanSupplier cancelled) {
    this.nanos = nanos;
    this.bytes = bytes;
    this.cancelled = cancelled;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
  }

  /**
   * Runs a task with a budget of its own, which shares this one's clock and cancellation and has
   * the memory that is left. Its work then counts here too, and its memory is free again.
   *
   * @return null if the task counted or foresaw more than about this much work
   */
  public <T> @Nullable T within(long work, Function<Budget, T> task) {
    Budget part = new Budget(nanos, bytes, cancelled);
    part.reserved = reserved;
    part.start = start;
    part.limitWork(work, more -> work);
    T result = null;
    try {
      result = task.apply(part);
    } catch (Exhausted e) {
      if (e.resource() != Resource.WORK) {
        spent += part.spent;
        throw e;
      }
    }
    start = part.start;
    spend(part.spent);
    return result;
  }

  /** The bytes that are reserved and not yet released. */
  public long reserved() {
    return reserved;
  }

  /** The bytes that may still be reserved. */
  public long available() {
    return bytes - reserved;
  }

  /**
   * Limits the work. The limit may be dear to compute, so it is asked for only as it is needed.
   *
   * @param limit for an amount of work, the limit if that is no more; else any greater amount that
   *     is within the limit
   */
  public void limitWork(long atLeast, LongUnaryOperator limit) {
    workLimit = atLeast;
    laterLimit = limit;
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

  /**
   * Announces how much more work a solver expects. If that alone passes the limit on work, there is
   * no point in going on. A forecast counts for no more than a few times the work behind it.
   */
  public void foresee(double work) {
    spentAtForecast = spent;
    requireRoomFor(Math.min((long) work, FORESIGHT * spent));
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
    if (spent >= nextLook) {
      lookOutside();
    }
    // A solver that keeps forecasting a near end may pass the limit by a third.
    requireRoomFor(Math.max(spent - spentAtForecast, spent - spent / 4));
    nextPoll = Math.min(nextLook, spent + workLimit / 16);
  }

  private void lookOutside() {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solver was cancelled.");
    }
    // Most runs end before their first look and never read the clock, so it is set back here.
    long now = System.nanoTime();
    start = start == NOT_STARTED ? now - POLL_WORK : start;
    if (now - start > nanos) {
      throw new Exhausted(Resource.TIME, "It ran out of time.");
    }
    nextLook = spent + POLL_WORK;
  }

  private void requireRoomFor(long work) {
    if (work >= workLimit) {
      workLimit = laterLimit.applyAsLong(work);
    }
    if (work >= workLimit) {
      throw new Exhausted(Resource.WORK, "It gave way to a solver with a guaranteed bound.");
    }
  }
}
