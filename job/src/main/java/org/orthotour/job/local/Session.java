package org.orthotour.job.local;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.draw.Portrait;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.options.ListOfRegions;
import org.orthotour.job.options.Settings;
import org.orthotour.job.options.TaskMemory;

/** What Python can ask for under one set of options. Any number of threads may share it. */
public final class Session {
  private static final Set<String> OF_FILES = Set.of("encoding", "file-per-instance");

  private final Settings settings;
  private final int threads;

  /**
   * A session for tables, or for single instances.
   *
   * @param threads 0 for one on each core
   * @throws Refusal if an option is wrong
   */
  public Session(Map<String, String> options, boolean ofTables, int threads) {
    Runtime runtime = Runtime.getRuntime();
    this.threads = threads == 0 ? runtime.availableProcessors() : threads;
    settings =
        Settings.of(options, ofTables ? OF_FILES : ListOfRegions.BARRED)
            .within(TaskMemory.of(runtime.maxMemory(), this.threads));
  }

  /** On options that have no effect. */
  public List<String> warnings() {
    return settings.idleOptions();
  }

  /** Finds a table's layout and its instances; a {@link Refusal} says why it has none. */
  public Input instances(Table table) {
    return new Input(table, settings.reading().names(), settings.limits());
  }

  public Output label(Input input) {
    return Output.start(
        ResultRow.schema(input.schema().id(), settings, input.schema().kept()),
        input.instances().size(),
        threads,
        cancelled -> {
          Labeller labeller = new Labeller(input.reader(), settings);
          return index -> labeller.label(input.instances().get(index), cancelled);
        });
  }

  /** The one result for a list of cells, each of which is a region. */
  public Work<ResultRow> solve(List<@Nullable Object> regions) {
    Labeller labeller = new Labeller(ListOfRegions.reader(settings), settings);
    return new Work<>(
        1,
        1,
        share -> share.give(labeller.label(ListOfRegions.row(regions, null), share::isCancelled)));
  }

  /** The picture of such an instance and its tour, as SVG. */
  public Work<String> draw(List<@Nullable Object> regions) {
    InstanceReader reader = ListOfRegions.reader(settings);
    Duration timeout = Duration.ofNanos(settings.timeoutNanos());
    return new Work<>(
        1,
        1,
        share ->
            share.give(
                Portrait.of(
                        "",
                        draft -> reader.decode(ListOfRegions.row(regions, null), draft),
                        settings.snapping(),
                        settings.rules(),
                        timeout)
                    .svg()));
  }
}
