package org.orthotour.manhattan.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Part;

class ScaleTest {
  @Property(seed = "1", tries = 2000)
  void isTheLeastThatMakesAllWholeAndKeepsWithinTheRoom(@ForAll long seed) {
    Random random = new Random(seed);
    long most = (long) Math.pow(10, random.nextInt(1, 17));
    int places = random.nextInt(1, 12);
    int regions = random.nextInt(10) == 0 ? 400 : random.nextInt(1, 5);
    Draft draft = new Draft();
    int power = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int region = 0; region < regions; region++) {
      double x =
          BigDecimal.valueOf(random.nextLong(-most, most), random.nextInt(places)).doubleValue();
      draft.beginRegion().beginPart(Part.PATH).addPoint(x, 0);
      power = Math.max(power, Decimals.byRounding(x).scale());
      low = Math.min(low, x);
      high = Math.max(high, x);
    }
    double reach = Math.max(Math.max(-low, high), regions * (high - low)) * Math.pow(10, power);
    Scale scale = Scale.of(draft);
    if (reach < 0.98 * Instance.ROOM) {
      assertThat(scale).isEqualTo(new Scale(power));
    } else if (reach > Instance.ROOM && scale != null) {
      assertThat(scale.power()).isLessThan(power);
    }
    for (int point = 0; scale != null && point < regions; point++) {
      double x = draft.coordinate(point, 0);
      assertThat(BigDecimal.valueOf(scale.toInteger(x), scale.power()))
          .isEqualByComparingTo(Decimals.byRounding(x));
    }
  }
}
