package org.orthotour.foreign;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/**
 * What a plug-in gets for one run. It shares nothing that can change with the rest of the program,
 * so a plug-in may keep it, and use it from any thread, long after its time is up.
 */
final class PluginView implements PluginInstance {
  private static final int MOST_PHASES = 32;
  private static final Pattern PHASE = Pattern.compile("[^\\p{Cc}/]{1,40}");

  private final double[][][] boxes;
  private final Rules rules;
  private final PhaseTimer timer = new PhaseTimer();
  private final Set<String> phases = new HashSet<>();
  private boolean ended;

  PluginView(double[][][] boxes, Rules rules) {
    this.boxes = boxes;
    this.rules = rules;
  }

  @Override
  public int regions() {
    return boxes.length;
  }

  @Override
  public int dimension() {
    return boxes[0][0].length / 2;
  }

  @Override
  public double[][] boxes(int region) {
    double[][] copy = new double[boxes[region].length][];
    Arrays.setAll(copy, box -> boxes[region][box].clone());
    return copy;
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
    Reorder reorder = rules.reorder();
    return rules.reorders()
        && !(Objects.checkIndex(region, regions()) == 0 && reorder.keepsFirst())
        && !(region == regions() - 1 && reorder.keepsLast());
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
