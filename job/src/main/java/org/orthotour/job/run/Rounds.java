package org.orthotour.job.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.cluster.Watch;
import org.orthotour.job.commit.BacklogSlice;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.report.Digest;
import org.orthotour.job.results.Tally;
import org.orthotour.job.source.Chunk;
import org.orthotour.job.source.Scan;
import org.orthotour.job.table.OutputSchema;

/**
 * Commits every chunk that is missing: first those of the input, then those made of what the first
 * put off. Its totals come from the receipts alone.
 */
final class Rounds {
  private final JavaSparkContext spark;
  private final Ledger ledger;
  private final RunPlan plan;
  private final Scan scan;
  private final OutputSchema schema;
  private final Progress progress;
  private final Tally tally = new Tally();
  private final Digest digest = new Digest();
  private final List<BacklogSlice> lots = new ArrayList<>();
  private final List<String> attempts = new ArrayList<>();
  private final Remarks remarks = new Remarks();
  private int resumed;
  private long taskNanos;
  private long firstRoundNanos;

  Rounds(
      JavaSparkContext spark,
      Ledger ledger,
      RunPlan plan,
      Scan scan,
      OutputSchema schema,
      Progress progress) {
    this.spark = spark;
    this.ledger = ledger;
    this.plan = plan;
    this.scan = scan;
    this.schema = schema;
    this.progress = progress;
  }

  void run(List<Chunk> input, EarlierLabels labels) throws IOException {
    List<Integer> first = ledger.pending(0, input.size());
    if (!first.isEmpty()) {
      long chunkBytes = 1 + input.stream().mapToLong(Chunk::bytes).sum() / input.size();
      solve(
          "Solving", scan.instances(spark, input, first), labels, first, input.size(), chunkBytes);
    }
    collect(input.size(), first.size());
    firstRoundNanos = taskNanos;

    List<Backlog.HeavyChunk> shares = Backlog.deal(lots, plan.slots());
    List<Integer> second = ledger.pending(input.size(), input.size() + shares.size());
    if (!second.isEmpty()) {
      List<Backlog.HeavyChunk> left =
          second.stream().map(chunk -> shares.get(chunk - input.size())).toList();
      solve(
          "Solving the heavy instances",
          read(spark, ledger, left),
          EarlierLabels.NONE,
          second,
          shares.size(),
          0);
    }
    collect(shares.size(), second.size());
  }

  Tally tally() {
    return tally;
  }

  Remarks remarks() {
    return remarks;
  }

  Digest digest() {
    return digest;
  }

  /** The attempt that was committed for each chunk. */
  List<String> attempts() {
    return attempts;
  }

  int resumedChunks() {
    return resumed;
  }

  long putOff() {
    return lots.stream().mapToLong(BacklogSlice::count).sum();
  }

  long taskNanos() {
    return taskNanos;
  }

  long putOffNanos() {
    return taskNanos - firstRoundNanos;
  }

  private static JavaRDD<InputRow> read(
      JavaSparkContext spark, Ledger ledger, List<Backlog.HeavyChunk> shares) {
    return spark.parallelize(shares, shares.size()).flatMap(share -> Backlog.read(ledger, share));
  }

  private void solve(
      String activity,
      JavaRDD<InputRow> instances,
      EarlierLabels labels,
      List<Integer> pending,
      int all,
      long chunkBytes) {
    ChunkWriter writer =
        new ChunkWriter(
            ledger, scan.reader(), plan.settings(), plan.started(), schema, pending, chunkBytes);
    Watch.run(
        spark,
        progress,
        activity,
        pending.size(),
        all,
        () ->
            labels.forEachPartition(instances, row -> row, scan.reader(), plan.settings(), writer));
  }

  private void collect(int count, int solvedNow) throws IOException {
    for (int i = 0; i < count; i++) {
      Receipt receipt = ledger.receipt(attempts.size());
      attempts.add(receipt.attempt());
      tally.add(receipt.counts(), receipt.times());
      digest.merge(Digest.fromBytes(receipt.digest()));
      lots.addAll(receipt.lots());
      remarks.merge(Objects.requireNonNullElseGet(receipt.remarks(), Remarks::new));
      taskNanos += receipt.nanos();
    }
    resumed += count - solvedNow;
  }
}
