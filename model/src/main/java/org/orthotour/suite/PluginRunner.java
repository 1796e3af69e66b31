package org.orthotour.suite;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.plugin.PluginSolver;
import org.orthotour.plugin.Stop;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Run.Status;

/**
 * Runs one plug-in on instance after instance, and checks its tours. It is for one thread.
 *
 * <p>The plug-in works on another thread, which can be left behind if it does not end when it is
 * interrupted. Java cannot kill such a thread, so while too many of them keep cores busy, the
 * plug-in is not started again.
 */
public final class PluginRunner {
  /** What came of a call. Only a run that is {@code OK} has a tour, which is not yet checked. */
  private record Reply(
      Status status, boolean exact, @Nullable Tour tour, @Nullable String message) {
    static Reply none(Status status, @Nullable String message) {
      return new Reply(status, false, null, message);
    }
  }

  /** One run of a plug-in, and the thread that is in it. */
  private static final class Call {
    volatile @Nullable Thread thread;

    /** When the plug-in's object was ready, which is when its budget begins. */
    volatile @Nullable Long ready;

    private final long submitted = System.nanoTime();

    long nanosLeft(long budget) {
      Long since = ready;
      return since == null
          ? CONSTRUCTOR_NANOS - (System.nanoTime() - submitted)
          : budget - (System.nanoTime() - since);
    }

    boolean isBusy() {
      Thread working = thread;
      return working != null && working.getState() == Thread.State.RUNNABLE;
    }
  }

  static final int MOST_BUSY = 2 * Runtime.getRuntime().availableProcessors();

  /** Threads that only wait cost little, but a process cannot have any number of them. */
  private static final int MOST_LEFT = MOST_BUSY + 500;

  private static final long POLL_NANOS = 100_000_000;
  private static final long CONSTRUCTOR_NANOS = TimeUnit.MINUTES.toNanos(10);
  private static final int LONGEST_MESSAGE = 500;
  private static final Reply UNBUILT =
      Reply.none(Status.FAILED, "Its constructor did not end within ten minutes.");
  private static final Map<String, Set<Call>> LEFT_BEHIND = new ConcurrentHashMap<>();
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "orthotour-plugin");
            thread.setDaemon(true);
            return thread;
          });

  private final String name;
  private final Supplier<PluginSolver> factory;

  private final long nanos;
  private final Set<Call> leftBehind;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

  /** Holds the object between runs. One that failed or was left behind is not used again. */
  private AtomicReference<@Nullable PluginSolver> solver = new AtomicReference<>();

  /** Set once its constructor has hung, so that no further instance waits for it. */
  private boolean unbuildable;

  /** For a plug-in that may take so long for an instance, not counting its constructor. */
  public PluginRunner(String name, Supplier<PluginSolver> factory, long nanos) {
    this.name = name;
    this.factory = factory;

    this.nanos = nanos;
    leftBehind = LEFT_BEHIND.computeIfAbsent(name, key -> ConcurrentHashMap.newKeySet());
  }

  /**
   * Runs it on a valid problem.
   *
   * @throws CancellationException once cancelled or interrupted
   */
  public Run run(Problem problem, BooleanSupplier cancelled) {
    if (problem.map() != null) {
      return Run.without(name, Status.NOT_APPLICABLE, new PhaseTimer(), "A plug-in knows no maps.");
    }
    if (!problem.isOrthogonal()) {
      return Run.without(
          name,
          Status.NOT_APPLICABLE,
          new PhaseTimer(),
          "A plug-in is shown only boxes under Manhattan length.");
    }
    PluginView view = new PluginView(problem);
    Reply reply = unbuildable ? UNBUILT : mayStart() ? call(view, cancelled) : refusal();
    PhaseTimer phases = view.end();
    if (reply.tour == null) {
      return Run.without(name, reply.status, phases, reply.message);
    }
    Checker.Check check = Checker.check(problem, reply.tour, BigDecimal.ZERO);
    if (!(check instanceof Checker.Feasible feasible)) {
      return Run.without(name, Status.FAILED, phases, ((Checker.Infeasible) check).message());
    }
    Solution found = feasible.solution();
    return new Run(
        name,
        name,
        Status.OK,
        reply.exact ? Solution.shortest(found.tour(), found.length()) : found,
        phases,
        null);
  }

  private boolean mayStart() {
    leftBehind.removeIf(call -> call.thread == null);
    return leftBehind.size() < MOST_LEFT
        && leftBehind.stream().filter(Call::isBusy).count() < MOST_BUSY;
  }

  private Reply refusal() {
    return Reply.none(
        Status.OVER_BUDGET,
        "It was not started: too many of its runs go on, although they were interrupted.");
  }

  private Reply call(PluginView view, BooleanSupplier cancelled) {
    Call call = new Call();
    AtomicReference<@Nullable PluginSolver> own = solver;
    Future<Reply> future = THREADS.submit(() -> work(call, own, view));
    try {
      for (long left = nanos; left > 0; left = call.nanosLeft(nanos)) {
        try {
          return future.get(Math.min(Math.min(left, nanos), POLL_NANOS), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException("The plug-in was cancelled.");
          }
        }
      }
      unbuildable = call.ready == null && nanos > 0;
      return unbuildable ? UNBUILT : Reply.none(Status.TIMEOUT, "It ran out of time.");
    } catch (ExecutionException e) {
      solver = new AtomicReference<>();
      return Reply.none(Status.FAILED, describe(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The plug-in was interrupted.");
    } finally {
      if (future.cancel(true)) {
        solver = new AtomicReference<>();
        leftBehind.add(call);
      }
    }
  }

  /** All that the plug-in's code takes part in, even the reading of its list, happens here. */
  private Reply work(Call call, AtomicReference<@Nullable PluginSolver> own, PluginView view)
      throws Exception {
    call.thread = Thread.currentThread();
    try {
      Thread.currentThread().setContextClassLoader(loader);
      PluginSolver plugin = Objects.requireNonNullElseGet(own.get(), factory);
      own.set(plugin);
      call.ready = System.nanoTime();
      if (!plugin.appliesTo(view)) {
        return Reply.none(Status.NOT_APPLICABLE, null);
      }
      view.phase("solve");
      List<Stop> stops = Objects.requireNonNull(plugin.solve(view), "It returned null.");
      view.end();
      return new Reply(Status.OK, plugin.exact(), copy(stops), null);
    } finally {
      call.thread = null;
    }
  }

  private static Tour copy(List<Stop> stops) {
    return new Tour(
        stops.stream().map(stop -> stop.point().clone()).toArray(double[][]::new),
        stops.stream().mapToInt(Stop::region).toArray());
  }

  private static String describe(Throwable failure) {
    String text = failure.toString();
    StackTraceElement[] stack = failure.getStackTrace();
    return text.substring(0, Math.min(text.length(), LONGEST_MESSAGE))
        + (stack.length == 0 ? "" : " at " + stack[0]);
  }
}
