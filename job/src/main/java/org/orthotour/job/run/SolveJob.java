package org.orthotour.job.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.orthotour.job.Json;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.Settings;
import org.orthotour.job.report.Digest;
import org.orthotour.job.report.ReportJob;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.source.Chunk;
import org.orthotour.job.source.FileSource;
import org.orthotour.job.source.Scan;
import org.orthotour.job.table.OutputSchema;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.Problem;
import org.orthotour.suite.Selection;

/** The driver's side of {@code solve}: solve in rounds, and sum up. */
public final class SolveJob extends Job<Summary> {
  private SolveJob(Cluster cluster, Request<Summary> request, Progress progress)
      throws IOException {
    super(cluster, request, progress, Contents.SOLVED);
  }

  /** Runs the job to its end, and gives the summary that the output then has. */
  public static Summary run(Cluster cluster, Request<Summary> request, Progress progress)
      throws IOException {
    return isInherited(cluster, request, progress)
        ? Summary.read(cluster.storage(), cluster.storage().resolve(request.output()))
        : new SolveJob(cluster, request, progress).run();
  }

  @Override
  protected Published<Summary> published() throws IOException {
    Summary summary = Summary.read(storage, output);
    return new Published<>(
        summary, summary.versions(), summary.input(), summary.settings(), Map.of());
  }

  /** A nightly run goes on after its rules have changed. */
  @Override
  protected void unusableLabels(String folder, String reason) {
    note("No label of %s was reused: %s.".formatted(folder, reason));
  }

  @Override
  protected Summary work(FileSource source, RunPlan plan, Ledger ledger) throws IOException {
    List<Chunk> chunks = source.chunks(plan.slots());
    InstanceReader reader = reader(source, plan.settings());
    OutputSchema schema =
        ResultRow.schema(source.schema().id(), plan.settings(), source.schema().kept());
    Digest digest = new Digest();
    Rounds rounds =
        new Rounds(cluster, ledger, plan, progress, bytes -> digest.merge(Digest.fromBytes(bytes)));
    rounds.run(
        new Rounds.Work<>(
            "Solving",
            InputRow.class,
            chunks.size(),
            chunks.stream().mapToLong(Chunk::bytes).sum(),
            wanted -> new Scan(storage, reader).instances(cluster.spark(), chunks, wanted),
            row -> row,
            round ->
                new ChunkWriter(
                    ledger,
                    reader,
                    plan.settings(),
                    plan.started(),
                    schema,
                    round.chunks(),
                    round.chunkBytes())),
        reader,
        labelsFor(plan.settings()));

    Summary.Counts counts = rounds.tally().counts();
    Summary.Repeats repeats =
        reader.joinsRows()
            ? Summary.Repeats.NONE
            : RepeatedIds.count(cluster.spark(), ledger, rounds.attempts(), counts.instances());
    Summary summary =
        new Summary(
            ResultRow.FORMAT_VERSION,
            Summary.PROGRAM,
            request.record().id(),
            versions(),
            describe(input, source),
            plan.settings(),
            counts,
            repeats,
            rounds.tally().times(),
            digest.boundedGap(),
            new Summary.Labelling(labelsFolder(), digest.reused()),
            rounds.execution(now()),
            warnings(source, plan.settings(), counts, rounds, digest),
            null);
    summary = summary.withExitStatus(request.exitStatus().applyAsInt(summary));
    storage.write(ledger.staged(OutputFiles.SUMMARY), Json.indented(summary));
    ReportJob.write(storage, ledger.staged(OutputFiles.REPORT).getParent(), summary, digest);
    return summary;
  }

  private EarlierLabels labelsFor(Settings settings) throws IOException {
    String folder = labelsFolder();
    if (folder != null && !Selection.parse(settings.solvers()).plugins().isEmpty()) {
      unusableLabels(folder, "a plug-in is to see every instance");
      return EarlierLabels.NONE;
    }
    return earlierLabels(settings);
  }

  private List<String> warnings(
      FileSource source, Settings settings, Summary.Counts counts, Rounds rounds, Digest digest) {
    List<String> warnings = warnings(source);
    rounds.remarks().warnings().stream()
        .filter(remark -> !warnings.contains(remark))
        .forEach(warnings::add);
    boolean nothingJoined = source.schema().joinsRows() && digest.mostRegions() == 1;
    if (nothingJoined && counts.of(ResultRow.OK) > 1) {
      warnings.add(
          "Every instance has one region, so every length is 0. If the ids number the rows, name the column that groups them with --id-column, or add --file-per-instance.");
    }
    if (source.schema().joinsRows() && counts.byError().containsKey(ErrorCode.MISSING_ID.code())) {
      warnings.add(
          "Some rows have lost their id. An instance that shows a sign of that is invalid, but any other label may lack a region.");
    }
    if (counts.byError().containsKey(ErrorCode.TOO_LARGE.code())) {
      warnings.add(
          ("Some instances are past the limits: --max-vertices %s, --max-regions %s, --max-nesting"
                  + " %s. Unless given, the first two follow from the memory of a task.%s")
              .formatted(
                  settings.limits().vertices(),
                  settings.limits().regions(),
                  settings.limits().nesting(),
                  settings.rules().reorders()
                      ? " --reorder takes at most " + Problem.MOST_REORDERED + " regions."
                      : ""));
    }
    return warnings;
  }
}
