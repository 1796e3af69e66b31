package org.orthotour.job.run;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.function.VoidFunction;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.report.Digest;
import org.orthotour.job.results.ResultWriter;
import org.orthotour.job.results.Tally;
import org.orthotour.job.table.OutputSchema;

/**
 * A task: solves one chunk's instances, writes their rows, and commits them.
 *
 * @param chunks the chunk of each partition
 * @param chunkBytes the usual size of a chunk, or 0 where no instance may be put off
 */
record ChunkWriter(
    Ledger ledger,
    InstanceReader reader,
    Settings settings,
    OutputSchema schema,
    List<Integer> chunks,
    long chunkBytes)
    implements VoidFunction<Iterator<InputRow>>, Serializable {

  @Override
  public void call(Iterator<InputRow> instances) throws IOException {
    ChunkWork.commit(ledger, chunks, (attempt, killed) -> attempt(instances, attempt, killed));
  }

  private Receipt attempt(Iterator<InputRow> instances, String attempt, BooleanSupplier killed)
      throws IOException {
    long start = System.nanoTime();
    Labeller labeller = new Labeller(reader, settings);
    DeferralPolicy pace = new DeferralPolicy(labeller, chunkBytes, killed);
    Tally tally = new Tally();
    Digest digest = new Digest();
    IdHashes ids = new IdHashes();
    Backlog backlog = new Backlog(ledger, attempt);
    try (backlog;
        ResultWriter rows = new ResultWriter(ledger.storage(), ledger.rows(attempt), schema)) {
      while (instances.hasNext()) {
        if (killed.getAsBoolean()) {
          throw new CancellationException();
        }
        InputRow input = instances.next();
        ResultRow row = chunkBytes > 0 ? pace.label(input) : labeller.label(input, killed);
        if (row == null) {
          backlog.add(input, pace.cost(input));
        } else {
          rows.write(row);
          ids.add(row.id());
          tally.add(row);
          digest.add(row, labeller.draft());
        }
      }
    }
    ids.write(ledger, attempt);
    long nanos = System.nanoTime() - start;
    return new Receipt(
        attempt, tally.counts(), tally.times(), digest.toBytes(), backlog.lots(), nanos);
  }
}
