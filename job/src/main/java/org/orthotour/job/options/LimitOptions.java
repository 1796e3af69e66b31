package org.orthotour.job.options;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.problem.SizeLimits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that bound what one instance may take. */
final class LimitOptions {
  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "In one instance. Default: what a task's memory holds, up to 10,000,000.")
  @KeepsOptimum
  private @Nullable Integer maxVertices;

  @Option(
      names = "--max-regions",
      paramLabel = "N",
      description = "In one instance. Default: a quarter of the vertices.")
  @KeepsOptimum
  private @Nullable Integer maxRegions;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Of geometry collections. Default: ${DEFAULT-VALUE}.")
  @KeepsOptimum
  private int maxNesting = SizeLimits.DEFAULT.nesting();

  @Option(
      names = "--solver-memory",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "For one solver, like 512m. Default: two fifths of a task's memory.")
  @KeepsOptimum
  @Nullable Long solverMemoryBytes;

  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) throws Exception {
      return OptionParser.converter(Units::bytes).convert(text);
    }
  }

  /** Sets the limits that the user did not give to what a task has room for. */
  void fit(TaskMemory memory) {
    int regions = Math.max(memory.maxRegions(), requireNonNullElse(maxVertices, 0) / 4);
    fill(memory.maxVertices(), regions, memory.forSolver());
  }

  /** Sets them to those of an earlier run. */
  void inherit(LimitOptions earlier) {
    fill(earlier.maxVertices, earlier.maxRegions, earlier.solverMemoryBytes);
  }

  private void fill(@Nullable Integer vertices, @Nullable Integer regions, @Nullable Long bytes) {
    maxVertices = maxVertices == null ? vertices : maxVertices;
    maxRegions = maxRegions == null ? regions : maxRegions;
    solverMemoryBytes = solverMemoryBytes == null ? bytes : solverMemoryBytes;
  }

  SizeLimits sizes() {
    try {
      return new SizeLimits(
          requireNonNullElse(maxVertices, SizeLimits.DEFAULT.vertices()),
          requireNonNullElse(maxRegions, SizeLimits.DEFAULT.regions()),
          maxNesting);
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "", e);
    }
  }
}
