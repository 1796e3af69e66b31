package org.orthotour.job.score;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.orthotour.job.Json;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.SavedLabels;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Tally;
import org.orthotour.job.run.Backlog;
import org.orthotour.job.run.ChunkWork;
import org.orthotour.job.run.DeferralPolicy;
import org.orthotour.job.run.EarlierLabels;
import org.orthotour.job.run.Rounds;
import org.orthotour.job.table.Column;

/**
 * A task: scores the ids of one chunk, writes their rows, and commits them.
 *
 * @param id the type of the ids of both sides
 */
record ScoreTask(
    Ledger ledger,
    InstanceReader reader,
    Settings settings,
    double tolerance,
    Column id,
    List<Column> kept,
    Rounds.Round round)
    implements EarlierLabels.Task<Pairing> {
  @Override
  public void run(Iterator<Pairing> pairings, SavedLabels saved) throws IOException {
    ChunkWork.commit(
        ledger, round.chunks(), (attempt, killed) -> attempt(pairings, saved, attempt, killed));
  }

  private Receipt attempt(
      Iterator<Pairing> pairings, SavedLabels saved, String attempt, BooleanSupplier killed)
      throws IOException {
    long start = System.nanoTime();
    Scorer scorer = new Scorer(reader, settings, tolerance, killed);
    Labeller labeller = scorer.labeller();
    DeferralPolicy policy = new DeferralPolicy(labeller, round.chunkBytes(), killed);
    Tally tally = new Tally();
    Scorecard card = new Scorecard();
    Backlog backlog = new Backlog(ledger, attempt);
    try (backlog;
        ScoreWriter rows = new ScoreWriter(ledger.storage(), ledger.rows(attempt), id, kept)) {
      while (pairings.hasNext()) {
        if (killed.getAsBoolean()) {
          throw new CancellationException();
        }
        Pairing pairing = pairings.next();
        InputRow instance = pairing.toLabel();
        ResultRow label = instance == null ? null : saved.reuse(instance, labeller);
        if (label != null) {
          card.reused++;
        } else if (instance != null) {
          label = round.mayPutOff() ? policy.label(instance) : labeller.label(instance, killed);
          if (label == null) {
            backlog.add(pairing, policy.cost(instance));
            continue;
          }
          tally.add(label);
        }
        Scorer.Scored scored = scorer.score(pairing, label);
        rows.write(scored.row());
        card.add(scored.row());
        if (Exhibit.isDue(scored.score(), scored.row(), labeller::problem)) {
          card.offer(scored.score(), scored.row(), labeller.problem());
        }
      }
    }
    return new Receipt(
        attempt,
        tally.counts(),
        tally.times(),
        Json.bytes(card),
        backlog.lots(),
        System.nanoTime() - start,
        scorer.remarks());
  }
}
