package org.orthotour.job.run;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.options.Settings;
import org.orthotour.job.options.TaskMemory;

/**
 * What the user asked of a {@link Job}.
 *
 * @param labels the output of an earlier {@code solve}, if its labels are to be used
 * @param exitStatus that of a finished run, by its summary
 */
public record Request<S>(
    String input,
    String output,
    Settings options,
    boolean overwrite,
    boolean resume,
    boolean allowEmpty,
    @Nullable String labels,
    RunRecord record,
    ToIntFunction<S> exitStatus) {

  void requireAffordable(Settings settings, TaskMemory memory) {
    if (!options.setsSolverMemory() && settings.solverMemoryBytes() > memory.forSolver()) {
      throw new Refusal(
          ("Cannot resume: the run began with %1$s MiB for a solver, and a task now has room for"
                  + " %2$s. Give it as much memory as before, or insist with --solver-memory %1$sm.")
              .formatted(settings.solverMemoryBytes() >> 20, memory.forSolver() >> 20));
    }
  }
}
