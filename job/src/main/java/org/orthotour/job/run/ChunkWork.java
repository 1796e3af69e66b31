package org.orthotour.job.run;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.orthotour.job.cluster.SharedDisk;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;

/** What a task does with its chunk. */
public interface ChunkWork {
  /**
   * Writes the chunk's files under the name of an attempt.
   *
   * @throws CancellationException once the task is killed
   */
  Receipt attempt(String name, BooleanSupplier killed) throws IOException;

  /**
   * Does the work of the current task and commits it, unless another attempt has.
   *
   * @param chunks the chunk of each partition
   */
  static void commit(Ledger ledger, List<Integer> chunks, ChunkWork work) throws IOException {
    TaskContext task = TaskContext.get();
    int chunk = chunks.get(task.partitionId());
    SharedDisk.requireHere(ledger.folder().getParent());
    if (task.attemptNumber() > 0 && ledger.hasReceipt(chunk)) {
      ledger.settle(chunk, ledger.receipt(chunk));
      return;
    }
    try {
      ledger.commit(chunk, work.attempt(UUID.randomUUID().toString(), task::isInterrupted));
    } catch (CancellationException e) {
      throw new TaskKilledException("cancelled");
    } catch (OutOfMemoryError e) {
      // Without the cause, at whose sight Spark would end the whole JVM, and say nothing.
      throw new IOException(
          "A task ran out of memory. Give it more, or write the input in smaller row groups.");
    }
  }
}
