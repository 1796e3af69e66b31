package org.orthotour.job.run;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.cluster.Watch;
import org.orthotour.job.commit.BacklogSlice;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.results.Summary;
import org.orthotour.job.results.Tally;

/**
 * Commits every chunk that is missing: first those of the input, then those made of what the first
 * put off. Its totals come from the receipts alone.
 */
public final class Rounds {
  /**
   * What a command does in the rounds.
   *
   * @param activity as the progress line names it
   * @param type of the items in a chunk, each of which has at most one instance
   * @param chunks how many the first round has
   * @param bytes about how large their instances are together
   * @param items those of some chunks, in one partition for each
   */
  public record Work<T extends Record>(
      String activity,
      Class<T> type,
      int chunks,
      long bytes,
      Function<List<Integer>, JavaRDD<T>> items,
      EarlierLabels.InstanceOf<T> instance,
      Function<Round, EarlierLabels.Task<T>> task) {}

  /**
   * What a task knows of its round.
   *
   * @param chunks the chunk of each partition
   * @param chunkBytes the usual size of a chunk, or 0 where no instance may be put off
   */
  public record Round(List<Integer> chunks, long chunkBytes) implements Serializable {
    public boolean mayPutOff() {
      return chunkBytes > 0;
    }
  }

  /** Takes the digest of each receipt. */
  public interface Digests {
    void add(byte[] digest) throws IOException;
  }

  private final Cluster cluster;
  private final Ledger ledger;
  private final RunPlan plan;
  private final Progress progress;
  private final Digests digests;

  private final Tally tally = new Tally();
  private final Remarks remarks = new Remarks();
  private final List<BacklogSlice> lots = new ArrayList<>();
  private final List<String> attempts = new ArrayList<>();
  private int resumed;
  private long wallNanos;
  private long taskNanos;
  private long firstRoundNanos;

  public Rounds(Cluster cluster, Ledger ledger, RunPlan plan, Progress progress, Digests digests) {
    this.cluster = cluster;
    this.ledger = ledger;
    this.plan = plan;
    this.progress = progress;
    this.digests = digests;
  }

  public <T extends Record> void run(Work<T> work, InstanceReader reader, EarlierLabels labels)
      throws IOException {
    long start = System.nanoTime();
    List<Integer> first = ledger.pending(0, work.chunks());
    if (!first.isEmpty()) {
      JavaRDD<T> items = work.items().apply(first);
      EarlierLabels.Task<T> task =
          work.task().apply(new Round(first, 1 + work.bytes() / work.chunks()));
      Watch.run(
          cluster.spark(),
          progress,
          work.activity(),
          first.size(),
          work.chunks(),
          () -> labels.forEachPartition(items, work.instance(), reader, plan.settings(), task));
    }
    collect(work.chunks(), first.size());
    firstRoundNanos = taskNanos;

    List<Backlog.HeavyChunk> shares = Backlog.deal(lots, plan.slots());
    List<Integer> second = ledger.pending(work.chunks(), work.chunks() + shares.size());
    if (!second.isEmpty()) {
      JavaRDD<T> items =
          read(
              cluster,
              ledger,
              second.stream().map(chunk -> shares.get(chunk - work.chunks())).toList(),
              work.type());
      EarlierLabels.Task<T> task = work.task().apply(new Round(second, 0));
      Watch.run(
          cluster.spark(),
          progress,
          work.activity() + " the heavy instances",
          second.size(),
          shares.size(),
          () ->
              EarlierLabels.NONE.forEachPartition(
                  items, work.instance(), reader, plan.settings(), task));
    }
    collect(shares.size(), second.size());
    wallNanos = System.nanoTime() - start;
  }

  public Tally tally() {
    return tally;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** How the work went, for a run that ends at this time. */
  public Summary.Execution execution(String finished) {
    long putOff = lots.stream().mapToLong(BacklogSlice::count).sum();
    return new Summary.Execution(
        plan.started(),
        finished,
        cluster.slots(),
        attempts.size(),
        resumed,
        putOff,
        wallNanos,
        taskNanos,
        taskNanos - firstRoundNanos);
  }

  /** The attempt that was committed for each chunk. */
  List<String> attempts() {
    return attempts;
  }

  private static <T extends Record> JavaRDD<T> read(
      Cluster cluster, Ledger ledger, List<Backlog.HeavyChunk> shares, Class<T> type) {
    return cluster
        .spark()
        .parallelize(shares, shares.size())
        .flatMap(share -> Backlog.read(ledger, share, type));
  }

  private void collect(int count, int doneNow) throws IOException {
    for (int i = 0; i < count; i++) {
      Receipt receipt = ledger.receipt(attempts.size());
      attempts.add(receipt.attempt());
      tally.add(receipt.counts(), receipt.times());
      digests.add(receipt.digest());
      lots.addAll(receipt.lots());
      remarks.merge(Objects.requireNonNullElseGet(receipt.remarks(), Remarks::new));
      taskNanos += receipt.nanos();
    }
    resumed += count - doneNow;
  }
}
