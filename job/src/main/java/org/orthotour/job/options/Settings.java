package org.orthotour.job.options;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputOptions;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;
import org.orthotour.suite.Selection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Everything besides the input that decides a run's results. It does not change once it is parsed.
 *
 * <p>An option is one field with {@link Option}, here or in one of the groups. From there it
 * reaches the command line, the maps of options, summary.json, a run's plan and the check before a
 * run is resumed. {@link OptionFields} says which types it may have.
 */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1L;

  @Mixin private RuleOptions tour = new RuleOptions();
  @Mixin private SolvingOptions solving = new SolvingOptions();

  @Option(
      names = "--keep",
      paramLabel = "COL",
      split = ",",
      description = "Input columns to copy to the results.")
  @KeepsOptimum
  private List<String> keep = new ArrayList<>();

  @Option(names = "--path", description = "Add each tour as a WKB line, for GIS tools.")
  @KeepsOptimum
  private boolean path;

  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private LimitOptions limits = new LimitOptions();

  /**
   * The settings of a map, whose keys are the options' names without the leading dashes.
   *
   * @param barred the names that mean nothing to the caller
   * @throws Refusal if a name or a value is wrong
   */
  public static Settings of(Map<String, ?> given, Set<String> barred) {
    return OptionParser.parse(new Settings(), given, barred).checked();
  }

  /** The settings of a file. An option that it lacks has its default. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Settings fromValues(Map<String, @Nullable Object> values) {
    return OptionFields.assign(new Settings(), values);
  }

  /** The value of each option, by its name in summary.json. */
  @JsonValue
  public Map<String, @Nullable Object> values() {
    return OptionFields.values(this, field -> true);
  }

  /** Those values that a proven length depends on. */
  public Map<String, @Nullable Object> valuesOfTheProblem() {
    return OptionFields.values(this, field -> !field.isAnnotationPresent(KeepsOptimum.class));
  }

  /** A copy with each value in its usual spelling. A wrong value is a {@link Refusal}. */
  public Settings checked() {
    Settings copy = fromValues(values());
    copy.keep = keep.stream().map(String::strip).distinct().toList();
    copy.reading.respell();
    tour.rules();
    reading();
    solving.check();
    limits.sizes();
    return copy;
  }

  /** A copy for tasks with so much memory, which decides the limits that the user did not give. */
  public Settings within(TaskMemory memory) {
    Settings copy = checked();
    copy.limits.fit(memory);
    return copy;
  }

  /** A copy for going on with an earlier run, whose limits hold on any cluster. */
  public Settings after(Settings earlier) {
    Settings copy = checked();
    copy.limits.inherit(earlier.limits);
    return copy;
  }

  public InputOptions reading() {
    return tour.applyTo(reading.options(keep));
  }

  public Rules rules() {
    return tour.rules();
  }

  public boolean hasMaps() {
    return reading.hasMaps();
  }

  public Snap snapping() {
    return reading.snap();
  }

  /** A warning for each option that is given, but has no effect beside the others. */
  public List<String> idleOptions() {
    Settings usual = new Settings();
    Selection chosen = Selection.parse(solving.solvers);
    List<String> warnings = new ArrayList<>();
    if (!rules().searches() && rules().effort() != usual.rules().effort()) {
      warnings.add("--effort has no effect without --reorder, --metric or --allow-slanted.");
    }
    if (!rules().reorders() && rules().gap() > 0) {
      warnings.add("--gap has no effect without --reorder.");
    }
    if (chosen.crossCheck() && audit() != usual.audit()) {
      warnings.add("--audit has no effect without --solvers auto.");
    }
    if (!chosen.names().contains("batches") && !batchThresholds().equals(usual.batchThresholds())) {
      warnings.add("--batch-thresholds has no effect without the solver batches.");
    }
    return warnings;
  }

  public boolean path() {
    return path;
  }

  public String solvers() {
    return solving.solvers;
  }

  /** The share of instances that {@code auto} solves a second way. */
  public double audit() {
    return solving.audit;
  }

  public long timeoutNanos() {
    return solving.timeout.toNanos();
  }

  public long budgetNanos() {
    return solving.budget.toNanos();
  }

  public String batchThresholds() {
    return solving.batchThresholds.toString();
  }

  public SizeLimits limits() {
    return limits.sizes();
  }

  public boolean setsSolverMemory() {
    return limits.solverMemoryBytes != null;
  }

  /** What one solver may use for one instance. It is known {@link #within} a task's memory. */
  public long solverMemoryBytes() {
    return Objects.requireNonNull(limits.solverMemoryBytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values().equals(settings.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return values().toString();
  }

  /** Tasks get the values, so that the options' own types need not be serializable. */
  private Object writeReplace() {
    return new Serialized(values());
  }

  private record Serialized(Map<String, @Nullable Object> values) implements Serializable {
    private Object readResolve() {
      return fromValues(values);
    }
  }
}
