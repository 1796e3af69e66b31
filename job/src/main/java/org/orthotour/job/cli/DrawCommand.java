package org.orthotour.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.draw.Portrait;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.Remark;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.options.ReadingOptions;
import org.orthotour.job.options.RuleOptions;
import org.orthotour.job.source.Instances;
import org.orthotour.job.source.MapSources;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Values;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour draw}. */
@Command(
    name = "draw",
    description = "Draws one instance with its shortest tour, or with its fault marked.",
    footerHeading = "%nExample:%n",
    footer = "  orthotour draw nets.parquet clk_42 clk_42.svg")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DrawCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, a folder, a glob, table:NAME or sql:QUERY.")
  private String input;

  @Parameters(paramLabel = "ID", description = "The instance's id.")
  private String id;

  @Parameters(paramLabel = "FILE.svg", description = "Replaced if it exists.")
  private String file;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "To find the tour, like 500ms or 5m. Default: 10m.")
  private Duration timeout = Duration.ofMinutes(10);

  @Mixin private RuleOptions rules;
  @Mixin private ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    Storage storage = main.cluster().storage();
    Path target = storage.resolve(file);
    if (!file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new Refusal("The drawing's name must end in .svg, which '" + file + "' does not.");
    }
    if (storage.isFolder(target)) {
      throw new Refusal(PathNames.display(target) + " is a folder. Name a file.");
    }
    Portrait portrait = find(main.cluster(), reading.snap());
    storage.replace(target, portrait.svg().getBytes(UTF_8));
    spec.commandLine().getOut().println(SummaryTable.harmless(portrait.note()));
    spec.commandLine().getOut().println("Drawing: " + PathNames.display(target));
    return portrait.solverFailed() ? ExitStatus.FLAWED : ExitStatus.DONE;
  }

  private Portrait find(Cluster cluster, Snap snap) throws IOException {
    InputOptions options = rules.applyTo(reading.options(List.of()));
    Instances all = Source.of(cluster, input, options).read(SizeLimits.DEFAULT, rules.rules());
    all.warnings().forEach(this::warn);
    Maps maps = new MapSources(cluster, options).read(snap, this::warn);
    List<InputRow> found = all.withId(id).take(2);
    if (found.isEmpty()) {
      throw new Refusal("The input has no instance with the id '" + Values.shorten(id) + "'.");
    }
    found.get(0).remarks().stream()
        .filter(Remark::standsAlone)
        .forEach(remark -> warn(remark.text()));
    if (found.size() > 1) {
      warn("Several instances have this id. The first is drawn.");
    }
    return Portrait.of(id, all.reader().withMaps(maps), found.get(0), snap, rules.rules(), timeout);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("Warning: " + SummaryTable.harmless(warning));
  }
}
