package org.orthotour.job.local;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.draw.Portrait;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.MapRows;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.maps.Atlas;
import org.orthotour.job.maps.MapNames;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.options.ListOfRegions;
import org.orthotour.job.options.Settings;
import org.orthotour.job.options.TaskMemory;
import org.orthotour.job.score.Pairing;
import org.orthotour.job.score.ScoreRow;
import org.orthotour.job.score.Scorer;
import org.orthotour.job.score.SubmissionReader;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Tour;

/** What Python can ask for under one set of options. Any number of threads may share it. */
public final class Session {
  private static final Set<String> OF_FILES = Set.of("encoding", "file-per-instance");
  private static final Set<String> OF_TABLES =
      ListOfRegions.BARRED.stream()
          .filter(name -> !name.equals("obstacles") && !name.equals("within"))
          .collect(Collectors.toSet());

  private final Settings settings;
  private final int threads;
  private final @Nullable Maps maps;
  private final List<String> warnings;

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
        Settings.of(options, ofTables ? OF_FILES : OF_TABLES)
            .within(TaskMemory.of(runtime.maxMemory(), this.threads));
    maps = null;
    warnings = settings.idleOptions();
  }

  private Session(Session plain, Maps maps) {
    settings = plain.settings;
    threads = plain.threads;
    this.maps = maps;
    warnings =
        Stream.concat(plain.warnings.stream(), maps.check(settings.snapping()).stream()).toList();
  }

  /** A session with the rows of those sources that the options name and that are no columns. */
  public Session withMaps(@Nullable Table obstacles, @Nullable Table within) {
    MapNames names = settings.reading().names().maps();
    return new Session(this, new Maps(names, atlas(obstacles), atlas(within)));
  }

  /** On the options and the map. */
  public List<String> warnings() {
    return warnings;
  }

  /** Finds a table's layout and its instances; a {@link Refusal} says why it has none. */
  public Input instances(Table table) {
    return new Input(table, settings.reading().names(), settings.limits(), this::attach);
  }

  public Output label(Input input) {
    Queue<Remarks> remarks = new ConcurrentLinkedQueue<>();
    return Output.start(
        ResultRow.schema(input.schema().id(), settings, input.schema().kept()),
        input.instances().size(),
        threads,
        /* withIds= */ input.idColumn() == null || input.reader().joinsRows(),
        remarks,
        cancelled -> {
          Labeller labeller = new Labeller(input.reader(), settings);
          Remarks own = new Remarks();
          remarks.add(own);
          return index -> {
            ResultRow row = labeller.label(input.instances().get(index), cancelled);
            own.add(labeller.remarks());
            return row;
          };
        });
  }

  public Input tours(Table table) {
    return new Input(
        table, settings.reading().names().ofTours(false), settings.limits(), reader -> reader);
  }

  /**
   * The scores of all instances, and then of the tours that have none.
   *
   * @param byPosition whether each instance has the tour at its own position, whatever its id
   */
  public Output score(Input input, Input tours, boolean byPosition, double tolerance) {
    Refusal.unlessAmount("--tolerance", tolerance);
    List<Pairing> pairings = byPosition ? byPosition(input, tours) : byId(input, tours);
    Queue<Remarks> remarks = new ConcurrentLinkedQueue<>();
    return Output.start(
        ScoreRow.schema(input.schema().id(), input.schema().kept()),
        pairings.size(),
        threads,
        /* withIds= */ true,
        remarks,
        cancelled -> {
          Scorer scorer = new Scorer(input.reader(), settings, tolerance, cancelled);
          remarks.add(scorer.remarks());
          return index -> scorer.score(pairings.get(index));
        });
  }

  /** The one result for a list of cells, each of which is a region. */
  public Work<ResultRow> solve(List<@Nullable Object> regions) {
    Labeller labeller = labellerOfLists();
    return new Work<>(
        1,
        1,
        share -> share.give(labeller.label(ListOfRegions.row(regions, null), share::isCancelled)));
  }

  /** The picture of such an instance with its tour, as SVG. The order counts from 0. */
  public String drawTour(
      List<@Nullable Object> regions,
      double[][] stops,
      int[] order,
      double length,
      @Nullable Double bound,
      boolean exact) {
    Problem problem = labellerOfLists().decode(ListOfRegions.row(regions, null));
    Tour tour = new Tour(stops, settings.rules().reorders() ? order : null);
    return Portrait.of("Tour", problem, tour, length, bound, exact).svg();
  }

  /** That of one which is invalid, with its fault marked. */
  public String drawFault(List<@Nullable Object> regions) {
    InstanceReader reader = attach(ListOfRegions.reader(settings));
    Duration timeout = Duration.ofNanos(settings.timeoutNanos());
    return Portrait.of(
            "No tour",
            reader,
            ListOfRegions.row(regions, null),
            settings.snapping(),
            settings.rules(),
            timeout)
        .svg();
  }

  private Labeller labellerOfLists() {
    return new Labeller(attach(ListOfRegions.reader(settings)), settings);
  }

  private InstanceReader attach(InstanceReader reader) {
    return maps == null ? reader : reader.withMaps(maps);
  }

  private @Nullable Atlas atlas(@Nullable Table table) {
    if (table == null) {
      return null;
    }
    Input rows =
        new Input(
            table, settings.reading().names().ofMapRows(), settings.limits(), reader -> reader);
    return Atlas.of(
        table.schema().origin(), rows.instances().stream().map(MapRows::entry).iterator());
  }

  private List<Pairing> byId(Input input, Input tours) {
    Map<String, Pairing> pairings = new LinkedHashMap<>();
    for (InputRow row : input.instances()) {
      pairings.put(row.key(), pairings.getOrDefault(row.key(), Pairing.NONE).withInstance(row));
    }
    submissions(tours.instances())
        .forEachRemaining(
            row ->
                pairings.put(
                    row.key(), pairings.getOrDefault(row.key(), Pairing.NONE).withTour(row)));
    return List.copyOf(pairings.values());
  }

  private List<Pairing> byPosition(Input input, Input tours) {
    int size = input.instances().size();
    if (tours.instances().size() != size) {
      throw new Refusal(
          "There are %s instances, but %s tours. Give one for each, or a table of tours with ids."
              .formatted(size, tours.instances().size()));
    }
    return new LazyList<>(
        size,
        index ->
            Pairing.NONE
                .withInstance(input.instances().get(index))
                .withTour(submissions(List.of(tours.instances().get(index))).next()));
  }

  private Iterator<InputRow> submissions(List<InputRow> tours) {
    return new SubmissionReader(settings.rules().reorders()).packed(tours.iterator());
  }
}
