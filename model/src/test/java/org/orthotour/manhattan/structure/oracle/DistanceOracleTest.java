package org.orthotour.manhattan.structure.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orthotour.manhattan.geometry.Instance;

class DistanceOracleTest {
  @Test
  void raisesWallsAcrossWideLevelsOnly() {
    assertThat(tilesPerStrip(12, 128)).isGreaterThan(3);
    assertThat(tilesPerStrip(200, 3)).isEqualTo(1);
  }

  private static int tilesPerStrip(int levels, int width) {
    Random random = new Random(1);
    long[][] gates = new long[levels][];
    Arrays.setAll(gates, level -> random.longs(width, 0, 1L << 40).sorted().toArray());
    return Division.cheapest(gates, 3).strips().get(0).size();
  }

  @Property(seed = "1", tries = 1500)
  void matchesAPassOverTheWholeGraph(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int side) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(40);
    int field = width + random.nextInt(300);
    long[][] gates = new long[2 + random.nextInt(30)][];
    Arrays.setAll(
        gates,
        level -> random.longs(1 + random.nextInt(width), -9, field).distinct().sorted().toArray());
    DistanceOracle oracle =
        side == 1
            ? new DistanceOracle(gates, random.nextDouble(10))
            : new DistanceOracle(gates, Division.of(gates, side));
    PlainOracle plain = new PlainOracle(gates);
    double density = random.nextDouble(0.2, 1);

    for (int round = 0; round < 8; round++) {
      for (int level = 0; level < gates.length; level++) {
        for (int gate = 0; gate < gates[level].length; gate++) {
          // After round 0 few gates change. Gate 0 keeps most rounds passable.
          if (round == 0 || random.nextInt(30) == 0) {
            boolean open = random.nextDouble() < density || (gate == 0 && round < 6);
            oracle.setOpen(level, gate, open);
            plain.setOpen(level, gate, open);
          }
        }
      }
      long[] weights = random.longs(gates[0].length, 0, field).toArray();
      weights[random.nextInt(weights.length)] = round % 2 == 0 ? 0 : Instance.UNREACHED;
      assertThat(oracle.distances(weights)).isEqualTo(plain.distances(weights));
      assertThat(oracle.isPassable()).isEqualTo(plain.isPassable());
    }
  }
}
