package org.orthotour.job.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orthotour.job.maps.Atlas.Row;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Snap;

class MapCacheTest {
  private static final String RACK = "POLYGON ((1 0, 3 0, 3 5, 1 5))";

  private final AtomicInteger prepared = new AtomicInteger();

  @Test
  void threadsThatAskAtOncePrepareAMapOnce() {
    MapCache cache = new MapCache(1);
    assertThat(IntStream.range(0, 64).parallel().mapToObj(i -> get(cache, 1)).distinct())
        .hasSize(1);
    assertThat(prepared).hasValue(1);
  }

  @Test
  void theMapsThatWereUsedLongestAgoMakeRoom() {
    MapCache cache = new MapCache(2 * load().bytes() + 100);
    IntStream.of(1, 2, 1, 3, 1).forEach(name -> get(cache, name));
    assertThat(prepared).hasValue(3);
    get(cache, 2);
    assertThat(prepared).hasValue(4);
  }

  @Test
  void theFingerprintIgnoresTheOrderOfRowsAndNothingElse() {
    assertThat(fingerprint("a", "b")).isEqualTo(fingerprint("b", "a"));
    assertThat(Stream.of(fingerprint("a", "b"), fingerprint("a", "c"), fingerprint("a", "b", "b")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyKindOfCellIsUnpackedAsItWas() {
    Object cell =
        Arrays.asList(
            null, true, 7L, 0.1f, 0.1, new BigDecimal("1.50"), "é", Map.of("x", List.of()));
    assertThat(PackedCells.unpack(ByteBuffer.wrap(PackedCells.pack(cell)))).isEqualTo(cell);
  }

  @Test
  void aMapInAnotherCrsIsRefusedHoweverEitherDeclaresIt() {
    for (Row row : List.of(new Row(RACK, "EPSG:25832"), new Row("SRID=25832;" + RACK, null))) {
      LoadedMap map = LoadedMap.of(List.of(row), List.of(), Snap.NONE, "");
      assertThat(map.in("EPSG:25832")).isSameAs(map.in(null));
      assertThatExceptionOfType(InvalidInstanceException.class)
          .isThrownBy(() -> map.in("EPSG:3857"))
          .withMessageContainingAll("25832", "3857");
    }
  }

  @Test
  void aRowThatHasLostItsGeometryGetsAWarning() {
    Row blank = new Row(null, null);
    assertThat(LoadedMap.of(List.of(blank), List.of(), Snap.NONE, "").warnings()).isEmpty();
    assertThat(
            LoadedMap.of(List.of(blank, new Row(RACK, null)), List.of(), Snap.NONE, "").warnings())
        .singleElement()
        .asString()
        .contains("no geometry");
  }

  private static String fingerprint(String... cells) {
    Stream<byte[]> entries = Stream.of(cells).map(cell -> Atlas.entry(MapCells.BLANK, cell, null));
    return Atlas.of("rows", entries.iterator()).fingerprint();
  }

  private LoadedMap get(MapCache cache, int name) {
    return cache.get(
        new byte[] {(byte) name},
        () -> {
          prepared.incrementAndGet();
          return load();
        });
  }

  private static LoadedMap load() {
    return LoadedMap.of(List.of(new Row(RACK, null)), List.of(), Snap.NONE, "");
  }
}
