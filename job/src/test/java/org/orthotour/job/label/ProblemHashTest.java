package org.orthotour.job.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;

class ProblemHashTest {
  /** Small whole coordinates differ in few bits, which is where a weak hash collides. */
  @Test
  void eachHalfTellsAllSmallProblemsApart() {
    ProblemHash hash = new ProblemHash();
    Set<Long> halves = new HashSet<>();
    int problems = 2 * 7 * 7 * 7 * 7 * 7 * 7;
    for (int code = 0; code < problems; code++) {
      Draft draft = new Draft().beginRegion();
      for (int point = 0, rest = code / 2; point < 3; point++, rest /= 49) {
        if (point == 1 + code % 2) {
          draft.beginRegion();
        }
        draft.beginPart(Part.PATH).addPoint(rest % 7 - 3, rest / 7 % 7 - 3);
      }
      ByteBuffer bytes = ByteBuffer.wrap(hash.of(new Problem(draft, Rules.DEFAULT)));
      halves.add(bytes.getLong());
      halves.add(bytes.getLong());
    }
    assertThat(halves.size()).isEqualTo(2 * problems);
  }
}
