package org.orthotour.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.orthotour.generate.Family;
import org.orthotour.job.Numbers;
import org.orthotour.job.Refusal;
import org.orthotour.job.generate.GenerateJob;
import org.orthotour.job.storage.PathNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour generate}. */
@Command(
    name = "generate",
    description = "Writes seeded instances as Parquet.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  orthotour generate mixed instances --count 10000",
      "  orthotour generate staircases stairs --regions 20 --vertices 400 --step-disjoint"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FAMILY",
      description =
          "points, rectangles, l-shapes, staircases, combs, polygons, mixed, buildings or orthogonal-vectors.")
  private Family family;

  @Parameters(paramLabel = "OUTPUT", description = "A folder.")
  private String output;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Instances. Default: ${DEFAULT-VALUE}.")
  private long count = 1000;

  @Option(
      names = "--regions",
      paramLabel = "N",
      description = "In an instance. Default: ${DEFAULT-VALUE}.")
  private int regions = 8;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "In a region, as nearly as the family allows. Default: ${DEFAULT-VALUE}.")
  private int vertices = 16;

  @Option(names = "--step-disjoint", description = "Keep each region clear of the one before.")
  private boolean stepDisjoint;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(names = "--overwrite", description = "Replace instances that were generated before.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    if (count < 1) {
      throw new Refusal("--count must be at least 1, not " + count + ".");
    }
    try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
      new GenerateJob(family.code(), count, regions, vertices, stepDisjoint, seed)
          .run(main.cluster(), output, overwrite, progress);
    }
    String folder = PathNames.display(main.cluster().storage().resolve(output));
    spec.commandLine().getOut().println("Instances: " + Numbers.count(count) + ", in " + folder);
    return ExitStatus.DONE;
  }
}
