package org.orthotour.job.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Limits;
import org.orthotour.job.Refusal;
import org.orthotour.job.input.Remark.Topic;
import org.orthotour.job.spark.Cluster;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;

/**
 * The input as a whole: its layout, the types of its id and kept columns, and where its rows are.
 */
public final class Catalog {
  private final ColumnNames names;
  private final Map<Source, List<Block>> blocks = new LinkedHashMap<>();
  private final Map<String, Column> kept = new LinkedHashMap<>();
  private final Map<Topic, String> warnings = new EnumMap<>(Topic.class);
  private Column id = Column.of("id", Kind.EMPTY);
  private @Nullable Layout layout;
  private @Nullable Header first;

  private Catalog(ColumnNames names) {
    this.names = names;
  }

  /**
   * Surveys every file.
   *
   * @throws Refusal if one is unreadable or lacks a column
   */
  public static Catalog of(Cluster cluster, Listing listing, InputOptions options) {
    ColumnNames names = options.names();
    Catalog catalog = new Catalog(names);
    Map<InputFile, Survey> surveys = Surveyor.survey(cluster, listing.files(), options);
    if (surveys.values().stream().anyMatch(Survey::hasData)) {
      // Tools write files without rows with any columns and types, or with none.
      surveys.values().removeIf(survey -> !survey.hasData());
    }
    surveys.forEach(catalog::add);
    Header first = catalog.first;
    if (first == null) {
      throw new Refusal("The input is empty: " + listing.files().get(0) + " has no columns.");
    }
    for (String name : names.keep()) {
      if (!catalog.kept.containsKey(name)) {
        throw first.refusal("has no column '" + name + "' to keep.");
      }
    }
    return catalog;
  }

  public String layout() {
    return Objects.requireNonNull(layout).name();
  }

  /** The type that holds every file's ids. Only a file's own type is trusted with fractions. */
  public Column id() {
    return id.kind() == Kind.FRACTION && id.stored() == null ? Column.of("id", Kind.TEXT) : id;
  }

  public List<Column> kept() {
    return names.keep().stream().map(kept::get).toList();
  }

  /** What the user should know about the input, although it can be read. */
  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** The rows in chunks of like size for so many cores: the same for the same files and cores. */
  public List<Chunk> chunks(int slots) {
    return Chunking.cut(blocks, slots);
  }

  public Reading reading(Cluster cluster, Limits limits) {
    return new Reading(
        cluster.storage(), layout(), id(), kept(), limits.vertices(), limits.regions());
  }

  private void add(InputFile file, Survey survey) {
    if (survey.columns().isEmpty()) {
      if (survey.hasData()) {
        throw new Refusal(
            file
                + " has no line that is a whole JSON object with fields. If it is one document, nothing may stand before its first bracket.");
      }
      return;
    }
    Header header = new Header(file, survey);
    first = first == null ? header : first;
    List<@Nullable Column> columns = new ArrayList<>();
    columns.add(addId(header));
    columns.addAll(addLayout(header));
    int firstKept = columns.size();
    for (String name : names.keep()) {
      Column column = header.find(name);
      columns.add(column);
      if (column != null) {
        kept.merge(name, column, Column::widen);
      }
    }
    Source source = header.source(columns, firstKept);
    survey.remarks().stream()
        .filter(remark -> matters(remark, source))
        .forEach(remark -> heed(remark, file));
    blocks.put(source, survey.blocks());
  }

  private boolean matters(Remark remark, Source source) {
    String column = remark.column();
    List<@Nullable String> read = source.columns();
    return switch (remark.topic()) {
      case BROKEN_ROWS -> Objects.requireNonNull(layout).joinsRows();
      case DEGREES -> column.equalsIgnoreCase(read.get(source.firstKept() - 1));
      case AMBIGUOUS, CODE_PAGE -> read.stream().anyMatch(column::equalsIgnoreCase);
    };
  }

  private void heed(Remark remark, InputFile file) {
    if (remark.topic() == Topic.AMBIGUOUS) {
      throw new Refusal(file + " " + remark.text());
    }
    warnings.putIfAbsent(remark.topic(), file + " " + remark.text());
  }

  private Column addId(Header header) {
    String name = names.idName();
    Column column = header.find(name);
    if (column == null) {
      throw header.refusal("has no column '" + name + "'. Name the ids with --id-column.");
    }
    if (column.kind() == Kind.NESTED && column.stored() != null) {
      throw header.refusal("has lists or structs in '" + name + "'. An id is text or an integer.");
    }
    id = id.widen(column);
    return column;
  }

  private List<Column> addLayout(Header header) {
    for (Layout candidate : Layout.all()) {
      List<Column> columns = candidate.find(header, names);
      if (!columns.isEmpty()) {
        if (layout != null && !layout.name().equals(candidate.name())) {
          throw header.refusal(
              "has %s, but the files before it have %s. Solve them apart."
                  .formatted(candidate.name(), layout.name()));
        }
        layout = candidate;
        return columns;
      }
    }
    String needs =
        Layout.all().stream().map(each -> each.needs(names)).collect(Collectors.joining(", or "));
    throw header.refusal(
        "needs " + needs + ". Name other columns with --geometry-column and --order-column.");
  }
}
