package org.orthotour.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.manhattan.solver.batches.BatchesSolver;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.testing.BatchFamilies;
import org.orthotour.testing.HardFamilies;

/** {@code batches} with tuned thresholds, beside two fixed pairs. They take turns. */
final class BatchThresholds {
  private static final List<String> CHOICES = List.of("tuned", "0.75,0.6", "paper");

  /** One pass over a workload: its seconds, those in the sweeps, and the tours' summed length. */
  private record Pass(double seconds, double sweeping, long length) {}

  private BatchThresholds() {}

  static void run(Predicate<String> wanted) {
    Map<String, Supplier<List<Instance>>> workloads = new LinkedHashMap<>();
    for (String set : List.of("chip-nets", "floor-plans")) {
      workloads.put(set, () -> stepDisjoint(set));
    }
    Map<String, IntFunction<Instance>> families = new LinkedHashMap<>();
    families.put("hooks", HardFamilies::hooks);
    families.put("giants among hooks", HardFamilies::hooksWithGiants);
    families.put("ridges", HardFamilies::ridges);
    families.put("wide fences", BatchFamilies::wideFences);
    families.put("ruled fences", BatchFamilies::ruledFences);
    families.put("middling fences", BatchFamilies::middlingFences);
    families.put("eight fences", BatchFamilies::fewFences);
    families.forEach(
        (name, family) -> {
          for (int size : List.of(1000, 8000)) {
            workloads.put(name + " " + size, () -> List.of(family.apply(size)));
          }
        });
    List<Instance> small = families.values().stream().map(family -> family.apply(1000)).toList();
    Stopwatch.least(3, () -> CHOICES.stream().map(choice -> pass(choice, small)).toList());
    System.out.printf(
        "%-24s %9s %9s %9s %7s %7s%n",
        Stream.of(List.of("workload"), CHOICES, List.of("/ best", "sweeps"))
            .flatMap(List::stream)
            .toArray());
    workloads.forEach(
        (name, source) -> {
          if (wanted.test(name)) {
            compare(name, source.get());
          }
        });
  }

  private static List<Instance> stepDisjoint(String set) {
    return Workload.corpus(set).takenBy(Contender.named("batches")).stream()
        .map(Workload.Case::instance)
        .toList();
  }

  private static void compare(String name, List<Instance> instances) {
    Stopwatch.compactHeap();
    Pass[] best = new Pass[CHOICES.size()];
    long deadline = System.nanoTime() + 1_000_000_000;
    for (int turn = 0; turn < 2 || System.nanoTime() < deadline; turn++) {
      for (int choice = 0; choice < best.length; choice++) {
        Pass pass = pass(CHOICES.get(choice), instances);
        best[choice] = turn == 0 || pass.seconds < best[choice].seconds ? pass : best[choice];
        if (pass.length != best[0].length) {
          throw new AssertionError("The thresholds change a length on " + name + ".");
        }
      }
    }
    System.out.printf("%-24s", name);
    for (Pass pass : best) {
      System.out.printf(" %9s", Stopwatch.format(pass.seconds / instances.size()));
    }
    System.out.printf(
        " %7.2f %6.0f%%%n",
        best[0].seconds / Math.min(best[1].seconds, best[2].seconds),
        100 * best[0].sweeping / best[0].seconds);
  }

  private static Pass pass(String thresholds, List<Instance> instances) {
    IntegerSolver batches = new BatchesSolver(Thresholds.parse(thresholds));
    PhaseTimer timer = new PhaseTimer();
    long length = 0;
    for (Instance instance : instances) {
      length += batches.solve(instance, Budget.unlimited(), timer).length();
    }
    timer.stop();
    long sweeping = 0;
    for (int phase = 0; phase < timer.size(); phase++) {
      sweeping += timer.name(phase).equals("sweeps") ? timer.nanos(phase) : 0;
    }
    return new Pass(timer.nanos() / 1e9, sweeping / 1e9, length);
  }
}
