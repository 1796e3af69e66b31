package org.orthotour.job.options;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.TaskMemory;
import org.orthotour.problem.SizeLimits;
import picocli.CommandLine.Option;

/** The options that bound what one instance may take. */
final class LimitOptions {
  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "In one instance. Default: what a task's memory holds, up to 10,000,000.")
  private @Nullable Integer vertices;

  @Option(
      names = "--max-regions",
      paramLabel = "N",
      description = "In one instance. Default: a quarter of the vertices.")
  private @Nullable Integer regions;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Of geometry collections. Default: ${DEFAULT-VALUE}.")
  private int nesting = SizeLimits.DEFAULT.nesting();

  @Option(
      names = "--solver-memory",
      paramLabel = "SIZE",
      description = "For one solver, like 512m. Default: two fifths of a task's memory.")
  private @Nullable String solverMemory;

  /** What a task has room for: the limits that hold where the user gives none. */
  record TaskCapacity(int vertices, int regions, long solverBytes) {}

  TaskCapacity room(TaskMemory memory) {
    int fitting = Math.max(memory.maxRegions(), requireNonNullElse(vertices, 0) / 4);
    return new TaskCapacity(memory.maxVertices(), fitting, memory.forSolver());
  }

  SizeLimits limits(TaskCapacity room) {
    try {
      return new SizeLimits(
          requireNonNullElse(vertices, room.vertices()),
          requireNonNullElse(regions, room.regions()),
          nesting);
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }

  long solverBytes(TaskCapacity room) {
    try {
      return solverMemory == null ? room.solverBytes() : Units.bytes(solverMemory);
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }

  boolean setsSolverMemory() {
    return solverMemory != null;
  }
}
