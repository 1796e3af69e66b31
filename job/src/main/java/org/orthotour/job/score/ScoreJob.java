package org.orthotour.job.score;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.Json;
import org.orthotour.job.Numbers;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.results.Tally;
import org.orthotour.job.run.Job;
import org.orthotour.job.run.Request;
import org.orthotour.job.run.Rounds;
import org.orthotour.job.run.RunPlan;
import org.orthotour.job.source.Chunk;
import org.orthotour.job.source.FileSource;
import org.orthotour.job.source.Listing;
import org.orthotour.job.source.Scan;
import org.orthotour.job.source.Source;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.ErrorCode;

/** The driver's side of {@code score}: join the sides by id, score each chunk of ids, sum up. */
public final class ScoreJob extends Job<ScoreSummary> {
  /** What is scored, and how. */
  public record Scoring(String tours, double tolerance) {}

  private static final String CONTENT = "the content of TOURS";

  private final Scoring scoring;
  private final Source tours;

  private ScoreJob(
      Cluster cluster, Request<ScoreSummary> request, Scoring scoring, Progress progress)
      throws IOException {
    super(cluster, request, progress, Contents.SCORED);
    this.scoring = scoring;
    InputOptions reading = request.options().reading();
    tours =
        Source.of(
            cluster,
            resultsOrItself(scoring.tours()),
            new InputOptions(
                reading.names().ofTours(hasFilePerTour(reading.names())), reading.encoding()),
            request.allowEmpty());
    requireApart(tours);
  }

  /** Runs the job to its end, and gives the summary that the output then has. */
  public static ScoreSummary run(
      Cluster cluster, Request<ScoreSummary> request, Scoring scoring, Progress progress)
      throws IOException {
    return isInherited(cluster, request, progress)
        ? ScoreSummary.read(cluster.storage(), cluster.storage().resolve(request.output()))
        : new ScoreJob(cluster, request, scoring, progress).run();
  }

  @Override
  protected void check() throws IOException {
    super.check();
    tours.check();
  }

  @Override
  protected void unusableLabels(String folder, String reason) {
    throw new Refusal(
        "Cannot use the labels in %s: %s. Solve again, or leave out --labels."
            .formatted(folder, reason));
  }

  @Override
  protected Published<ScoreSummary> published() throws IOException {
    ScoreSummary summary = ScoreSummary.read(storage, output);
    return new Published<>(
        summary,
        summary.versions(),
        summary.input(),
        summary.settings(),
        terms(summary.tours().path(), summary.tours().fingerprint(), summary.tolerance()));
  }

  @Override
  protected void pinMore(Path work) throws IOException {

    pinnedTours(work);
  }

  @Override
  protected Map<String, String> terms() {
    return terms(tours.name(), tours.fingerprint(), scoring.tolerance());
  }

  @Override
  protected boolean isUnchanged(String term, String before) {
    return term.equals(CONTENT)
        ? tours.mayHaveFingerprint(before)
        : super.isUnchanged(term, before);
  }

  @Override
  protected ScoreSummary work(FileSource instances, RunPlan plan, Ledger ledger)
      throws IOException {
    FileSource submitted = pinnedTours(ledger.folder());
    Scorecard card = new Scorecard();
    Rounds rounds =
        new Rounds(
            cluster,
            ledger,
            plan,
            progress,
            digest -> card.merge(Json.parse(digest, Scorecard.class)));
    score(instances, submitted, plan, ledger, rounds);
    Tally tally = rounds.tally();

    ScoreSummary summary =
        new ScoreSummary(
            ScoreSummary.FORMAT_VERSION,
            Contents.SCORED.program(),
            request.record().id(),
            versions(),
            describe(input, instances),
            describe(tours, submitted),
            plan.settings(),
            scoring.tolerance(),
            card.scores(),
            new ScoreSummary.Labelling(labelsFolder(), card.reused, tally.counts(), tally.times()),
            rounds.execution(now()),
            warnings(instances, submitted, card, rounds),
            0);
    summary = summary.with(summary.scores(), request.exitStatus().applyAsInt(summary));
    ScoreReport.write(storage, ledger.staged(OutputFiles.REPORT).getParent(), summary, card);
    return summary;
  }

