package org.orthotour.job.local;

import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Consecutive rows on their way to Python. They still lie in the buffers of the packer that made
 * them, which must not be used again until they are copied.
 */
public final class Batch {
  private static final int POLL_MILLIS = 50;

  private final int first;
  private final ArrowMessage message;
  private final CountDownLatch copied = new CountDownLatch(1);

  Batch(int first, ArrowMessage message) {
    this.first = first;
    this.message = message;
  }

  /** The number of its first row. */
  public int first() {
    return first;
  }

  /** In bytes. */
  public int size() {
    return message.size();
  }

  /** Writes it as a message of Arrow's IPC format. That can be done once. */
  public void copyTo(ByteBuffer target) {
    message.copyTo(target);
    copied.countDown();
  }

  void awaitCopy(BooleanSupplier cancelled) {
    try {
      while (!copied.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
