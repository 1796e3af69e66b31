package org.orthotour.job.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Split;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.Warning.Topic;
import org.orthotour.job.format.parquet.ParquetFormat;
import org.orthotour.job.format.tsplib.TsplibFormat;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Crs;
import org.orthotour.job.table.TextKinds;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;

/** An input of files: their schema, and where their rows are. */
public final class FileSource {
  private static final int MOST_SAMPLED_SPLITS = 16;

  private final Listing listing;
  private final @Nullable Frame query;
  private final ColumnNames names;
  private final boolean encoded;
  private final InputSchema schema;
  private final Map<Projection, List<RowGroup>> groups = new LinkedHashMap<>();
  private final Map<Topic, String> warnings = new EnumMap<>(Topic.class);

  private final Map<String, InputFile> byStem = new HashMap<>();
  private @Nullable String crs;
  private long rows;

  private FileSource(
      Listing listing, InputOptions options, InputSchema schema, @Nullable Frame query) {
    this.listing = listing;
    this.query = query;
    names = options.names();
    encoded = options.encoding() != null;
    this.schema = schema;
  }

  /**
   * Reads the metadata of every file.
   *
   * @throws Refusal if one is unreadable or lacks a column
   */
  public static FileSource of(Cluster cluster, Listing listing, InputOptions options) {
    return of(cluster, listing, options, null);
  }

  /**
   * The same, for files that may be a query's staged rows.
   *
   * @param query the query, if so
   */
  static FileSource of(
      Cluster cluster, Listing listing, InputOptions options, @Nullable Frame query) {
    return new FileSource(listing, options, new InputSchema(options.names()), query)
        .describe(cluster.storage(), Inference.of(cluster, listing.files(), options));
  }

  /** The same, but where no file has a row, the usual columns stand in for any that are missing. */
  static FileSource ofPerhapsNone(Cluster cluster, Listing listing, InputOptions options) {
    ColumnNames names = options.names();
    Map<InputFile, FileMetadata> files =
        listing.files().isEmpty() ? Map.of() : Inference.of(cluster, listing.files(), options);
    try {
      return new FileSource(listing, options, new InputSchema(names), null)
          .describe(cluster.storage(), files);
    } catch (Refusal e) {
      if (files.values().stream().anyMatch(FileMetadata::hasData)) {
        throw e;
      }
      return new FileSource(listing, options, blank(names), null);
    }
  }

  private FileSource describe(Storage storage, Map<InputFile, FileMetadata> all) {
    Map<InputFile, FileMetadata> files = new LinkedHashMap<>(all);

    if (files.values().stream().anyMatch(FileMetadata::hasData)) {
      // Tools write files without rows with any columns and types, or with none.
      files.values().removeIf(metadata -> !metadata.hasData());
    }
    files.forEach(this::add);
    if (groups.isEmpty()) {
      throw new Refusal(
          "The input is empty: " + PathNames.display(listing.path()) + " has no columns.");
    }
    schema.requireKept();
    if (schema.needsSample()) {
      schema.settle(sample(storage));
    }
    if (encoded
        && !names.tours()
        && files.values().stream()
            .allMatch(metadata -> metadata.format() instanceof ParquetFormat)) {
      warnings.put(
          Topic.CODE_PAGE, "--encoding has no effect on the input, which has no text files.");
    }
    return this;
  }

