package org.orthotour.suite;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;

/**
 * What a plug-in gets for one run. It shares nothing that can change with the rest of the program,
 * so a plug-in may keep it, and use it from any thread, long after its time is up.
 */
final class PluginView implements PluginInstance {
  private static final int MOST_PHASES = 32;
  private static final Pattern PHASE = Pattern.compile("[^\\p{Cc}/]{1,40}");

  private final Instance instance;
  private final Rules rules;
  private final PhaseTimer timer = new PhaseTimer();
  private final Set<String> phases = new HashSet<>();
  private boolean ended;

  PluginView(Problem problem) {
    instance = Instance.of(problem.regions());
    rules = problem.rules();
  }

  @Override
  public int regions() {
    return instance.regions();
  }

  @Override
  public int dimension() {
    return instance.dimension();
  }

  @Override
  public double[][] boxes(int region) {
    double[] corners = instance.inputBoxes(Objects.checkIndex(region, regions()));
    int size = 2 * dimension();
    double[][] boxes = new double[corners.length / size][];
    Arrays.setAll(boxes, box -> Arrays.copyOfRange(corners, size * box, size * (box + 1)));
    return boxes;
  }

  @Override
  public boolean closed() {
    return rules.closed();
  }

  @Override
  public double cost(int axis) {
    return rules.costs().of(Objects.checkIndex(axis, dimension())).doubleValue();
  }

  @Override
  public boolean movable(int region) {
    return !rules.keeps(Objects.checkIndex(region, regions()), regions());
  }

  @Override
  public synchronized void phase(String name) {
    if (!phases.contains(name)
        && (phases.size() == MOST_PHASES || !PHASE.matcher(name).matches())) {
      throw new IllegalArgumentException(
          "A run may have "
              + MOST_PHASES
              + " phases, named with up to 40 characters and no slash.");
    }
    phases.add(name);
    if (!ended) {
      timer.start(name);
    }
  }

  /** Stops the clock for good. */
  synchronized PhaseTimer end() {
    ended = true;
    timer.stop();
    return timer;
  }
}
