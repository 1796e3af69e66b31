package org.orthotour.spark;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.orthotour.job.Refusal;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;

/** Labelling within a task of the user's own query. */
final class Tasks {
  private Tasks() {}

  /** The result, unless the task is killed first; on the driver, unless it is interrupted. */
  static ResultRow label(Labeller labeller, InputRow input) {
    TaskContext task = TaskContext.get();
    BooleanSupplier killed =
        task == null ? Thread.currentThread()::isInterrupted : task::isInterrupted;
    try {
      return labeller.label(input, killed);
    } catch (CancellationException e) {
      throw new TaskKilledException("cancelled");
    }
  }

  /** What a caller in Java or Python expects in place of a command's refusal. */
  static IllegalArgumentException wrongArgument(Refusal refusal) {
    return new IllegalArgumentException("orthotour: " + refusal.getMessage());
  }
}
