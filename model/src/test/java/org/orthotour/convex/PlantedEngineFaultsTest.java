package org.orthotour.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.suite.Label;
import org.orthotour.testing.Mutant;

/** A fault in a copy of the engine's source costs some rows their proof, and makes none wrong. */
public class PlantedEngineFaultsTest {
  private static final int INSTANCES = 60;
  private static final List<Map.Entry<String, Double>> SOUND = new Batch().get();

  /** Each row's status and length. */
  public static final class Batch implements Supplier<List<Map.Entry<String, Double>>> {
    @Override
    public List<Map.Entry<String, Double>> get() {
      return IntStream.range(0, INSTANCES).mapToObj(Batch::row).toList();
    }

    private static Map.Entry<String, Double> row(int seed) {
      Random random = new Random(7919L * seed);
      Rules rules =
          Cases.rules(Metric.values()[seed % 3], random.nextBoolean())
              .withCosts(AxisCosts.parse(seed % 5 == 0 ? "1,2" : "1,1"))
              .withReorder(seed % 4 == 0 ? Reorder.ALL : Reorder.NONE)
              .withEffort(0.01);
      Label label = Cases.label(Cases.crowded(random, 5, 14), rules);
      return Map.entry(
          label.status().code(),
          label.solution() == null ? -1 : label.solution().length().doubleValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Chain | theirs += term(hulls[stop], trial, stop); | theirs += term(hulls[stop], trial, stop) + 0.01;
          Chain | trial[at + axis] /= length; | trial[at + axis] *= 1.001;
          Hull | clockwise.length - 1 : clockwise.length; | clockwise.length - 2 : clockwise.length;
          PolygonWithHoles | return pairing.pieces; | return pairing.pieces.subList(1, pairing.pieces.size());
          PieceGroup | part(from, middle), part(middle, to) | part(from, middle), part(to - 1, to)
          PieceSearch | evaluate(next.halves[1]); | next.halves[1].duals = next.halves[0].duals;
          EngineFrame | costs.of(axis).doubleValue(); | 1;
          Norm | case CHEBYSHEV -> GREATEST; | case CHEBYSHEV -> ROUND;
          """)
  void noRowIsWronglyProven(String type, String sound, String faulty, @TempDir Path folder)
      throws Exception {
    List<Map.Entry<String, Double>> rows;
    try (Mutant mutant = Mutant.of(folder, "convex." + type, sound, faulty)) {
      rows = mutant.<Supplier<List<Map.Entry<String, Double>>>>make(Batch.class).get();
    }
    assertThat(SOUND).allMatch(row -> row.getKey().equals("ok"));
    assertThat(rows).anyMatch(row -> row.getKey().equals("bounded"));
    for (int seed = 0; seed < INSTANCES; seed++) {
      if (rows.get(seed).getKey().equals("ok")) {
        assertThat(rows.get(seed).getValue())
            .as("seed %s", seed)
            .isCloseTo(SOUND.get(seed).getValue(), within(2e-7));
      }
    }
  }
}
