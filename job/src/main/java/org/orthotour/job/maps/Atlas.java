package org.orthotour.job.maps;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.BadInput;

/**
 * The rows of one shared source of maps, by their value of {@code --map-column}.
 *
 * <p>Rows are kept as bytes, in pages that are fetched when a map is prepared. On Spark a page is a
 * broadcast, which an executor moves to its disk when memory is short. So the number of maps does
 * not bear on the memory that a run needs.
 */
public final class Atlas implements Serializable {
  /** The most bytes in the rows of one map. No map within the limit on vertices needs more. */
  public static final long MOST_BYTES_A_MAP = 128 << 20;

  private static final long serialVersionUID = 1L;
  private static final int MOST_KEYS = 200_000;

  /** The key of the rows that could not be read. No value of a column is matched by it. */
  private static final String FLAWS = "\0";

  /** Gives the bytes of a {@linkplain #page page}. */
  public interface Page extends Supplier<byte[]>, Serializable {}

  /** One row of a map. */
  record Row(@Nullable Object geometry, @Nullable String crs) {}

  private final List<Page> pages = new ArrayList<>();
  private final String fingerprint;

  /** Up to {@link #MOST_KEYS} of the keys. Only the process that has read the rows needs them. */
  private final transient Set<String> keys = new TreeSet<>();

  /**
   * Takes in the pages one at a time.
   *
   * @param source as messages name it
   * @param contents the {@linkplain #page page} of the entries of each {@link #pageOf index}
   * @param keeper puts a page where tasks can get it
   * @throws Refusal if there is no row, or one could not be read
   */
  public Atlas(String source, Iterator<byte[]> contents, Function<byte[], Page> keeper) {
    long high = 0;
    long low = 0;
    long rows = 0;
    while (contents.hasNext()) {
      byte[] bytes = contents.next();
      ByteBuffer page = ByteBuffer.wrap(bytes);
      for (int entry = 0; entry < page.getInt(0); entry++, rows++) {
        byte[] row = Arrays.copyOfRange(bytes, start(page, entry), start(page, entry + 1));
        if (keys.size() < MOST_KEYS) {
          keys.add(keyOf(row));
        }
        UUID hash = UUID.nameUUIDFromBytes(row);
        high += hash.getMostSignificantBits();
        low += hash.getLeastSignificantBits();
      }
      pages.add(keeper.apply(bytes));
    }
    fingerprint = "%016x%016x".formatted(high, low);
    if (rows == 0) {
      throw new Refusal(source + " has no rows. Give it the map, or leave it out.");
    }
    List<Row> flaws = rows(FLAWS);
    if (!flaws.isEmpty()) {
      throw new Refusal(source + " cannot be used as a map. " + flaws.get(0).geometry());
    }
  }

  /** An atlas in this process's memory. */
  public static Atlas of(String source, Iterator<byte[]> entries) {
    return new Atlas(source, List.of(page(entries)).iterator(), bytes -> () -> bytes);
  }

  /** A row of a source as an entry. Without {@code --map-column} its key is empty. */
  public static byte[] entry(MapCells cells, @Nullable Object geometry, @Nullable BadInput flaw) {
    return flaw != null
        ? PackedCells.pack(FLAWS, flaw.message(), null)
        : PackedCells.pack(String.join("", cells.keys()), geometry, cells.crs());
  }

  public static String keyOf(byte[] entry) {
    return String.valueOf(PackedCells.unpack(ByteBuffer.wrap(entry)));
  }

  /** The index of the page that has a key's entries. */
  public static int pageOf(String key, int pages) {
    return Math.floorMod(key.hashCode(), pages);
  }

  /** The number of some entries, where each of them starts and the last ends, and they, sorted. */
  public static byte[] page(Iterator<byte[]> entries) {
    List<byte[]> sorted = new ArrayList<>();
    entries.forEachRemaining(sorted::add);
    sorted.sort(Arrays::compare);
    int start = Integer.BYTES * (2 + sorted.size());
    ByteBuffer page =
        ByteBuffer.allocate(start + sorted.stream().mapToInt(entry -> entry.length).sum());
    page.putInt(sorted.size()).putInt(start);
    for (byte[] entry : sorted) {
      start += entry.length;
      page.putInt(start);
    }
    sorted.forEach(page::put);
    return page.array();
  }

  /** It changes with any row, but neither with their order nor with the names of their files. */
  String fingerprint() {
    return fingerprint;
  }

  Set<String> keys() {
    return keys;
  }

  List<Row> rows(String key) {
    byte[] bytes = pages.get(pageOf(key, pages.size())).get();
    ByteBuffer page = ByteBuffer.wrap(bytes);
    byte[] prefix = PackedCells.pack(key);
    int entry = 0;
    for (int end = page.getInt(0); entry < end; ) {
      int middle = (entry + end) >>> 1;
      if (compare(bytes, middle, prefix) < 0) {
        entry = middle + 1;
      } else {
        end = middle;
      }
    }
    List<Row> rows = new ArrayList<>();
    for (; entry < page.getInt(0) && compare(bytes, entry, prefix) == 0; entry++) {
      page.position(start(page, entry) + prefix.length);
      rows.add(new Row(PackedCells.unpack(page), (String) PackedCells.unpack(page)));
    }
    return rows;
  }

  private static int compare(byte[] bytes, int entry, byte[] prefix) {
    ByteBuffer page = ByteBuffer.wrap(bytes);
    int start = start(page, entry);
    int end = Math.min(start + prefix.length, start(page, entry + 1));
    return Arrays.compare(bytes, start, end, prefix, 0, prefix.length);
  }

  private static int start(ByteBuffer page, int entry) {
    return page.getInt(Integer.BYTES * (1 + entry));
  }
}
