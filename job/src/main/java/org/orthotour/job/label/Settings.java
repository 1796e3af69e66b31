package org.orthotour.job.label;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;

/**
 * Everything besides the input that decides a run's results.
 *
 * @param audit the share of instances that {@code auto} solves a second way; null in the files of a
 *     version without audits, whose runs may go on with any
 * @param snap the tolerance; 0 for none, or where it is {@code snapAuto}
 * @param solverMemoryBytes what one solver may use for one instance
 */
public record Settings(
    boolean closed,
    String axisCosts,
    String reorder,
    double effort,
    String solvers,
    long timeoutNanos,
    long budgetNanos,
    String batchThresholds,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double audit,
    double snap,
    boolean snapAuto,
    boolean path,
    List<String> keep,
    @Nullable String idColumn,
    @Nullable String geometryColumn,
    @Nullable String orderColumn,
    boolean unite,
    @Nullable String encoding,
    int maxVertices,
    int maxRegions,
    int maxNesting,
    long solverMemoryBytes)
    implements Serializable {
  /** The files of a version without rules mean the default ones. */
  public Settings {
    axisCosts = Objects.requireNonNullElse(axisCosts, Rules.DEFAULT.costs().toString());
    reorder = Objects.requireNonNullElse(reorder, Rules.DEFAULT.reorder().toString());
    effort = effort == 0 ? Rules.DEFAULT.effort() : effort;
  }

  public Rules rules() {
    return new Rules(closed, AxisCosts.parse(axisCosts), Reorder.parse(reorder), effort);
  }

  public Snap snapping() {
    return new Snap(snap, snapAuto);
  }

  public SizeLimits limits() {
    return new SizeLimits(maxVertices, maxRegions, maxNesting);
  }
}
