package org.orthotour.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.ManhattanProblem;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.testing.Corpus;

/** Instances that are timed together. */
record Workload(List<Case> cases) {
  /** An instance, with its length where that is known. */
  record Case(String id, ManhattanProblem problem, double length) {
    Case(String id, Draft draft, double length) {
      this(id, ManhattanProblem.of(new Problem(draft, Rules.DEFAULT), new PhaseTimer()), length);
    }

    Instance instance() {
      return problem.instance();
    }
  }

  /** A corpus set, or the part of one whose ids start alike, such as {@code floor-plans-apart}. */
  static Workload corpus(String name) {
    String set = Corpus.SETS.stream().filter(name::startsWith).findFirst().orElseThrow();
    String prefix = name.substring(Math.min(name.length(), set.length() + 1));
    return new Workload(
        Corpus.read(set).stream()
            .filter(entry -> entry.id().startsWith(prefix))
            .map(entry -> new Case(entry.id(), entry.draft(), entry.length()))
            .toList());
  }

  static Workload generated(Family family, Recipe recipe, int count) {
    return new Workload(
        IntStream.range(0, count)
            .mapToObj(i -> new Case("#" + i, family.generate(recipe, 1, i).draft(), Double.NaN))
            .toList());
  }

  List<Case> takenBy(Contender contender) {
    return cases.stream()
        .filter(each -> contender.takes(each.instance(), each.problem.shape()))
        .toList();
  }
}
