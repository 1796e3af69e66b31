package org.orthotour.job.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Limits;
import org.orthotour.job.Refusal;
import org.orthotour.job.run.SolveRequest;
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
  private int nesting = Limits.DEFAULT.nesting();

  @Option(
      names = "--solver-memory",
      paramLabel = "SIZE",
      description = "For one solver, like 512m. Default: two fifths of a task's memory.")
  private @Nullable String solverMemory;

  SolveRequest.Room room() {
    try {
      Limits checked =
          new Limits(requireNonNullElse(vertices, 1), requireNonNullElse(regions, 1), nesting);
      Long bytes = solverMemory == null ? null : Units.bytes(solverMemory);
      return new SolveRequest.Room(vertices, regions, checked.nesting(), bytes);
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }
}
