package org.orthotour.job.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.SparkThrowable;
import org.orthotour.job.Refusal;
import org.orthotour.job.storage.StoreFailure;

/**
 * What an exception means to whoever started the command: whether to try again, and what to read.
 *
 * @param status {@link ExitStatus#REFUSED} if the same command would fail in the same way
 * @param isBug whether nothing outside the program explains it
 */
record Failure(int status, String message, boolean isBug) {
  /** The classes of SQLSTATE for a subquery with too many rows, bad data, and raise_error. */
  private static final Pattern OF_THE_DATA = Pattern.compile("(21|22|P0)...");

  static Failure of(Throwable thrown) {
    List<Throwable> causes = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList();
    for (Throwable cause : causes) {
      if (cause instanceof Refusal) {
        return refusal(cause.getMessage() + "");
      }
    }
    for (Throwable cause : causes) {
      if (cause instanceof IOException failure && StoreFailure.isFinal(failure)) {
        return refusal(
            "The store refuses, or has no such bucket. Check the path and the credentials. "
                + describe(cause));
      }
      if (isOfTheData(cause)) {
        return refusal("The query fails on its data. " + firstLine(cause));
      }
    }
    Throwable shown =
        causes.stream()
            .filter(IOException.class::isInstance)
            .findFirst()
            .orElse(causes.get(causes.size() - 1));
    return new Failure(
        ExitStatus.UNFINISHED,
        "Could not finish. " + describe(shown),
        !(shown instanceof IOException || shown instanceof SparkException));
  }

  private static Failure refusal(String message) {
    return new Failure(ExitStatus.REFUSED, message, false);
  }

  private static boolean isOfTheData(Throwable cause) {
    if (cause instanceof SparkThrowable spark) {
      return OF_THE_DATA.matcher(spark.getSqlState() + "").matches();
    }
    if (cause instanceof SQLException database) {
      return OF_THE_DATA.matcher(database.getSQLState() + "").matches();
    }
    // Spark 3.5 gives raise_error no type of its own.
    StackTraceElement[] stack = cause.getStackTrace();
    return cause.getClass() == RuntimeException.class
        && cause.getCause() == null
        && stack.length > 0
        && stack[0].getClassName().startsWith("org.apache.spark.sql.catalyst.expressions.");
  }

  private static String describe(Throwable cause) {
    boolean speaksForItself =
        cause.getClass() == IOException.class || cause instanceof SparkException;
    return (speaksForItself ? "" : cause.getClass().getSimpleName() + ": ") + firstLine(cause);
  }

  private static String firstLine(Throwable cause) {
    return Objects.toString(cause.getMessage(), "").lines().findFirst().orElse("");
  }
}
