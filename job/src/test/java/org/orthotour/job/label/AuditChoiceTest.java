package org.orthotour.job.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthotour.problem.Draft;

class AuditChoiceTest {
  @Test
  void aNumberIsChosenAsItsTextIs() {
    Audit audit = new Audit(0.5);
    Draft draft = new Draft();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      long id = random.nextLong() >> (i % 64);
      assertThat(audit.takes(id, draft)).as("%s", id).isEqualTo(audit.takes("" + id, draft));
    }
  }
}
