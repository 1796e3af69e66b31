package org.orthotour.job.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.collect.LongList;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.table.Values;

/** The 64-bit hashes of an attempt's ids, kept in a file beside its rows. */
final class IdHashes {
  private final LongList hashes = new LongList();

  void add(@Nullable Object id) {
    if (id != null) {
      hashes.add(id instanceof Long integer ? mix(integer) : hash(Values.text(id)));
    }
  }

  /** Writes no hash more than twice, so that one common id cannot swell whatever gathers them. */
  void write(Ledger ledger, String attempt) throws IOException {
    long[] sorted = hashes.toArray();
    Arrays.sort(sorted);
    int size = Math.min(2, sorted.length);
    for (int i = size; i < sorted.length; i++) {
      if (sorted[i] != sorted[size - 2]) {
        sorted[size++] = sorted[i];
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(size * Long.BYTES);
    bytes.asLongBuffer().put(sorted, 0, size);
    ledger.storage().write(ledger.ids(attempt), bytes.array());
  }

  /** In ascending order. */
  static long[] read(Ledger ledger, String attempt) throws IOException {
    byte[] bytes = ledger.storage().read(ledger.ids(attempt));
    long[] hashes = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(hashes);
    return hashes;
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = mix(hash ^ id.charAt(i));
    }
    return hash;
  }

  /** One to one, so distinct integers never share a hash. */
  static long mix(long bits) {
    long product = bits * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }
}
