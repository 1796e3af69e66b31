package org.orthotour.job.maps;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The maps that were used last, up to some bytes. However many threads ask for a map at once, one
 * prepares it. The last one is kept whatever its size.
 */
final class MapCache {
  /** The one of this process, and so of an executor's tasks. */
  static final MapCache SHARED = new MapCache(Runtime.getRuntime().maxMemory() / 16);

  private static final class Slot {
    private @Nullable LoadedMap map;
    private long bytes;
  }

  private final long room;
  private final Map<ByteBuffer, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  MapCache(long room) {
    this.room = room;
  }

  /** The map of a name, which stands for all that the loader's result depends on. */
  LoadedMap get(byte[] name, Supplier<LoadedMap> loader) {
    ByteBuffer key = ByteBuffer.wrap(name);
    Slot slot;
    synchronized (this) {
      slot = slots.computeIfAbsent(key, unused -> new Slot());
    }
    synchronized (slot) {
      if (slot.map == null) {
        slot.map = loader.get();
        admit(key, slot, name.length + slot.map.bytes());
      }
      return slot.map;
    }
  }

  private synchronized void admit(ByteBuffer key, Slot slot, long size) {
    Slot replaced = slots.put(key, slot); // It may have been dropped while it was prepared.
    bytes += size - (replaced == null ? 0 : replaced.bytes);
    slot.bytes = size;
    for (Iterator<Slot> oldest = slots.values().iterator(); bytes > room && slots.size() > 1; ) {
      bytes -= oldest.next().bytes;
      oldest.remove();
    }
  }
}
