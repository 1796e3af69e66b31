package org.orthotour.spark;

import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.orthotour.job.Refusal;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;

/** Labelling within a task of the user's own query. */
final class Tasks {
  private Tasks() {}

  /** The result, unless the query is cancelled first. */
  static ResultRow label(Labeller labeller, InputRow input) {
    TaskContext task = TaskContext.get();

    try {
      return task == null
          ? DriverWatch.watch(cancelled -> labeller.label(input, cancelled))
          : labeller.label(input, task::isInterrupted);
    } catch (CancellationException e) {
      throw task == null
          ? new CancellationException("orthotour: The query was cancelled.")
          : new TaskKilledException("cancelled");
    }
  }

  /** What a caller in Java or Python expects in place of a command's refusal. */
  static IllegalArgumentException wrongArgument(Refusal refusal) {
    return new IllegalArgumentException("orthotour: " + refusal.getMessage());
  }
}
