package org.orthotour.manhattan.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthotour.collect.Costs;

class MountainRangeTest {
  /** A range beside its model: a value for each integer. */
  private record Version(MountainRange range, long from, long[] values) {
    Version restrict(int first, int last) {
      return new Version(
          range.restrict(from + first, from + last),
          from + first,
          Arrays.copyOfRange(values, first, last + 1));
    }

    Version shift(long change) {
      return new Version(
          range.shift(change), from, Arrays.stream(values).map(v -> v + change).toArray());
    }

    Version relax(int slope, long intercept) {
      long[] lower = new long[values.length];
      Arrays.setAll(lower, i -> Math.min(values[i], slope * (from + i) + intercept));
      return new Version(range.relax(slope, intercept), from, lower);
    }

    Version join(Version next) {
      Version raised = next.shift(values[values.length - 1] - next.values[0]);
      long[] both =
          LongStream.concat(Arrays.stream(values), Arrays.stream(raised.values).skip(1)).toArray();
      return new Version(range.join(raised.range), from, both);
    }
  }

  @Property(seed = "1", tries = 300)
  void everyVersionEverMadeMatchesItsModel(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(150);
    List<Version> versions = new ArrayList<>();
    versions.add(new Version(MountainRange.flat(-7, width - 7, 0), -7, new long[width + 1]));
    for (int round = 0; round < 60; round++) {
      int cut = random.nextInt(width + 1);
      Version left = changed(recent(versions, random).restrict(0, cut), random);
      Version right = changed(recent(versions, random).restrict(cut, width), random);
      versions.add(changed(left.join(right), random));
    }
    for (Version version : versions) {
      MountainRange range = version.range;
      assertThat(LongStream.rangeClosed(range.from(), range.to()).map(range::evaluate).toArray())
          .isEqualTo(version.values);
      assertThat(range.lowestPoint())
          .isEqualTo(version.from + Costs.cheapest(version.values, version.values.length));
    }
  }

  @Test
  void staysBalancedWhenItOnlyGrowsAtOneEnd() {
    MountainRange saw = MountainRange.flat(0, 0, 0);
    for (long x = 0; x < 1 << 15; x += 2) {
      saw = saw.join(MountainRange.flat(x, x + 2, 1).relax(1, -x).relax(-1, x + 2));
    }
    assertThat(saw.evaluate(12_345)).isEqualTo(1);
    assertThat(saw.depth()).isBetween(15, 22);
    assertThat(saw.restrict(101, 1124).depth()).isBetween(10, 15);
  }

  @Test
  void refusesRangesThatDoNotMeetAndPointsOutside() {
    MountainRange range = MountainRange.flat(0, 4, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> range.join(MountainRange.flat(4, 5, 2)));
    assertThatIllegalArgumentException().isThrownBy(() -> range.evaluate(5));
  }

  private static Version recent(List<Version> versions, Random random) {
    return versions.get(Math.max(0, versions.size() - 1 - random.nextInt(4)));
  }

  /** Relaxed by a line that passes near one of its points, often close to the line's low end. */
  private static Version changed(Version version, Random random) {
    int slope = random.nextBoolean() ? 1 : -1;
    int depth = random.nextInt(Math.min(version.values.length, random.nextInt(9) > 0 ? 5 : 999));
    int at = slope > 0 ? depth : version.values.length - 1 - depth;
    return version.relax(
        slope, version.values[at] - slope * (version.from + at) + random.nextInt(-2, 3));
  }
}
