package org.orthotour.job.score;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.SavedLabels;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Tally;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;

/** Finds our side of each id, has it judged, and counts the outcome. It is for one thread. */
final class Scorer {
  private static final String REPEATED_ID = "repeated_id";

  private final InstanceReader reader;
  private final Settings settings;
  private final Rules rules;
  private final Labeller labeller;
  private final SavedLabels saved;
  private final Judge judge;
  private final BooleanSupplier cancelled;
  private final Tally tally = new Tally();
  private final Scorecard card = new Scorecard();

  Scorer(
      InstanceReader reader,
      Settings settings,
      double tolerance,
      SavedLabels saved,
      BooleanSupplier cancelled) {
    this.saved = saved;
    this.reader = reader;
    this.settings = settings;
    this.cancelled = cancelled;
    rules = settings.rules();
    labeller = new Labeller(reader, settings);
    judge = new Judge(rules, tolerance);
  }

  /** Of the instances that were solved. */
  Tally tally() {
    return tally;
  }

  Scorecard card() {
    return card;
  }

  void score(Pairing pairing, ScoreWriter out) throws IOException {
    InputRow instance = pairing.instance().row();
    InputRow tour = pairing.tour().row();
    Submission theirs =
        pairing.tour().conflict()
            ? Submission.flawed(REPEATED_ID, "TOURS has different rows with this id. Give it one.")
            : tour == null ? Submission.NONE : Submission.unpack(tour.cells());
    if (instance != null) {
      score(instance, reference(instance, pairing), theirs, out);
    } else if (tour != null) {
      Score score = judge.unknown(theirs);
      card.add(tour.id(), score, 0);
      out.write(tour.id(), score, 0, List.of());
    }
  }

  private void score(InputRow instance, Reference ours, Submission theirs, ScoreWriter out)
      throws IOException {
    Problem problem = ours.isValid() ? labeller.problem() : null;
    Draft draft = problem == null ? null : problem.regions();
    Score score = judge.rule(problem, () -> unsnapped(instance), ours, theirs);
    int regions = draft == null ? 0 : draft.regions();
    card.add(instance.id(), score, regions);
    out.write(instance.id(), score, regions, instance.kept());
    Tour tour = theirs.tour();
    if (draft != null && tour != null && Exhibit.isDue(score)) {
      card.offer(
          instance.id(),
          score.verdict(),
          Exhibit.badnessOf(score),
          draft.points(),
          id -> Exhibit.of(id, score, draft, rules, ours.tour(), tour));
    }
  }

  /** If the instance is valid, the labeller then has its problem. */
  private Reference reference(InputRow instance, Pairing pairing) {
    if (pairing.instance().conflict()) {
      return Reference.invalid(REPEATED_ID, "INPUT has different instances with this id.");
    }
    ResultRow earlier = saved.reuse(instance, labeller);
    if (earlier != null) {
      card.reused++;
      return Reference.of(earlier);
    }
    ResultRow label = labeller.label(instance, cancelled);
    tally.add(label);
    return Reference.of(label);
  }

  private Problem unsnapped(InputRow instance) {
    Draft draft = new Draft(settings.limits());
    reader.decode(instance, draft);
    return new Problem(draft, rules);
  }
}
