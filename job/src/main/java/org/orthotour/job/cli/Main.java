package org.orthotour.job.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.orthotour.job.Version;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.options.OptionParser;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Each subcommand is a class that reaches Spark through its parent. */
@Command(
    name = "orthotour",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Finds exact shortest Manhattan tours through ordered lists of regions.",
    subcommands = {
      SolveCommand.class,
      ScoreCommand.class,
      InspectCommand.class,
      GenerateCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      HistoryCommand.class,
      DrawCommand.class,
      CommandLine.HelpCommand.class,
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  orthotour generate mixed instances",
      "  orthotour solve instances out",
      "  orthotour solve --help"
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done.",
      "1:Could not finish. Another try may.",
      "2:Wrong usage, or an input that is unusable as a whole.",
      "3:Done, but something needs a look."
    })
public final class Main {
  private final Cluster cluster;

  private Main(Cluster cluster) {
    this.cluster = cluster;
  }

  public static void main(String[] args) {
    int status;
    try (Cluster cluster = new Cluster()) {
      PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
      PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
      status = run(cluster, out, err, args);
    }
    if (status > ExitStatus.UNFINISHED && Cluster.isSupervised()) {
      System.err.println(
          "orthotour: The exit status is "
              + status
              + ". The driver ends with 0, or --supervise would start it again for ever.");
    } else if (status != ExitStatus.DONE) {
      // YARN takes any call of exit for a failure.
      System.exit(status);
    }
    exitAfterMain();
  }

  /** Azure's connector leaves threads behind that would keep a finished driver alive for ever. */
  private static void exitAfterMain() {
    Thread main = Thread.currentThread();
    Thread last =
        new Thread(
            () -> {
              try {
                main.join();
                Thread.sleep(1000);
                System.exit(ExitStatus.DONE);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            "orthotour-exit");
    last.setDaemon(true);
    // On any other thread the command runs within a host, such as YARN's, that ends by itself.
    if (main.getName().equals("main")) {
      last.start();
    }
  }

  /** Runs one command, and gives its exit status. The cluster stays up. */
  public static int run(Cluster cluster, PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main(cluster));
    line.getCommandSpec().version("orthotour " + Version.CURRENT);
    return OptionParser.withConverters(line)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(ExitStatus::ofWrongUsage)
        .setExecutionExceptionHandler(ExitStatus::ofFailure)
        .execute(args);
  }

  Cluster cluster() {
    return cluster;
  }
}
