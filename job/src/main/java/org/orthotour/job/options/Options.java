package org.orthotour.job.options;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.TaskMemory;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.label.Settings;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.options.LimitOptions.TaskCapacity;
import org.orthotour.job.table.Values;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;
import org.orthotour.suite.Selection;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** All options that decide a label. A command mixes them in; Spark's users give them as a map. */
public final class Options {
  @Mixin private RuleOptions tour = new RuleOptions();
  @Mixin private SolvingOptions solving = new SolvingOptions();

  @Option(
      names = "--keep",
      paramLabel = "COL",
      split = ",",
      description = "Input columns to copy to the results.")
  private List<String> keep = new ArrayList<>();

  @Option(names = "--path", description = "Add each tour as a WKB line, for GIS tools.")
  private boolean path;

  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private LimitOptions limits = new LimitOptions();

  /**
   * The options of a map, whose keys are their names without the leading dashes.
   *
   * @param barred the names that mean nothing to the caller
   * @throws Refusal if a name or a value is wrong
   */
  public static Options of(Map<String, ?> given, Set<String> barred) {
    Options options = new Options();
    CommandLine line = withConverters(new CommandLine(options)).setExpandAtFiles(false);
    List<String> known =
        line.getCommandSpec().options().stream()
            .map(option -> name(option.longestName()))
            .filter(name -> !barred.contains(name))
            .sorted()
            .toList();
    List<String> arguments = new ArrayList<>();
    given.forEach(
        (key, value) -> {
          if (!known.contains(name(key))) {
            throw new Refusal(
                "%s is no option here. The options are %s."
                    .formatted(Values.quote(key), String.join(", ", known)));
          }
          if (value == null || Values.text(value).isBlank()) {
            throw new Refusal("The option " + Values.quote(key) + " has no value.");
          }
          arguments.add("--" + name(key) + "=" + Values.text(value));
        });
    try {
      line.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new Refusal(e.getMessage() + "");
    }
    options.check();
    return options;
  }

  /** The name of the option that a key means. SQL's users may part its words with underscores. */
  public static String name(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
  }

  /** Teaches a command line the types of the options. */
  public static CommandLine withConverters(CommandLine line) {
    return line.registerConverter(Duration.class, converter(Units::duration))
        .registerConverter(AxisCosts.class, converter(AxisCosts::parse))
        .registerConverter(Reorder.class, converter(Reorder::parse))
        .registerConverter(Snap.class, converter(Snap::parse))
        .registerConverter(Selection.class, converter(Selection::parse))
        .registerConverter(Thresholds.class, converter(Thresholds::parse));
  }

  /** Shows the message of a parser's {@link IllegalArgumentException} as wrong usage. */
  public static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  /** Refuses wrong values, which needs no cluster. It gives the settings, but for their limits. */
  public Settings check() {
    return settings(new TaskCapacity(1, 1, 1));
  }

  public InputOptions reading() {
    return tour.applyTo(reading.options(keep));
  }

  /** Whether the user has set the memory of a solver, whatever a task may have. */
  public boolean setsSolverMemory() {
    return limits.setsSolverMemory();
  }

  /** The settings for tasks with so much memory. */
  public Settings settings(TaskMemory memory) {
    return settings(limits.room(memory));
  }

  /** The settings for going on with an earlier run, whose limits hold on any cluster. */
  public Settings settingsAfter(Settings earlier) {
    return settings(
        new TaskCapacity(earlier.maxVertices(), earlier.maxRegions(), earlier.solverMemoryBytes()));
  }

  private Settings settings(TaskCapacity room) {
    InputOptions input = reading();
    ColumnNames columns = input.names();
    SizeLimits bounds = limits.limits(room);
    Rules rules = tour.rules();
    return new Settings(
        rules.closed(),
        rules.costs().toString(),
        rules.reorder().toString(),
        rules.effort(),
        solving.solvers.toString(),
        solving.timeout().toNanos(),
        solving.budget.toNanos(),
        solving.thresholds.toString(),
        solving.audit(),
        reading.snap().tolerance(),
        reading.snap().auto(),
        path,
        columns.keep(),
        columns.id(),
        columns.geometry(),
        columns.order(),
        columns.unite(),
        input.encoding(),
        bounds.vertices(),
        bounds.regions(),
        bounds.nesting(),
        limits.solverBytes(room));
  }
}
