package org.orthotour.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.testing.Sketch;
import org.orthotour.testing.Sketches;

/** The hand-written codecs against JTS's. */
class ReadersTest {
  @Property(seed = "1", tries = 300)
  void readWhatJtsWrites(@ForAll(supplier = Sketches.Planar.class) Sketch sketch) {
    Geometry geometry = geometry(sketch);
    List<Object> expected = contents(draft -> JtsReader.read(geometry, draft));
    byte[] big = new WKBWriter().write(geometry);
    byte[] extended = new WKBWriter(3, ByteOrderValues.LITTLE_ENDIAN, true).write(geometry);
    assertThat(contents(draft -> WkbReader.read(big, draft))).isEqualTo(expected);
    assertThat(contents(draft -> WkbReader.read(extended, draft))).isEqualTo(expected);
    assertThat(contents(draft -> WktReader.read(WKBWriter.toHex(big), draft))).isEqualTo(expected);
    assertThat(contents(draft -> WktReader.read(geometry.toText(), draft))).isEqualTo(expected);
  }

  @Property(seed = "2", tries = 300)
  void jtsReadsWhatIsWritten(@ForAll(supplier = Sketches.Planar.class) Sketch sketch)
      throws ParseException {
    Draft written = new Draft();
    JtsReader.read(geometry(sketch), written.beginRegion());
    Geometry read = new WKBReader().read(WkbWriter.region(written, 0));
    assertThat(read.getCoordinates()).isEqualTo(geometry(sketch).getCoordinates());
    assertThat(read.getArea()).isEqualTo(geometry(sketch).getArea());
  }

  /** A damaged geometry is refused with a reason, or is a sound one; nothing else is thrown. */
  @Property(seed = "3", tries = 2000)
  void surviveDamage(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry geometry = geometry(Sketches.planar(random));
    byte[] wkb = new WKBWriter().write(geometry);
    wkb[random.nextInt(wkb.length)] = (byte) random.nextInt();
    StringBuilder wkt = new StringBuilder(geometry.toText());
    wkt.setCharAt(random.nextInt(wkt.length()), "(), .-eE9Z".charAt(random.nextInt(10)));
    Consumer<Draft> reader =
        random.nextBoolean()
            ? draft -> WkbReader.read(wkb, draft)
            : draft -> WktReader.read(wkt.toString(), draft);
    try {
      Draft draft = new Draft();
      reader.accept(draft.beginRegion());
      assertThat(Instance.of(draft).boxes().size()).isPositive();
    } catch (InvalidInstanceException e) {
      assertThat(e).hasMessageStartingWith("Region 1");
    }
  }

  @Test
  void refuseEveryTruncation() {
    Geometry geometry = geometry(Sketches.planar(new Random(5)));
    byte[] wkb = new WKBWriter().write(geometry);
    for (int length = 1; length < wkb.length; length++) {
      byte[] cut = Arrays.copyOf(wkb, length);
      assertThatExceptionOfType(InvalidInstanceException.class)
          .isThrownBy(() -> contents(draft -> WkbReader.read(cut, draft)));
    }
    for (int length = 1; length < geometry.toText().length(); length++) {
      String cut = geometry.toText().substring(0, length);
      assertThatExceptionOfType(InvalidInstanceException.class)
          .isThrownBy(() -> contents(draft -> WktReader.read(cut, draft)));
    }
  }

  private static Geometry geometry(Sketch sketch) {
    Geometry union = Sketch.union(sketch.regions().stream().flatMap(List::stream).toList());
    return AffineTransformation.scaleInstance(0.125, -1000).transform(union);
  }

  private static List<Object> contents(Consumer<Draft> reader) {
    Draft draft = new Draft();
    reader.accept(draft.beginRegion());
    List<Object> contents = new ArrayList<>();
    for (int part = 0; part < draft.firstPart(1); part++) {
      contents.add(draft.kind(part));
      for (int point = draft.firstPoint(part); point < draft.firstPoint(part + 1); point++) {
        contents.add(List.of(draft.coordinate(point, 0), draft.coordinate(point, 1)));
      }
    }
    return contents;
  }
}