  private static InputSchema blank(ColumnNames names) {
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.of("id", Column.Kind.TEXT), Column.of("regions", Column.Kind.NESTED)));
    names.keep().stream()
        .filter(name -> !name.matches("(?i)id|regions"))
        .forEach(name -> columns.add(Column.of(name, Column.Kind.TEXT)));
    InputSchema schema = new InputSchema(new ColumnNames(null, null, null, names.keep()));
    schema.add(new Schema("The input", columns, null));
    return schema;
  }

  public Listing listing() {
    return listing;
  }

  public InputSchema schema() {
    return schema;
  }

  /** One line that says what each column is taken for. */
  public String reading() {
    return written().reading();
  }

  /** What the user should know about the input, although it can be read. */
  public List<String> warnings(Rules rules) {
    List<String> all = new ArrayList<>(written().warnings());
    all.addAll(warnings.values());
    Set<String> told = new HashSet<>();
    for (Projection file : groups.keySet()) {
      if (file.format() instanceof TsplibFormat tsplib) {
        tsplib.differencesFrom(rules).stream()
            .filter(told::add)
            .forEach(text -> all.add(file.file() + " " + text));
      }
    }
    return all;
  }

  /** The rows in chunks of like size for so many cores: the same for the same files and cores. */
  public List<Chunk> chunks(int slots) {
    return Chunking.cut(groups, slots);
  }

  /** The staged files of a query have only the columns that are needed. */
  private InputSchema written() {
    return query == null ? schema : query.schema();
  }

  private List<InputSchema.Sampled> sample(Storage storage) {
    List<InputSchema.Sampled> sample = new ArrayList<>();
    List<Split> splits =
        chunks(1).stream()
            .flatMap(chunk -> chunk.splits().stream())
            .limit(MOST_SAMPLED_SPLITS)
            .toList();
    try (ChunkReader rows =
        new ChunkReader(storage, schema.reader(SizeLimits.DEFAULT), new Chunk(splits, 0))) {
      while (sample.size() < InputSchema.SAMPLE_ROWS && rows.hasNext()) {
        sample.add(InputSchema.Sampled.of((InputRow) rows.next()));
      }
    }
    return sample;
  }

  private void add(InputFile file, FileMetadata metadata) {
    if (metadata.columns().isEmpty()) {
      if (metadata.hasData()) {
        throw new Refusal(
            file
                + " has no line that is a whole JSON object with fields. If it is one document, nothing may stand before its first bracket.");
      }
      return;
    }
    metadata.warnings().stream()
        .filter(warning -> warning.topic() == Topic.AMBIGUOUS && warning.column().isEmpty())
        .forEach(warning -> heed(warning, file));
    Projection projection = project(file, metadata);
    metadata.warnings().stream()
        .filter(warning -> matters(warning, projection))
        .forEach(warning -> heed(warning, file));
    groups.put(projection, metadata.groups());
    rows += metadata.groups().stream().mapToLong(RowGroup::rows).sum();
    crs = crs == null ? projection.crs() : crs;
    if (projection.crs() != null && !projection.crs().equals(crs)) {
      String text =
          "has the CRS %s, and a file before it %s. Each length is in the units of its own.";
      heed(new Warning(Topic.SEVERAL_CRS, "", text.formatted(projection.crs(), crs)), file);
    }
  }

  /** A file's columns are its own, and those of the partition folders above it. */
  private Projection project(InputFile file, FileMetadata metadata) {
    List<Column> columns = new ArrayList<>(metadata.columns());
    Map<String, @Nullable String> partitions =
        query == null ? Partitions.of(file) : new HashMap<>();
    columns.forEach(own -> partitions.keySet().removeIf(own.name()::equalsIgnoreCase));
    if (names.geometry() == null) {
      // Folders such as z=12/x=5/y=7 number tiles. A z beside a file's own x and y is its height.
      boolean tiled = partitions.keySet().stream().anyMatch(name -> name.matches("(?i)[xy]"));
      partitions
          .keySet()
          .removeIf(
              name ->
                  tiled
                      && names.isCoordinate(name)
                      && !names.isId(name)
                      && !names.keep().contains(name));
    }
    partitions.forEach((name, value) -> columns.add(Column.of(name, TextKinds.of(value))));

    if (names.isFilePerInstance()) {
      InputFile namesake = byStem.put(file.stem(), file);
      if (namesake != null) {
        throw new Refusal(
            "With --file-per-instance, %s and %s would have the same id. Rename one."
                .formatted(namesake, file));
      }
      partitions.put(ColumnNames.FILE_NAME, file.stem());
      columns.add(Column.of(ColumnNames.FILE_NAME, Column.Kind.TEXT));
    }
    List<@Nullable String> read = new ArrayList<>();
    List<@Nullable String> constants = new ArrayList<>();
    String geometry = query == null ? metadata.geometry() : query.columns().geometry();
    List<@Nullable Column> wanted = schema.add(new Schema(origin(file), columns, geometry));
    for (Column column : wanted) {
      read.add(column == null || partitions.containsKey(column.name()) ? null : column.name());
      constants.add(column == null ? null : partitions.get(column.name()));
    }
    int firstKept = read.size() - names.keep().size();
    Column regions = wanted.get(firstKept - 1);
    String declared = regions == null || regions.kind().isNumber() ? null : regions.measure();
    return new Projection(
        file,
        metadata.format(),
        read,
        constants,
        firstKept,
        declared != null ? declared : Crs.name(listing.prjTexts().get(file)),
        rows,
        query != null);
  }

  private String origin(InputFile file) {
    return query == null ? file.toString() : query.columns().origin();
  }

  private boolean matters(Warning warning, Projection projection) {
    String column = warning.column();
    List<@Nullable String> read = projection.columns();
    return switch (warning.topic()) {
      case BROKEN_ROWS -> schema.joinsRows();
      case NULL_WORD -> names.isId(column);
      case ROW_OF_SUMS -> names.maps().isOwnTable();
      case DEGREES, UNREADABLE_REGIONS ->
          column.equalsIgnoreCase(read.get(projection.firstKept() - 1));
      default -> read.stream().anyMatch(column::equalsIgnoreCase);
    };
  }

  private void heed(Warning warning, InputFile file) {
    if (warning.topic() == Topic.AMBIGUOUS || warning.topic() == Topic.UNREADABLE_REGIONS) {
      throw new Refusal(origin(file) + " " + warning.text());
    }
    warnings.putIfAbsent(warning.topic(), origin(file) + " " + warning.text());
  }
}
