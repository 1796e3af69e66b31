package org.orthotour.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RadixSortTest {
  @Property(seed = "1", tries = 300)
  void matchesTheLibrary(@ForAll long seed) {
    Random random = new Random(seed);
    long mask = random.nextLong() & random.nextLong() & random.nextLong() >> random.nextInt(64);
    long offset = random.nextBoolean() ? 0 : random.nextInt();
    long[] values = random.longs(random.nextInt(4000)).map(v -> (v & mask) + offset).toArray();
    int size = Math.max(0, values.length - 3);
    long[] expected = values.clone();
    Arrays.sort(expected, 0, size);
    RadixSort.sort(values, size);
    assertThat(values).isEqualTo(expected);
  }
}
