package org.orthotour.budget;

import java.util.Arrays;

/** Nanoseconds by phase, in the order of first use. A phase that is entered again adds up. */
public final class PhaseTimer {
  private static final int STOPPED = -1;

  private String[] names = new String[2];
  private long[] nanos = new long[2];
  private int size;
  private int running = STOPPED;
  private long since;

  /** Ends the running phase, if any, and begins this one. */
  public void start(String phase) {
    lap();
    enter(phase);
  }

  /** Begins a phase at the moment when another timer stopped, which saves reading the clock. */
  public void startAfter(PhaseTimer stopped, String phase) {
    since = stopped.since;
    enter(phase);
  }

  /** Adds time that was measured elsewhere to the running phase. */
  public void add(long moreNanos) {
    nanos[running] += moreNanos;
  }

  private void enter(String phase) {
    running = 0;
    while (running < size && !names[running].equals(phase)) {
      running++;
    }
    if (running == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      nanos = Arrays.copyOf(nanos, 2 * size);
    }
    if (running == size) {
      names[size++] = phase;
    }
  }

  public void stop() {
    if (running != STOPPED) {
      lap();
      running = STOPPED;
    }
  }

  public boolean has(String phase) {
    return Arrays.asList(names).contains(phase);
  }

  public int size() {
    return size;
  }

  public String name(int phase) {
    return names[phase];
  }

  public long nanos(int phase) {
    return nanos[phase];
  }

  /** The sum over all phases. */
  public long nanos() {
    long sum = 0;
    for (int phase = 0; phase < size; phase++) {
      sum += nanos[phase];
    }
    return sum;
  }

  private void lap() {
    long now = System.nanoTime();
    if (running != STOPPED) {
      nanos[running] += now - since;
    }
    since = now;
  }
}
