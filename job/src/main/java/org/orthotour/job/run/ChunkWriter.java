package org.orthotour.job.run;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.SavedLabels;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.options.Settings;
import org.orthotour.job.report.Digest;
import org.orthotour.job.results.ResultWriter;
import org.orthotour.job.results.Tally;
import org.orthotour.job.table.OutputSchema;

/**
 * A task: solves one chunk's instances, writes their rows, and commits them.
 *
 * @param started when the run began
 * @param chunks the chunk of each partition
 * @param chunkBytes the usual size of a chunk, or 0 where no instance may be put off
 */
record ChunkWriter(
    Ledger ledger,
    InstanceReader reader,
    Settings settings,
    String started,
    OutputSchema schema,
    List<Integer> chunks,
    long chunkBytes)
    implements EarlierLabels.Task<InputRow> {

  @Override
  public void run(Iterator<InputRow> instances, SavedLabels saved) throws IOException {
    ChunkWork.commit(
        ledger, chunks, (attempt, killed) -> attempt(instances, saved, attempt, killed));
  }

  private Receipt attempt(
      Iterator<InputRow> instances, SavedLabels saved, String attempt, BooleanSupplier killed)
      throws IOException {
    long start = System.nanoTime();
    Findings findings = new Findings(started);
    Backlog backlog = new Backlog(ledger, attempt);
    try (backlog;
        ResultWriter rows = new ResultWriter(ledger.storage(), ledger.rows(attempt), schema)) {
      solve(instances, saved, killed, rows, backlog, findings);
    }
    findings.ids.write(ledger, attempt);
    // These need no commit: where another attempt has other rows, the seals do not fit them.
    String part = Ledger.partName(chunks.get(TaskContext.get().partitionId()));
    ledger.storage().replace(ledger.staged(RowHashes.nameFor(part)), findings.hashes.toBytes());
    long nanos = System.nanoTime() - start;
    return new Receipt(
        attempt,
        findings.tally.counts(),
        findings.tally.times(),
        findings.digest.toBytes(),
        backlog.lots(),
        nanos,
        findings.remarks);
  }

  private void solve(
      Iterator<InputRow> instances,
      SavedLabels saved,
      BooleanSupplier killed,
      ResultWriter rows,
      Backlog backlog,
      Findings findings)
      throws IOException {
    Labeller labeller = new Labeller(reader, settings);
    DeferralPolicy policy = new DeferralPolicy(labeller, chunkBytes, killed);
    while (instances.hasNext()) {
      if (killed.getAsBoolean()) {
        throw new CancellationException();
      }
      InputRow input = instances.next();
      ResultRow row = saved.reuse(input, labeller);
      if (row == null) {
        row = chunkBytes > 0 ? policy.label(input) : labeller.label(input, killed);
      }
      if (row == null) {
        backlog.add(input, policy.cost(input));
      } else {
        rows.write(row);
        findings.add(input, row, labeller);
      }
    }
  }

  /** What is kept of a chunk's rows beside their file. */
  private static final class Findings {
    final Tally tally = new Tally();
    final Digest digest = new Digest();
    final IdHashes ids = new IdHashes();
    final Remarks remarks = new Remarks();
    final RowHashes.Writer hashes;

    Findings(String started) {
      hashes = new RowHashes.Writer(started);
    }

    void add(InputRow input, ResultRow row, Labeller labeller) {
      ids.add(row.id());
      hashes.add(row, labeller);
      remarks.add(input.remarks());
      remarks.add(labeller.remarks());
      tally.add(row);
      digest.add(row, row.stops() == null ? null : labeller.problem());
    }
  }
}
