package org.orthotour.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankSetTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 4095, 4096, 4097, 300_000})
  void matchesABitSet(int bound) {
    Random random = new Random(bound);
    RankSet set = new RankSet(bound);
    BitSet model = new BitSet();
    for (int round = 0; round < 3000; round++) {
      int rank = random.nextInt(bound);
      boolean member = random.nextBoolean();
      int changed = member ? rank : Math.max(0, model.nextSetBit(rank));
      set.set(changed, member);
      model.set(changed, member);
      int asked = round % 50 == 0 ? bound : random.nextInt(bound);
      assertThat(set.ceiling(asked)).isEqualTo(model.nextSetBit(asked));
      assertThat(set.floor(asked - 1)).isEqualTo(model.previousSetBit(asked - 1));
    }
  }
}
