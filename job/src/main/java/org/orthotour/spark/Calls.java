package org.orthotour.spark;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Executors;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.options.ListOfRegions;
import org.orthotour.job.options.OptionParser;
import org.orthotour.job.options.Settings;
import org.orthotour.job.sql.Cells;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Field;

/**
 * The calls of {@code tour} in one task. Spark copies a call into each filter that uses its result,
 * and evaluates the copies one after another for a row. So the last answer of each call is kept,
 * and whichever call meets the same arguments again takes it.
 */
final class Calls implements TaskCompletionListener {
  /** The type is fixed before any option is known, so it has the columns of all options. */
  static final ResultStruct RESULT = new ResultStruct(Field.allOf(ResultRow.class), false);

  /**
   * Options may differ from row to row. A labeller holds on to its buffers, so it is held softly.
   */
  private static final int MOST_LABELLERS = 1000;

  /** Only the task holds its calls firmly, so that they end with it. */
  private static final ThreadLocal<WeakReference<Calls>> CURRENT =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private record Pipeline(InstanceReader reader, Labeller labeller, ResultStruct struct) {}

  private record Answer(
      TourFunction call,
      Pipeline pipeline,
      @Nullable Object regions,
      MapCells map,
      InternalRow result) {}

  /** Null on the driver, where Spark evaluates calls on constants. */
  private final @Nullable TaskContext task;

  private final Map<Map<String, @Nullable Object>, SoftReference<Pipeline>> pipelines =
      new HashMap<>();
  private final List<Answer> last = new ArrayList<>();
  private final MapArgument obstacles = new MapArgument(2);
  private final MapArgument within = new MapArgument(3);

  private Calls(@Nullable TaskContext task) {
    this.task = task;
  }

  @SuppressWarnings("ReferenceEquality") // A context stands for one attempt.
  static Calls ofThisTask() {
    TaskContext task = TaskContext.get();
    Calls calls = CURRENT.get().get();
    if (calls == null || calls.task != task) {
      calls = new Calls(task);
      CURRENT.set(new WeakReference<>(calls));
      if (task != null) {
        task.addTaskCompletionListener(calls);
      }
    }
    return calls;
  }

  @Override
  public void onTaskCompletion(TaskContext completed) {}

  @SuppressWarnings("ReferenceEquality") // Equal calls may have other arguments.
  InternalRow tour(
      TourFunction call, InternalRow arguments, Map<String, @Nullable Object> options) {
    Pipeline pipeline = pipeline(options);
    long most = pipeline.reader().maxRowBytes();
    Object regions = Cells.within(most, arguments, 0, call.regionsType());
    MapCells map = MapCells.of(obstacles.of(call, arguments), within.of(call, arguments));
    for (Answer answer : last) {
      if (answer.pipeline().equals(pipeline)
          && same(answer.regions(), regions)
          && answer.map().equals(map)) {
        return answer.result();
      }
    }
    last.removeIf(answer -> answer.call() == call);
    BadInput flaw = regions instanceof BadInput oversized ? oversized : null;
    InputRow input = ListOfRegions.row(flaw == null ? regions : null, flaw);
    InternalRow result = pipeline.struct().of(Tasks.label(pipeline.labeller(), input.withMap(map)));
    if (task == null) {
      return result.copy(); // It may become a literal of the plan, which is serialized.
    }
    last.add(new Answer(call, pipeline, regions, map, result));
    return result;
  }

  private Pipeline pipeline(Map<String, @Nullable Object> given) {
    SoftReference<Pipeline> held = pipelines.get(given);
    Pipeline pipeline = held == null ? null : held.get();
    if (pipeline == null) {
      if (pipelines.size() == MOST_LABELLERS) {
        pipelines.remove(pipelines.keySet().iterator().next());
      }
      try {
        pipeline = newPipeline(given);
      } catch (Refusal e) {
        throw Tasks.wrongArgument(e);
      }
      pipelines.put(given, new SoftReference<>(pipeline));
    }
    return pipeline;
  }

  private static Pipeline newPipeline(Map<String, @Nullable Object> given) {
    Map<String, @Nullable Object> all = new HashMap<>(given);
    ResultStruct struct = new ResultStruct(RESULT.fields(), Timings.takeFrom(all));
    if (given.keySet().stream().map(OptionParser::name).noneMatch("solvers"::equals)) {
      all.put("solvers", "auto");
    }
    Settings settings = Settings.of(all, ListOfRegions.BARRED).within(Executors.taskMemoryHere());
    InstanceReader reader = ListOfRegions.reader(settings);
    return new Pipeline(reader, new Labeller(reader, settings), struct);
  }

  /** Whether two cells are equal, where they are or hold bytes too. */
  private static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one instanceof List<?> ones && other instanceof List<?> others) {
      boolean same = ones.size() == others.size();
      for (int i = 0; same && i < ones.size(); i++) {
        same = same(ones.get(i), others.get(i));
      }
      return same;
    }
    return Objects.deepEquals(one, other);
  }
}
