package org.orthotour.job.cli;

import java.io.PrintWriter;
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
  static int ofFailure(Exception thrown, CommandLine line, ParseResult parsed) {
    PrintWriter err = line.getErr();
    Failure failure = Failure.of(thrown);
    err.println("orthotour: " + failure.message());
    if (failure.isBug()) {
      thrown.printStackTrace(err);
    }
    if (failure.status() == UNFINISHED && line.getCommandSpec().findOption("--resume") != null) {
      err.println("Finished chunks are kept. To go on from them, add --resume.");
    }
    return failure.status();
  }
}
