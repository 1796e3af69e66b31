package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkException;
import org.orthotour.job.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and what the user is told when a command ends in an exception. */
final class ExitStatus {
  static final int DONE = 0;
  static final int UNFINISHED = 1;
  static final int REFUSED = 2;

  /** Done, but with a failure, a disagreement or a difference. */
  static final int FLAWED = 3;

  private ExitStatus() {}

  @SuppressWarnings("unused") // The parameters are picocli's.
  static int ofWrongUsage(ParameterException mistake, String[] args) {
    CommandLine line = mistake.getCommandLine();
    PrintWriter err = line.getErr();
    err.println("orthotour: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return REFUSED;
  }

  /** Only a bug gets a stack trace. */
  @SuppressWarnings("unused") // The parameters are picocli's.
  static int ofFailure(Exception failure, CommandLine line, ParseResult parsed) {
    PrintWriter err = line.getErr();
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal) {
        err.println("orthotour: " + cause.getMessage());
        return REFUSED;
      }
      causes.add(cause);
    }
    Throwable root = causes.get(causes.size() - 1);
    Throwable shown =
        causes.stream().filter(IOException.class::isInstance).findFirst().orElse(root);
    err.println("orthotour: Could not finish. " + describe(shown));
    if (!(shown instanceof IOException || shown instanceof SparkException)) {
      failure.printStackTrace(err);
    }
    if (line.getCommandSpec().findOption("--resume") != null) {
      err.println("Finished chunks are kept. To go on from them, add --resume.");
    }
    return UNFINISHED;
  }

  private static String describe(Throwable cause) {
    boolean speaksForItself =
        cause.getClass() == IOException.class || cause instanceof SparkException;
    String prefix = speaksForItself ? "" : cause.getClass().getSimpleName() + ": ";
    return prefix + Objects.toString(cause.getMessage(), "").lines().findFirst().orElse("");
  }
}
