package org.orthotour.job.storage;

import java.io.IOException;
import java.util.List;

/** Something asked of a file system, which may be asked again. */
public interface StoreCall<T> {
  T send() throws IOException;

  /**
   * Sends a request up to four times in about four seconds, until it is answered. Connectors retry
   * on their own too, but not all of them, and not every failure.
   */
  static <T> T patiently(StoreCall<T> request) throws StoreFailure {
    var pauses = List.of(200L, 800L, 3200L).iterator();
    while (true) {
      try {
        return request.send();
      } catch (StoreFailure settled) {
        throw settled;
      } catch (IOException | RuntimeException e) {
        StoreFailure failure = new StoreFailure(e);
        boolean answered = StoreFailure.isFinal(failure) || failure.isAbsence();
        if (answered || !pauses.hasNext() || !pause(pauses.next())) {
          throw failure;
        }
      }
    }
  }

  private static boolean pause(long millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
