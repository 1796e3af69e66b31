package org.orthotour.job.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.codec.WkbReader;
import org.orthotour.codec.WktReader;
import org.orthotour.job.format.csv.CsvReader;
import org.orthotour.job.format.json.JsonCutter;
import org.orthotour.job.format.json.JsonFormat;
import org.orthotour.job.format.text.Passage;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.format.tsplib.TsplibFile;
import org.orthotour.job.format.tsplib.TsplibFormat;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.table.JsonValues;
import org.orthotour.manhattan.solver.batches.Thresholds;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Snap;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Selection;
import org.orthotour.suite.SolverLimits;
import org.orthotour.suite.Suite;

/**
 * The parsers that are written here, each with what must hold on any bytes. Whatever regions they
 * give must be refused with a reason, or get a label that a second look confirms.
 */
public enum Target {
  WKB(bytes -> labelBetweenPoints(draft -> WkbReader.read(bytes, draft))),
  WKT(bytes -> labelBetweenPoints(draft -> WktReader.read(new String(bytes, UTF_8), draft))),
  LISTS(bytes -> labelCell(new String(bytes, UTF_8))),
  CSV(Target::readCsv),
  JSON(Target::cutJson),
  TSPLIB(Target::readTsplib);

  private interface Check {
    void of(byte[] bytes) throws IOException;
  }

  private static final Suite SUITE =
      new Suite(
          Selection.AUTO,
          Thresholds.TUNED,
          new SolverLimits(Long.MAX_VALUE, Long.MAX_VALUE, 64 << 20));

  /** So few that short inputs pass the limit too. */
  private static final int FEW_BYTES = 40;

  private static Target fuzzed;

  private final Check check;

  Target(Check check) {
    this.check = check;
  }

  /**
   * Jazzer calls this first, with the target's name and the folder of all samples. Running those
   * here keeps the slow loading of probed classes out of the time that one input may take.
   */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    fuzzed = valueOf(arguments[0].toUpperCase(Locale.ROOT));
    for (Path sample : fuzzed.samples(Path.of(arguments[1]))) {
      fuzzed.check(Files.readAllBytes(sample));
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    fuzzed.check(bytes);
  }

  List<Path> samples(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name().toLowerCase(Locale.ROOT)))) {
      return files.toList();
    }
  }

  void check(byte[] bytes) {
    try {
      check.of(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void labelBetweenPoints(Consumer<Draft> reader) {
    label(
        draft -> {
          reader.accept(draft.beginRegion());
          double[] point = draft.dimension() == 2 ? new double[] {1.5, 3, 1.5, 3} : new double[6];
          draft.beginRegion().addBox(point);
          reader.accept(draft.beginRegion());
        });
  }

  private static void labelCell(Object cell) {
    List<?> regions =
        Notations.unpack(cell) instanceof List<?> list ? list : Collections.singletonList(cell);
    label(draft -> regions.forEach(region -> Notations.add(region, draft)));
  }

  private static void label(Consumer<Draft> reader) {
    Draft draft = new Draft(SizeLimits.DEFAULT);
    try {
      reader.accept(draft);
      Snap.AUTO.straighten(draft);
      Label label =
          SUITE.label(
              new Problem(draft, Rules.DEFAULT), /* audit= */ true, new PhaseTimer(), () -> false);
      require(label.status() == Label.Status.OK, label.explanation());
      for (Run run : label.runs()) {
        require(run.status() != Run.Status.FAILED, run.message());
      }
    } catch (InvalidInstanceException refused) {
      require(!refused.getMessage().isBlank(), "A refusal gives no reason.");
    }
  }

  /** Tasks begin at records in the middle of a file, and must read what one reader would. */
  private static void readCsv(byte[] bytes) throws IOException {
    int delimiter = ",,;\t".charAt(bytes.length % 4);
    boolean backslashes = bytes.length / 4 % 2 == 1;
    TextStream text = TextStream.of(bytes);
    CsvReader csv = new CsvReader(text, delimiter, backslashes);
    List<List<String>> records = new ArrayList<>();
    List<Long> starts = new ArrayList<>(List.of(0L));
    while (csv.next(CsvReader.LONGEST_SPAN)) {
      require(text.position() > starts.get(records.size()), "A record has no bytes.");
      starts.add(text.position());
      records.add(cells(csv));
    }
    int middle = records.size() / 2;
    text = TextStream.of(bytes);
    text.skipTo(starts.get(middle));
    csv = new CsvReader(text, delimiter, backslashes);
    for (List<String> record : records.subList(middle, records.size())) {
      require(csv.next(CsvReader.LONGEST_SPAN) && cells(csv).equals(record), "A record differs.");
    }
    if (!records.isEmpty()) {
      records.get(middle).stream().filter(Objects::nonNull).limit(4).forEach(Target::labelCell);
    }
  }

  /** A limit may refuse a file, but never changes what is read. */
  private static void readTsplib(byte[] bytes) throws IOException {
    TsplibFormat.of(new String(bytes, UTF_8), null);
    TsplibFile file = new TsplibFile(TextStream.of(bytes), Long.MAX_VALUE);
    TsplibFile limited = new TsplibFile(TextStream.of(bytes), 20L * FEW_BYTES);
    require(
        limited.flaw() != null || limited.regions().equals(file.regions()),
        "The limit changes the regions.");
    if (file.flaw() == null) {
      labelCell(file.regions());
    }
  }

  private static List<String> cells(CsvReader csv) {
    csv.needsBackslashes();
    return IntStream.range(0, csv.size()).mapToObj(csv::cell).toList();
  }

  /** Where Jackson reads an array, the cutter must find the same elements. */
  private static void cutJson(byte[] bytes) throws IOException {
    JsonFormat.of(bytes, null);
    List<String> values = cut(bytes, Long.MAX_VALUE);
    List<String> shortened = cut(bytes, FEW_BYTES);
    require(values.size() == shortened.size(), "The limit changes where values end.");
    if (JsonValues.parse(new String(bytes, UTF_8)) instanceof List<?> elements) {
      require(values.stream().map(JsonValues::parse).toList().equals(elements), "Values differ.");
    }
    for (String value : values.subList(0, Math.min(2, values.size()))) {
      if (JsonValues.parse(value) instanceof Map<?, ?> row) {
        row.values().stream().filter(Objects::nonNull).limit(4).forEach(Target::labelCell);
      }
    }
  }

  private static List<String> cut(byte[] bytes, long maxBytes) throws IOException {
    JsonCutter cutter = new JsonCutter(TextStream.of(bytes));
    cutter.accept('[');
    List<String> values = new ArrayList<>();
    Passage value = new Passage();
    try {
      while (cutter.next(value, maxBytes)) {
        require(value.length() <= maxBytes && values.size() < bytes.length, "A value is too long.");
        values.add(value.toString());
      }
    } catch (IOException neverEnds) {
      require(neverEnds.getMessage().contains("never ends"), neverEnds.getMessage());
    }
    return values;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError(otherwise);
    }
  }
}
