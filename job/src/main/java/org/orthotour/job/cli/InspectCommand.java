package org.orthotour.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.Json;
import org.orthotour.job.Numbers;
import org.orthotour.job.cluster.Executors;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.options.Settings;
import org.orthotour.job.source.Instances;
import org.orthotour.job.source.MapSources;
import org.orthotour.job.source.Source;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Part;
import org.orthotour.problem.SizeLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code orthotour inspect}. */
@Command(
    name = "inspect",
    description = "Shows how INPUT is read, and its first instances. It solves and writes nothing.",
    footerHeading = "%nExample:%n",
    footer = "  orthotour inspect picks.csv --id-column list --order-column picked_at")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InspectCommand implements Callable<Integer> {
  private static final int INSTANCES = 3;
  private static final int REGIONS = 6;
  private static final int POINTS = 5;

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, a folder, a glob, table:NAME or sql:QUERY.")
  private String input;

  @Mixin private Settings options;

  @Option(
      names = {"--overwrite", "--resume", "--strict", "--allow-empty"},
      hidden = true)
  @SuppressWarnings("unused") // So that the arguments of a solve can be tried as they are.
  private boolean[] flagsOfRuns;

  @Option(
      names = {"--labels", "--run-id"},
      hidden = true)
  @SuppressWarnings("unused")
  private String[] optionsOfRuns;

  @Override
  public Integer call() throws IOException {
    Settings settings = options.checked();
    Source source = Source.of(main.cluster(), input, settings.reading());
    SizeLimits limits = settings.within(Executors.taskMemory(main.cluster().spark())).limits();
    Instances all = source.read(limits, settings.rules());
    List<String> ofTheMap = new ArrayList<>();
    Maps maps =
        new MapSources(main.cluster(), settings.reading()).read(settings.snapping(), ofTheMap::add);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Reading: " + all.reading());
    out.println("Rules:   " + settings.rules());

    List<String> keys = new ArrayList<>(all.firstKeys(INSTANCES));
    JavaRDD<InputRow> rows = all.rows();
    Remarks remarks = new Remarks();
    List<InputRow> first;
    if (all.reader().joinsRows()) {
      // The join reads every row anyway, and Spark keeps its shuffle for the second look.
      first = new ArrayList<>(rows.filter(row -> keys.contains(row.key())).collect());
      first.sort(Comparator.comparing(row -> keys.indexOf(row.key())));
      for (byte[] some : rows.mapPartitions(InspectCommand::remarks).collect()) {
        remarks.merge(Json.parse(some, Remarks.class));
      }
    } else {
      first = rows.take(INSTANCES);
    }
    for (InputRow instance : first) {
      print(instance, all.reader().withMaps(maps), settings, new Draft(limits), out);
    }
    out.println();
    Stream.of(all.warnings(), ofTheMap, remarks.warnings(), settings.idleOptions())
        .flatMap(List::stream)
        .forEach(warning -> out.println("Warning: " + SummaryTable.harmless(warning)));
    return ExitStatus.DONE;
  }

  private static Iterator<byte[]> remarks(Iterator<InputRow> rows) throws IOException {
    Remarks remarks = new Remarks();
    rows.forEachRemaining(row -> remarks.add(row.remarks()));
    return List.of(Json.bytes(remarks)).iterator();
  }

  private static void print(
      InputRow instance, InstanceReader reader, Settings settings, Draft draft, PrintWriter out) {
    out.printf("%nInstance %s: ", Values.quote(instance.id()));
    FloorMap map;
    try {
      reader.decode(instance, draft);
      settings.snapping().straighten(draft);
      map = reader.mapFinder(settings.snapping()).find(instance.map());
    } catch (InvalidInstanceException e) {
      out.println(e.fault().code() + ". " + SummaryTable.harmless(e.getMessage() + ""));
      return;
    }
    out.println(
        Numbers.count(draft.regions(), "region")
            + " in "
            + draft.dimension()
            + "D"
            + (map == null ? "" : ", on a map of " + Numbers.count(map.parts(), "part")));
    for (int region = 0; region < Math.min(REGIONS, draft.regions()); region++) {
      int parts = draft.firstPart(region + 1) - draft.firstPart(region);
      String more = parts > 1 ? ", and " + Numbers.count(parts - 1, "more part") : "";
      out.printf(
          "  %d  %s%s%n",
          region + 1, parts == 0 ? "empty" : part(draft, draft.firstPart(region)), more);
    }
    if (draft.regions() > REGIONS) {
      out.println("  ...");
    }
  }

  private static String part(Draft draft, int part) {
    int from = draft.firstPoint(part);
    int count = draft.firstPoint(part + 1) - from;
    List<String> points =
        IntStream.range(from, from + Math.min(count, POINTS))
            .mapToObj(
                point ->
                    IntStream.range(0, draft.dimension())
                        .mapToObj(axis -> Decimals.text(draft.coordinate(point, axis)))
                        .collect(Collectors.joining(", ", "(", ")")))
            .toList();
    if (count <= 2 && points.stream().distinct().count() == 1) {
      return "point " + points.get(0);
    }
    return draft.kind(part) == Part.BOX
        ? "box from " + String.join(" to ", points)
        : (draft.kind(part).isRing() ? "polygon " : "line ")
            + String.join(" ", points)
            + (count > POINTS ? " ..." : "");
  }
}
