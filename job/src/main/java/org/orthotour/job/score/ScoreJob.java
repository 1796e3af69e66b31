package org.orthotour.job.score;

import java.io.IOException;
import java.util.ArrayList;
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
import org.orthotour.job.cluster.Watch;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.commit.Receipt;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.results.Tally;
import org.orthotour.job.run.EarlierLabels;
import org.orthotour.job.run.Job;
import org.orthotour.job.run.Request;
import org.orthotour.job.run.RunPlan;
import org.orthotour.job.source.Chunk;
import org.orthotour.job.source.FileSource;
import org.orthotour.job.source.Scan;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.Storage;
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
            new InputOptions(reading.names().ofTours(false), reading.encoding()),
            request.allowEmpty());
    requireApart(tours);
  }

  /** Runs the job to its end, and gives the summary that the output then has. */
  public static ScoreSummary run(
      Cluster cluster, Request<ScoreSummary> request, Scoring scoring, Progress progress)
      throws IOException {
    return isInherited(cluster, request, progress)
        ? read(cluster.storage(), cluster.storage().resolve(request.output()))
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
    ScoreSummary summary = read(storage, output);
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
    return term.equals(CONTENT) ? tours.hasFingerprint(before) : super.isUnchanged(term, before);
  }

  @Override
  protected ScoreSummary work(FileSource instances, RunPlan plan, Ledger ledger)
      throws IOException {
    FileSource submitted = pinnedTours(ledger.folder());
    int chunks = Math.max(plan.chunks(), submitted.chunks(plan.slots()).size());
    List<Integer> pending = ledger.pending(0, chunks);
    long start = System.nanoTime();
    if (!pending.isEmpty()) {
      score(instances, submitted, plan, ledger, chunks, pending);
    }
    long nanos = System.nanoTime() - start;

    Tally tally = new Tally();
    Scorecard card = new Scorecard();
    long taskNanos = 0;
    for (int chunk = 0; chunk < chunks; chunk++) {
      Receipt receipt = ledger.receipt(chunk);
      tally.add(receipt.counts(), receipt.times());
      card.merge(Json.parse(receipt.digest(), Scorecard.class));
      taskNanos += receipt.nanos();
    }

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
            new Summary.Execution(
                plan.started(),
                now(),
                cluster.slots(),
                chunks,
                chunks - pending.size(),
                0,
                nanos,
                taskNanos,
                0),
            warnings(instances, submitted, card, tally),
            0);
    summary = summary.withExitStatus(request.exitStatus().applyAsInt(summary));
    storage.write(ledger.staged(OutputFiles.SUMMARY), Json.indented(summary));
    storage.write(ledger.staged(OutputFiles.REPORT), ScorePage.render(summary, card));
    return summary;
  }

  private void score(
      FileSource instances,
      FileSource submitted,
      RunPlan plan,
      Ledger ledger,
      int chunks,
      List<Integer> pending)
      throws IOException {
    JavaRDD<Pairing> pairings = Pairing.join(sides(instances, submitted, plan), chunks, pending);
    ScoreTask task =
        new ScoreTask(
            ledger,
            instances.schema().reader(plan.settings().limits()),
            plan.settings(),
            scoring.tolerance(),
            ScoreWriter.idColumn(instances.schema().id(), submitted.schema().id()),
            instances.schema().kept(),
            pending);
    EarlierLabels labels = earlierLabels(plan.settings());
    Watch.run(
        cluster.spark(),
        progress,
        "Scoring",
        pending.size(),
        chunks,
        () ->
            labels.forEachPartition(
                pairings,
                pairing -> pairing.instance().row(),
                task.reader(),
                plan.settings(),
                task));
  }

  private List<JavaRDD<InputRow>> sides(FileSource instances, FileSource submitted, RunPlan plan)
      throws IOException {

    boolean ordered = plan.settings().rules().reorders();
    List<JavaRDD<InputRow>> sides = new ArrayList<>();
    sides.add(rows(instances, plan));
    sides.add(
        rows(submitted, plan).mapPartitions(rows -> new SubmissionReader(ordered).packed(rows)));
    return sides;
  }

  private JavaRDD<InputRow> rows(FileSource source, RunPlan plan) {
    List<Chunk> chunks = source.chunks(plan.slots());
    return new Scan(storage, source.schema().reader(plan.settings().limits()))
        .instances(cluster.spark(), chunks, IntStream.range(0, chunks.size()).boxed().toList());
  }

  private List<String> warnings(
      FileSource instances, FileSource submitted, Scorecard card, Tally solved) {
    Set<String> warnings = new LinkedHashSet<>(warnings(instances));
    warnings.addAll(submitted.warnings(request.options().rules()));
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

  /** The OUTPUT of a {@code solve} stands for its results. */
  private String resultsOrItself(String name) throws IOException {
    boolean solved = !Source.isQuery(name) && Summary.isIn(storage, storage.resolve(name));
    return solved ? name.replaceFirst("/*$", "/") + OutputFiles.RESULTS : name;
  }

  private static Map<String, String> terms(String tours, String fingerprint, double tolerance) {
    return Map.of("TOURS", tours, CONTENT, fingerprint, "--tolerance", Decimals.text(tolerance));
  }

  private static ScoreSummary read(Storage storage, Path output) throws IOException {
    return Json.parse(storage.read(new Path(output, OutputFiles.SUMMARY)), ScoreSummary.class);
  }
}
