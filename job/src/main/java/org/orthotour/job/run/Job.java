package org.orthotour.job.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.VersionInfo;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.Version;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.Executors;
import org.orthotour.job.cluster.Progress;
import org.orthotour.job.cluster.SharedDisk;
import org.orthotour.job.commit.Ledger;
import org.orthotour.job.commit.OutputFolder;
import org.orthotour.job.commit.OutputFolder.Contents;
import org.orthotour.job.commit.OutputFolder.Inheritance;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.Summary;
import org.orthotour.job.source.FileSource;
import org.orthotour.job.source.MapSources;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.Storage;

/**
 * The driver's side of a command that works through an input in chunks: check, take the output,
 * plan or resume, work, publish.
 *
 * @param <S> the summary
 */
public abstract class Job<S> {
  /** A finished run's summary, and what tells whether that run is the one that is asked for. */
  public record Published<S>(
      S summary,
      Map<String, String> versions,
      Summary.Input input,
      Settings settings,
      Map<String, String> terms) {}

  protected final Cluster cluster;
  protected final Storage storage;
  protected final Request<S> request;
  protected final Progress progress;
  protected final Source input;
  protected final Path output;
  private final Contents contents;
  private final MapSources mapSources;
  private final @Nullable LabelOption labels;
  private @Nullable Maps maps;
  private final Set<String> notes = new LinkedHashSet<>();

  protected Job(Cluster cluster, Request<S> request, Progress progress, Contents contents)
      throws IOException {
    this.cluster = cluster;
    this.request = request;
    this.progress = progress;
    this.contents = contents;
    storage = cluster.storage();
    input = Source.of(cluster, request.input(), request.options().reading(), request.allowEmpty());
    mapSources = new MapSources(cluster, request.options().reading());
    output = storage.resolve(request.output());
    labels =
        request.labels() == null
            ? null
            : new LabelOption(
                storage,
                storage.resolve(request.labels()),
                request.options(),
                input,
                contents == Contents.SOLVED ? output : null,
                this::unusableLabels);
  }

  /** Commits every chunk that is missing, and stages the summary and the report. */
  protected abstract S work(FileSource source, RunPlan plan, Ledger ledger) throws IOException;

  /** The finished run in the output. */
  protected abstract Published<S> published() throws IOException;

  /** Refuses inputs that are unusable as a whole, before anything is written. */
  protected void check() throws IOException {
    input.check();
    maps = mapSources.read(request.options().snapping(), this::note);
    if (labels != null) {
      labels.check();
    }
  }

  /** What tasks read the pinned input with. */
  protected final InstanceReader reader(FileSource source, Settings settings) {
    return source.schema().reader(settings.limits()).withMaps(requireNonNull(maps));
  }

  /** Hears why the labels of a folder do not hold for this run. */
  protected abstract void unusableLabels(String folder, String reason);

  /** Those of {@code --labels} that hold for the pinned input. */
  protected final EarlierLabels earlierLabels(Settings settings) throws IOException {
    LabelSource source = labels == null ? null : labels.source();
    return source == null ? EarlierLabels.NONE : EarlierLabels.of(cluster, source, settings);
  }

  /** The folder of {@code --labels}, as the summary names it. */
  protected final @Nullable String labelsFolder() {
    return labels == null ? null : labels.name();
  }

  protected final void note(String warning) {
    notes.add(warning);
  }

  /** {@linkplain Source#pin Pins} any further input, within the run's work folder. */
  protected void pinMore(Path work) throws IOException {}

  /**
   * By name, what a run must share with one that it resumes, besides the input and the settings.
   */
  protected Map<String, String> terms() {
    return Map.of();
  }

  /** Whether one of the {@link #terms} means what it meant to an earlier start. */
  protected boolean isUnchanged(String term, String before) {
    return before.equals(terms().get(term));
  }

  /** Whether an earlier attempt of this application has left nothing to do, not even to read. */
  protected static boolean isInherited(Cluster cluster, Request<?> request, Progress progress)
      throws IOException {
    Storage storage = cluster.storage();
    Path output = storage.resolve(request.output());
    boolean finished =
        OutputFolder.inheritance(storage, cluster.attempt(), output) == Inheritance.FINISHED_RUN;
    if (finished) {
      progress.note("An earlier attempt of this application has finished the run.");
    }
    return finished;
  }

  /** Runs the job to its end, and gives the summary that the output then has. */
  protected final S run() throws IOException {
    boolean resume =
        request.resume()
            || OutputFolder.inheritance(storage, cluster.attempt(), output)
                == Inheritance.UNFINISHED_RUN;
    boolean mayBeUsed = request.overwrite() || resume;
    requireApart(input);
    for (Source map : mapSources.all()) {
      requireApart(map);
    }
    OutputFolder.check(storage, output, contents, mayBeUsed);
    cluster.prepare();
    check();
    try (OutputFolder folder =
        OutputFolder.take(storage, cluster.attempt(), output, contents, mayBeUsed)) {
      byte[] saved = resume ? folder.plan() : null;
      S finished = resume && saved == null ? finishedAlready(folder) : null;
      if (finished != null) {
        return finished;
      }
      request.record().start();
      SharedDisk.require(cluster, folder.lock());
      RunPlan earlier = saved == null ? null : RunPlan.parse(saved).requireQuery(input.query());
      if (earlier != null && !earlier.hasCurrentFormat()) {
        requireSame(earlier, input.pin(stagingOf(folder, earlier.run())));
        noteSolvingAgain(earlier.version());
        earlier = null;
      }
      String run = earlier == null ? folder.beginRun() : earlier.run();
      FileSource source = input.pin(stagingOf(folder, run));
      pinMore(folder.workOf(run));
      RunPlan plan = earlier == null ? begin(folder, run, source) : resume(earlier, source);
      Ledger ledger = new Ledger(storage, folder.workOf(run));
      S summary = work(source, plan, ledger);
      folder.publish(run, ledger.counted());
      return summary;
    }
  }

