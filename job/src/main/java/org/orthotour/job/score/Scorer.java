package org.orthotour.job.score;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remark;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.options.Settings;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;

/**
 * Scores the tour of one id after another. It knows no files and no Spark, and is for one thread.
 */
public final class Scorer {
  /** A score, and its row. */
  record Scored(Score score, ScoreRow row) {}

  private static final String REPEATED_ID = "repeated_id";

  private final InstanceReader reader;
  private final Settings settings;
  private final Rules rules;
  private final Labeller labeller;
  private final double tolerance;
  private final BooleanSupplier cancelled;
  private final Remarks remarks = new Remarks();

  /** For instances of a reader, and stops that may miss their regions by a tolerance. */
  public Scorer(
      InstanceReader reader, Settings settings, double tolerance, BooleanSupplier cancelled) {
    this.reader = reader;
    this.settings = settings;
    this.tolerance = tolerance;
    this.cancelled = cancelled;
    rules = settings.rules();
    labeller = new Labeller(reader, settings);
  }

  /**
   * Labels the instance of a pairing, and scores its tour.
   *
   * @throws java.util.concurrent.CancellationException once it is cancelled
   */
  public ScoreRow score(Pairing pairing) {
    InputRow instance = pairing.toLabel();
    return score(pairing, instance == null ? null : labeller.label(instance, cancelled)).row();
  }

  /** On how the instances and the tours so far were read. */
  public Remarks remarks() {
    return remarks;
  }

  Labeller labeller() {
    return labeller;
  }

  /**
   * Scores a pairing.
   *
   * @param label what the {@link #labeller} has just made of {@link Pairing#toLabel}
   */
  Scored score(Pairing pairing, @Nullable ResultRow label) {
    InputRow instance = pairing.instance();
    InputRow tour = pairing.tour();
    Submission theirs =
        pairing.toursDiffer()
            ? Submission.flawed(REPEATED_ID, "TOURS has different rows with this id. Give it one.")
            : tour == null ? Submission.NONE : Submission.unpack(tour.cells());
    Score score;
    int regions = 0;
    if (instance == null) {
      score = unjudged(Verdict.UNKNOWN_ID, theirs, theirs.problem());
    } else if (label == null) {
      score =
          unjudged(
              Verdict.UNLABELLED,
              theirs,
              new RowError(REPEATED_ID, "INPUT has different instances with this id."));
    } else if (!isValid(label)) {
      score = unjudged(Verdict.UNLABELLED, theirs, label.error());
    } else {
      Problem problem = labeller.problem();
      regions = problem.size();
      Examiner examiner =
          new Examiner(
              problem,
              () -> unsnapped(instance, problem),
              other -> labeller.solve(other, cancelled),
              tolerance);
      score = new Judge(problem, label, examiner).rule(theirs, instance.names());
    }
    note(pairing, theirs, score);
    InputRow named = requireNonNull(instance != null ? instance : tour);
    return new Scored(score, score.row(named.id(), regions, named.kept()));
  }

  private Score unjudged(Verdict verdict, Submission theirs, @Nullable RowError error) {
    // Without its instance's map, the way between the stops is not known.
    boolean measurable = theirs.stops() == null || !settings.hasMaps();
    return new Score(verdict, measurable ? Judge.lengthOf(theirs, rules) : null, null, error, null);
  }

  private void note(Pairing pairing, Submission theirs, Score score) {
    Stream.of(pairing.instance(), pairing.tour())
        .filter(Objects::nonNull)
        .forEach(row -> remarks.add(row.remarks()));
    remarks.add(labeller.remarks());
    if (score.theirs() != null && score.theirs().orderIgnored()) {
      remarks.add(
          List.of(
              new Remark(
                  Remark.Topic.UNUSED_ORDER,
                  "The order in TOURS has no effect without --reorder: the stops were held against the regions in the order of INPUT.")));
    }
    if (tolerance > 0) {
      remarks.add(
          List.of(
              theirs.stops() != null || theirs.problem() != null
                  ? Remark.refuting(Remark.Topic.UNUSED_TOLERANCE)
                  : new Remark(
                      Remark.Topic.UNUSED_TOLERANCE,
                      "--tolerance has no effect, as TOURS has no stops.")));
    }
  }

  private static boolean isValid(ResultRow label) {
    RowError error = label.error();
    return !label.status().equals(ResultRow.INVALID)
        && (error == null || !error.code().equals(ResultRow.INTERNAL_ERROR));
  }

  private Problem unsnapped(InputRow instance, Problem snapped) {
    Draft draft = new Draft(settings.limits());
    reader.decode(instance, draft);
    return new Problem(draft, rules, snapped.map());
  }
}
