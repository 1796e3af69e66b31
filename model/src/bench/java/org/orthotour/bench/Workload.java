package org.orthotour.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.orthotour.generate.Family;
import org.orthotour.generate.Recipe;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.problem.Shape;
import org.orthotour.testing.Corpus;

/** Instances that are timed together. */
record Workload(List<Case> cases) {
  /** An instance, with its length where that is known. */
  record Case(String id, Instance instance, Shape shape, double length) {
    Case(String id, Instance instance, double length) {
      this(id, instance, Classifier.shapeOf(instance), length);
    }
  }

  /** A corpus set, or the part of one whose ids start alike, such as {@code floor-plans-apart}. */
  static Workload corpus(String name) {
    String set = Corpus.SETS.stream().filter(name::startsWith).findFirst().orElseThrow();
    String prefix = name.substring(Math.min(name.length(), set.length() + 1));
    return new Workload(
        Corpus.read(set).stream()
            .filter(entry -> entry.id().startsWith(prefix))
            .map(entry -> new Case(entry.id(), entry.instance(), entry.length()))
            .toList());
  }

  static Workload generated(Family family, Recipe recipe, int count) {
    return new Workload(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Case(
                        "#" + i, Instance.of(family.generate(recipe, 1, i).draft()), Double.NaN))
            .toList());
  }

  List<Case> takenBy(Contender contender) {
    return cases.stream().filter(each -> contender.takes(each.instance, each.shape)).toList();
  }
}
