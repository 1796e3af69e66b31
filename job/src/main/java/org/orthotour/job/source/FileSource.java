package org.orthotour.job.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.Warning.Topic;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.Schema;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Crs;
import org.orthotour.job.table.TextKinds;

/** An input of files: their schema, and where their rows are. */
public final class FileSource {
  private final Listing listing;
  private final @Nullable Schema query;
  private final ColumnNames names;
  private final InputSchema schema;
  private final Map<Projection, List<RowGroup>> groups = new LinkedHashMap<>();
  private final Map<Topic, String> warnings = new EnumMap<>(Topic.class);

  private @Nullable String crs;
  private long rows;

  private FileSource(
      Listing listing, ColumnNames names, InputSchema schema, @Nullable Schema query) {
    this.listing = listing;
    this.query = query;
    this.names = names;
    this.schema = schema;
  }

  /**
   * Reads the metadata of every file.
   *
   * @throws Refusal if one is unreadable or lacks a column
   */
  public static FileSource of(Cluster cluster, Listing listing, InputOptions options) {
    return of(cluster, listing, options, new InputSchema(options.names()), null);
  }

  /**
   * The same, for files that may be a query's staged rows.
   *
   * @param schema with no part as yet
   * @param query its columns, if so
   */
  static FileSource of(
      Cluster cluster,
      Listing listing,
      InputOptions options,
      InputSchema schema,
      @Nullable Schema query) {
    return new FileSource(listing, options.names(), schema, query)
        .describe(Inference.of(cluster, listing.files(), options));
  }

  /** The same, but where no file has a row, the usual columns stand in for any that are missing. */
  static FileSource ofPerhapsNone(Cluster cluster, Listing listing, InputOptions options) {
    ColumnNames names = options.names();
    Map<InputFile, FileMetadata> files =
        listing.files().isEmpty() ? Map.of() : Inference.of(cluster, listing.files(), options);
    try {
      return new FileSource(listing, names, new InputSchema(names), null).describe(files);
    } catch (Refusal e) {
      if (files.values().stream().anyMatch(FileMetadata::hasData)) {
        throw e;
      }
      return new FileSource(listing, names, blank(names), null);
    }
  }

  private FileSource describe(Map<InputFile, FileMetadata> all) {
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

  /** What the user should know about the input, although it can be read. */
  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** The rows in chunks of like size for so many cores: the same for the same files and cores. */
  public List<Chunk> chunks(int slots) {
    return Chunking.cut(groups, slots);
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
    Map<String, @Nullable String> partitions = Partitions.of(file);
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

    List<@Nullable String> read = new ArrayList<>();
    List<@Nullable String> constants = new ArrayList<>();
    String geometry = query == null ? metadata.geometry() : query.geometry();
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
    return query == null ? file.toString() : query.origin();
  }

  private boolean matters(Warning warning, Projection projection) {
    String column = warning.column();
    List<@Nullable String> read = projection.columns();
    return switch (warning.topic()) {
      case BROKEN_ROWS -> schema.joinsRows();
      case NULL_WORD -> names.isId(column);
      case DEGREES, NUMPY -> column.equalsIgnoreCase(read.get(projection.firstKept() - 1));
      default -> read.stream().anyMatch(column::equalsIgnoreCase);
    };
  }

  private void heed(Warning warning, InputFile file) {
    if (warning.topic() == Topic.AMBIGUOUS || warning.topic() == Topic.NUMPY) {
      throw new Refusal(origin(file) + " " + warning.text());
    }
    warnings.putIfAbsent(warning.topic(), origin(file) + " " + warning.text());
  }
}
