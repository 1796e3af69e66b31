package org.orthotour.job.options;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.Values;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Reads options from a command line, or from a map as SQL, Spark and Python give them. */
public final class OptionParser {
  private OptionParser() {}

  /**
   * Sets the options of a map, whose keys are their names without the leading dashes.
   *
   * @param barred the names that mean nothing to the caller
   * @throws Refusal if a name or a value is wrong
   */
  public static <T> T parse(T options, Map<String, ?> given, Set<String> barred) {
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
    return options;
  }

  /** The name of the option that a key means. Its words may be parted by underscores. */
  public static String name(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
  }

  /** Teaches a command line and its subcommands the types of their options and parameters. */
  public static CommandLine withConverters(CommandLine line) {
    line.registerConverter(Duration.class, converter(Units::duration));
    for (ArgSpec argument : line.getCommandSpec().args()) {
      Arrays.stream(argument.auxiliaryTypes()).forEach(type -> register(line, type));
    }
    line.getSubcommands().values().forEach(OptionParser::withConverters);
    return line;
  }

  private static <T> void register(CommandLine line, Class<T> type) {
    Function<String, T> parser = parser(type);
    if (parser != null) {
      line.registerConverter(type, converter(parser));
    }
  }

  /** The type's own {@code parse(String)}, if it has one. */
  static <T> @Nullable Function<String, T> parser(Class<T> type) {
    Method parse;
    try {
      parse = type.getMethod("parse", String.class);
    } catch (NoSuchMethodException e) {
      return null;
    }
    return text -> {
      try {
        return type.cast(parse.invoke(null, text));
      } catch (InvocationTargetException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      } catch (IllegalAccessException e) {
        throw new LinkageError(type.getName(), e);
      }
    };
  }

  /** Shows the message of a parser's {@link IllegalArgumentException} as wrong usage. */
  static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
