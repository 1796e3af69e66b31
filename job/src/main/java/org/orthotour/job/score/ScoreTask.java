package org.orthotour.job.score;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.orthotour.job.Json;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.label.SavedLabels;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Tally;
import org.orthotour.job.run.ChunkWork;
import org.orthotour.job.run.EarlierLabels;
import org.orthotour.job.table.Column;

/**
 * A task: scores the ids of one chunk, writes their rows, and commits them.
 *
 * @param chunks the chunk of each partition
 */
record ScoreTask(
    Ledger ledger,
    InstanceReader reader,
    Settings settings,
    double tolerance,
    Column id,
    List<Column> kept,
    List<Integer> chunks)
    implements EarlierLabels.Task<Pairing> {
  @Override
  public void run(Iterator<Pairing> pairings, SavedLabels saved) throws IOException {
    ChunkWork.commit(
        ledger, chunks, (attempt, killed) -> attempt(pairings, saved, attempt, killed));
  }

  private Receipt attempt(
      Iterator<Pairing> pairings, SavedLabels saved, String attempt, BooleanSupplier killed)
      throws IOException {
    long start = System.nanoTime();
    Scorer scorer = new Scorer(reader, settings, tolerance, saved, killed);
    try (ScoreWriter rows = new ScoreWriter(ledger.storage(), ledger.rows(attempt), id, kept)) {
      while (pairings.hasNext()) {
        if (killed.getAsBoolean()) {
          throw new CancellationException();
        }
        scorer.score(pairings.next(), rows);
      }
    }
    Tally tally = scorer.tally();
    long nanos = System.nanoTime() - start;
    return new Receipt(
        attempt,
        tally.counts(),
        tally.times(),
        Json.bytes(scorer.card()),
        List.of(),
        nanos,
        new Remarks());
  }
}
