package org.orthotour.job.run;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.commit.BacklogSlice;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.storage.Storage;

/**
 * The instances that one attempt at a chunk puts off, in a file. The driver learns only of a
 * bounded number of lots, and deals those out by cost for a second round of tasks.
 */
public final class Backlog implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int LOTS_A_CHUNK = 128;
  private static final int SHARES_A_SLOT = 16;

  /** A lot is dear if no more than so many of its kind make a share. */
  private static final int DEAR_A_SHARE = 3;

  /** In estimated nanoseconds: less is not worth a task, and more is too much to lose with one. */
  private static final double LEAST_SHARE = 100e6;

  private static final double MOST_SHARE = 60e9;

  /** What one task of the second round solves. */
  record HeavyChunk(List<BacklogSlice> lots) implements Serializable {}

  private record Open(FSDataOutputStream file, Output out, Kryo kryo) {}

  private final Storage storage;
  private final Path path;
  private final String attempt;
  private final List<BacklogSlice> singles = new ArrayList<>();
  private @Nullable Open open;

  public Backlog(Ledger ledger, String attempt) {
    storage = ledger.storage();
    path = ledger.backlog(attempt);
    this.attempt = attempt;
  }

  /** Puts off an instance, or a public record that holds one. */
  public void add(Record item, double cost) throws IOException {
    if (open == null) {
      FSDataOutputStream file = storage.create(path);
      open = new Open(file, new Output(file, BUFFER), Registrator.kryo());
    }
    singles.add(new BacklogSlice(attempt, open.out().total(), 1, cost));
    open.kryo().writeObject(open.out(), item, Registrator.serializerOf(item.getClass()));
  }

  public List<BacklogSlice> lots() {
    double target = cost(singles) / LOTS_A_CHUNK;
    List<BacklogSlice> lots = new ArrayList<>();
    for (BacklogSlice single : singles) {
      int last = lots.size() - 1;
      if (last >= 0 && lots.get(last).cost() + single.cost() <= target) {
        lots.set(last, lots.get(last).join(single));
      } else {
        lots.add(single);
      }
    }
    return lots;
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.out().flush();
      Storage.closeDurably(open.file(), path);
    }
  }

  /**
   * Shares of like cost with the dearest lots first, so that the cheap ones fill the end. Those
   * keep the order of their files, so that a share opens few files and reads each straight on.
   */
  static List<HeavyChunk> deal(List<BacklogSlice> lots, int slots) {
    double even = cost(lots) / ((double) SHARES_A_SLOT * slots);
    double target = Math.min(MOST_SHARE, Math.max(LEAST_SHARE, even));
    Comparator<BacklogSlice> dearFirst =
        Comparator.comparing(lot -> lot.cost() < target / DEAR_A_SHARE ? 0 : -lot.cost());
    List<HeavyChunk> shares = new ArrayList<>();
    double filled = Double.POSITIVE_INFINITY;
    for (BacklogSlice lot : lots.stream().sorted(dearFirst).toList()) {
      if (filled + lot.cost() > target) {
        shares.add(new HeavyChunk(new ArrayList<>()));
        filled = 0;
      }
      shares.get(shares.size() - 1).lots().add(lot);
      filled += lot.cost();
    }
    return shares;
  }

  /** A share's instances, in a task. */
  static <T extends Record> Iterator<T> read(Ledger ledger, HeavyChunk share, Class<T> type) {
    Reader<T> reader = new Reader<>(ledger, share.lots().iterator(), type);
    TaskContext.get().addTaskCompletionListener(reader);
    return reader;
  }

  private static final class Reader<T extends Record> extends Lookahead<T>
      implements TaskCompletionListener {
    private final Class<T> type;
    private final Ledger ledger;
    private final Iterator<BacklogSlice> lots;
    private final Kryo kryo = Registrator.kryo();
    private final Input in = new Input(BUFFER);
    private @Nullable FSDataInputStream file;
    private String attempt = "";
    private int leftInLot;

    Reader(Ledger ledger, Iterator<BacklogSlice> lots, Class<T> type) {
      this.type = type;
      this.ledger = ledger;
      this.lots = lots;
    }

    @Override
    protected @Nullable T fetch() {
      if (leftInLot == 0) {
        if (!lots.hasNext()) {
          return null;
        }
        moveTo(lots.next());
      }
      leftInLot--;
      return kryo.readObject(in, type, Registrator.serializerOf(type));
    }

    @Override
    public void onTaskCompletion(TaskContext task) {
      IOUtils.closeStream(file);
    }

    private void moveTo(BacklogSlice lot) {
      try {
        boolean otherFile = !lot.attempt().equals(attempt);
        if (file == null || otherFile) {
          IOUtils.closeStream(file);
          file = ledger.storage().open(ledger.backlog(lot.attempt()));
          attempt = lot.attempt();
        }
        if (otherFile || in.total() != lot.offset()) {
          file.seek(lot.offset());
          in.setInputStream(file);
          in.setTotal(lot.offset());
        }
        leftInLot = lot.count();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static double cost(List<BacklogSlice> lots) {
    return lots.stream().mapToDouble(BacklogSlice::cost).sum();
  }
}