  /** Refuses an output that overlaps a source. */
  protected final void requireApart(Source source) throws IOException {
    try {
      source.requireApart(output);
    } catch (Refusal overlap) {
      request.record().withhold();
      throw overlap;
    }
  }

  /** The summary of this very run, if an earlier start has published it. */
  private @Nullable S finishedAlready(OutputFolder folder) throws IOException {
    if (!folder.isFinished()) {
      return null;
    }
    Published<S> earlier = published();
    String version = earlier.versions().getOrDefault(Summary.PROGRAM, "");
    if (RunPlan.mayHaveWrongLabels(version) && folder.wasFinishedOnTaking()) {
      noteSolvingAgain(version);
      return null;
    }
    String difference =
        input.mayHaveFingerprint(earlier.input().fingerprint())
            ? RunPlan.difference(
                version, earlier.settings(), request.options().after(earlier.settings()))
            : "the finished run had another input";
    difference = difference == null ? differenceFrom(earlier.terms()) : difference;
    difference =
        difference == null ? differenceOfMaps(earlier.input().mapFingerprint()) : difference;
    if (request.overwrite()) {
      return difference == null && version.equals(Version.CURRENT) ? earlier.summary() : null;
    }
    if (difference != null) {
      throw RunPlan.cannotResume(difference);
    }
    if (RunPlan.mayHaveWrongLabels(version)) {
      progress.note(
          "Orthotour %s finished this run, and gave some inputs wrong labels. Add --overwrite to solve it again."
              .formatted(version));
    }
    return earlier.summary();
  }

  private void noteSolvingAgain(String version) {
    progress.note(
        "This run was begun by Orthotour %s. Labels and columns have been corrected since, so all its chunks are solved again."
            .formatted(version));
  }

  private RunPlan begin(OutputFolder folder, String run, FileSource source) throws IOException {
    Settings settings = request.options().within(Executors.taskMemory(cluster.spark()));
    int slots = cluster.slots();
    RunPlan plan =
        new RunPlan(
            RunPlan.FORMAT_VERSION,
            Version.CURRENT,
            run,
            now(),
            input.query(),
            source.listing().files(),
            settings,
            slots,
            source.chunks(slots).size(),
            terms(),
            mapFingerprint());
    folder.savePlan(Json.bytes(plan));
    return plan;
  }

  private RunPlan resume(RunPlan plan, FileSource source) throws IOException {
    requireSame(plan, source);
    if (source.chunks(plan.slots()).size() != plan.chunks()) {
      throw RunPlan.cannotResume("the input no longer falls into the same chunks");
    }
    request.requireAffordable(plan.settings(), Executors.taskMemory(cluster.spark()));
    if (plan.query() != null) {
      notes.add(
          "The run was resumed. Its rows are those that the input had at " + plan.started() + ".");
    }
    return plan;
  }

  private void requireSame(RunPlan plan, FileSource source) throws IOException {
    plan.requireSame(source.listing().files(), request.options().after(plan.settings()));
    String difference = differenceFrom(requireNonNullElse(plan.terms(), Map.of()));
    difference = difference == null ? differenceOfMaps(plan.mapFingerprint()) : difference;
    if (difference != null) {
      throw RunPlan.cannotResume(difference);
    }
  }

  private @Nullable String differenceFrom(Map<String, String> before) {
    Map<String, String> now = new TreeMap<>(terms());
    if (!now.keySet().equals(before.keySet())) {
      return "the run is of another command";
    }
    now.keySet().removeIf(term -> isUnchanged(term, requireNonNull(before.get(term))));
    return now.isEmpty() ? null : now.keySet().iterator().next() + " has changed";
  }

  private @Nullable String differenceOfMaps(@Nullable String before) {
    return Objects.equals(before, mapFingerprint()) ? null : "the map has changed";
  }

  private @Nullable String mapFingerprint() {
    return requireNonNull(maps).fingerprint();
  }

  private static Path stagingOf(OutputFolder folder, String run) {
    return new Path(folder.workOf(run), "input");
  }

  protected final Summary.Input describe(Source named, FileSource pinned) {
    return new Summary.Input(
        named.name(),
        pinned.schema().layout(),
        pinned.listing().files().size(),
        pinned.listing().bytes(),
        named.fingerprint(),
        pinned.reading(),
        named.equals(input) ? mapFingerprint() : null);
  }

  /** Those of the input, and of the way in which the run was resumed. */
  protected final List<String> warnings(FileSource source) {
    List<String> warnings = new ArrayList<>(source.warnings(request.options().rules()));
    warnings.addAll(request.options().idleOptions());
    warnings.addAll(notes);
    return warnings;
  }

  protected final Map<String, String> versions() {
    return new TreeMap<>(
        Map.of(
            Summary.PROGRAM,
            Version.CURRENT,
            "spark",
            cluster.spark().version(),
            "hadoop",
            VersionInfo.getVersion(),
            "java",
            Runtime.version().toString()));
  }

  protected static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