  private void score(
      FileSource instances, FileSource submitted, RunPlan plan, Ledger ledger, Rounds rounds)
      throws IOException {
    Settings settings = plan.settings();
    InstanceReader reader = reader(instances, settings);
    Column id = ScoreWriter.idColumn(instances.schema().id(), submitted.schema().id());
    boolean ordered = settings.rules().reorders();
    List<Chunk> chunks = instances.chunks(plan.slots());
    int count = Math.max(chunks.size(), submitted.chunks(plan.slots()).size());
    rounds.run(
        new Rounds.Work<>(
            "Scoring",
            Pairing.class,
            count,
            chunks.stream().mapToLong(Chunk::bytes).sum(),
            wanted ->
                PairingJoin.of(
                    rows(instances, plan),
                    rows(submitted, plan)
                        .mapPartitions(rows -> new SubmissionReader(ordered).packed(rows)),
                    count,
                    wanted),
            Pairing::toLabel,
            round ->
                new ScoreTask(
                    ledger,
                    reader,
                    settings,
                    scoring.tolerance(),
                    id,
                    instances.schema().kept(),
                    round)),
        reader,
        earlierLabels(settings));
  }

  private JavaRDD<InputRow> rows(FileSource source, RunPlan plan) {
    List<Chunk> chunks = source.chunks(plan.slots());
    return new Scan(storage, source.schema().reader(plan.settings().limits()))
        .instances(cluster.spark(), chunks, IntStream.range(0, chunks.size()).boxed().toList());
  }

  private List<String> warnings(
      FileSource instances, FileSource submitted, Scorecard card, Rounds rounds) {
    Tally solved = rounds.tally();
    Set<String> warnings = new LinkedHashSet<>(warnings(instances));
    warnings.addAll(submitted.warnings(request.options().rules()));
    warnings.addAll(rounds.remarks().warnings());
    ScoreSummary.Scores scores = card.scores();
    long unknown = scores.of(Verdict.UNKNOWN_ID);
    if (unknown > 0
        && scores.ids() == unknown + scores.of(Verdict.MISSING) + scores.of(Verdict.UNLABELLED)) {
      warnings.add(
          "No tour has met a labelled instance. Do INPUT and TOURS write their ids alike?");
    }
    if (solved.counts().byError().containsKey(ErrorCode.MISSING_ID.code())) {
      warnings.add("Rows of INPUT have no id, so an instance may lack a region.");
    }
    long again = solved.counts().instances() - solved.counts().of(ResultRow.INVALID);
    if (request.labels() != null && again > 0) {
      warnings.add(
          "The earlier labels were absent, rounded or unsound for %s, which had to be solved."
              .formatted(Numbers.count(again, "instance")));
    }
    return List.copyOf(warnings);
  }

  private FileSource pinnedTours(Path work) throws IOException {
    return tours.pin(new Path(work, "tours"));
  }

  /**
   * Where each file is an instance, so is each file of TOURS if one has the name of an instance.
   */
  private boolean hasFilePerTour(ColumnNames names) throws IOException {
    if (!names.isFilePerInstance()
        || Source.isQuery(request.input())
        || Source.isQuery(scoring.tours())) {
      return false;
    }
    return !Collections.disjoint(
        Listing.stemsOf(storage, request.input()), Listing.stemsOf(storage, scoring.tours()));
  }

  /** The OUTPUT of a {@code solve} stands for its results. */
  private String resultsOrItself(String name) throws IOException {
    boolean solved = !Source.isQuery(name) && Summary.isIn(storage, storage.resolve(name));
    return solved ? name.replaceFirst("/*$", "/") + OutputFiles.RESULTS : name;
  }

  private static Map<String, String> terms(String tours, String fingerprint, double tolerance) {
    return Map.of("TOURS", tours, CONTENT, fingerprint, "--tolerance", Decimals.text(tolerance));
  }
}
