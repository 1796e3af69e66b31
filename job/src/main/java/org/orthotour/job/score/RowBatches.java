package org.orthotour.job.score;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.run.Registrator;

/**
 * Packs the rows of a task into parcels of bytes, each of rows with the same address. Spark's
 * shuffle and sort cost far more by the record than by the byte, so they get parcels.
 */
final class RowBatches extends Lookahead<Map.Entry<Integer, byte[]>> {
  /** All parcels are sent once they have about so many bytes together. */
  private static final int HELD_BYTES = 8 << 20;

  private static final int FIRST_BYTES = 256;

  private final Iterator<InputRow> rows;
  private final ToIntFunction<InputRow> addresses;
  private final Kryo kryo = Registrator.kryo();
  private final Map<Integer, Output> held = new HashMap<>();
  private Iterator<Map.Entry<Integer, Output>> due = held.entrySet().iterator();

  /** Rows whose address is negative are left out. */
  RowBatches(Iterator<InputRow> rows, ToIntFunction<InputRow> addresses) {
    this.rows = rows;
    this.addresses = addresses;
  }

  /** Hands over each row of a parcel. */
  static void open(byte[] parcel, Kryo kryo, Consumer<InputRow> receiver) {
    for (Input in = new Input(parcel); in.position() < parcel.length; ) {
      receiver.accept(kryo.readObject(in, InputRow.class));
    }
  }

  @Override
  protected Map.@Nullable Entry<Integer, byte[]> fetch() {
    if (!due.hasNext()) {
      fill();
    }
    if (!due.hasNext()) {
      return null;
    }
    Map.Entry<Integer, Output> next = due.next();
    Map.Entry<Integer, byte[]> parcel = Map.entry(next.getKey(), next.getValue().toBytes());
    due.remove();
    return parcel;
  }

  private void fill() {
    long bytes = 0;
    while (bytes + (long) FIRST_BYTES * held.size() < HELD_BYTES && rows.hasNext()) {
      InputRow row = rows.next();
      int address = addresses.applyAsInt(row);
      if (address >= 0) {
        Output out = held.computeIfAbsent(address, unused -> new Output(FIRST_BYTES, -1));
        int before = out.position();
        kryo.writeObject(out, row);
        bytes += out.position() - before;
      }
    }
    due = held.entrySet().iterator();
  }
}
