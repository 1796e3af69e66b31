package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.layout.notation.Notations;
import org.orthotour.job.maps.MapNames;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Values;
import org.orthotour.problem.SizeLimits;

/**
 * The schemas of all parts of an input as one: its layout, and the types of its key and kept
 * columns.
 */
public final class InputSchema {
  /** So many of the first rows are enough for {@link #settle}. */
  public static final int SAMPLE_ROWS = 10_000;

  private static final int MOST_UNUSED_SHOWN = 12;

  private final ColumnNames names;
  private final List<Layout> layouts;
  private final Map<String, SharedColumn> key = new LinkedHashMap<>();
  private final SharedColumn order = SharedColumn.ofValues();
  private final Map<String, SharedColumn> kept = new LinkedHashMap<>();
  private final Set<List<@Nullable Column>> found = new LinkedHashSet<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private @Nullable String warning;
  private @Nullable Layout layout;
  private @Nullable Schema first;

  public InputSchema(ColumnNames names) {
    this(names, Layout.all(names));
  }

  /** For a table in one of these layouts. */
  public InputSchema(ColumnNames names, List<Layout> layouts) {
    this.names = names;
    this.layouts = layouts;
  }

  /**
   * Adds a part, and gives the columns to read of it: the key's, the map's, the layout's, then the
   * kept ones. Those that it lacks are null.
   *
   * @throws Refusal if it lacks a column that is needed
   */
  public List<@Nullable Column> add(Schema schema) {
    if (first == null) {
      first = schema;
      for (String part : names.keyIn(schema)) {
        key.put(part, SharedColumn.ofKeys());
      }
    }
    List<@Nullable Column> columns = new ArrayList<>();
    key.forEach((name, shared) -> columns.add(addKey(schema, name, shared)));
    names
        .maps()
        .columns()
        .forEach(name -> columns.add(name == null ? null : mapColumn(schema, name)));
    List<@Nullable Column> own = addLayout(schema);
    found.add(own);
    columns.addAll(own);
    if (warning == null && layout instanceof RegionRows) {
      String doubt =
          RegionColumns.doubt(
              schema, names, own.stream().skip(1).filter(Objects::nonNull).toList());
      warning = doubt == null ? null : schema.origin() + " " + doubt;
    }
    Column place = joinsRows() ? own.get(0) : null;
    if (place != null) {
      order.add(place, schema.origin());
    }
    for (String name : names.keep()) {
      Column column = schema.find(name);
      columns.add(column);
      if (column != null) {
        kept.computeIfAbsent(name, unused -> SharedColumn.ofValues()).add(column, schema.origin());
      }
    }
    schema.columns().stream()
        .filter(column -> column.kind() != Kind.EMPTY && !columns.contains(column))
        .forEach(column -> unused.add(Values.shorten(column.name())));
    return columns;
  }

  /**
   * Whether the types leave open what a row is. A list in a column of any other name than regions
   * or boxes may hold an instance, or the coordinates or the parts of one region.
   */
  public boolean needsSample() {
    return layout instanceof InstanceRows && (names.geometry() != null || !hasUsualList());
  }

  /** What {@link #settle} needs to know of a row. */
  public record Sampled(String key, boolean isPointOrBox) implements Serializable {
    /** For a row as the {@link #reader} gives it until then. */
    public static Sampled of(InputRow row) {
      return new Sampled(row.key(), Notations.isCorners(row.cells().get(1)));
    }
  }

  /**
   * Decides that from the first rows: they are regions if most are one point or box, or share their
   * id with another.
   *
   * @throws Refusal if they are regions, and need an order
   */
  public void settle(List<Sampled> sample) {
    Map<String, Long> rows =
        sample.stream().collect(Collectors.groupingBy(Sampled::key, Collectors.counting()));
    boolean mayShareIds = !hasUsualList();
    long regions =
        sample.stream()
            .filter(
                row -> row.isPointOrBox() || (mayShareIds && rows.getOrDefault(row.key(), 0L) > 1))
            .count();
    if (2 * regions > sample.size()) {
      if (!names.allowsRowOrder()) {
        throw Objects.requireNonNull(first)
            .refusal("has one row per region. " + RegionRows.lackOfOrder(names));
      }
      layout = new RegionRows(null, names);
    }
  }

  /** One line that says what each column is taken for. */
  public String reading() {
    Map<String, Set<String>> roles = new LinkedHashMap<>();
    roles.put(
        "key",
        Set.of(
            key.values().stream()
                .map(part -> Values.shorten(part.column().name()))
                .collect(Collectors.joining(", "))));
    for (List<@Nullable Column> columns : found) {
      Objects.requireNonNull(layout)
          .roles(columns)
          .forEach(
              (role, text) -> roles.computeIfAbsent(role, any -> new LinkedHashSet<>()).add(text));
    }
    StringJoiner line = new StringJoiner("; ");
    roles.forEach((role, texts) -> line.add(role + ": " + String.join(" or ", texts)));
    List<String> ofMap =
        names.maps().columns().stream().filter(Objects::nonNull).map(Values::shorten).toList();
    if (!ofMap.isEmpty()) {
      line.add("map: " + String.join(", ", ofMap));
    }
    if (!names.keep().isEmpty()) {
      line.add(
          "kept: "
              + kept().stream()
                  .map(column -> Values.shorten(column.name()))
                  .collect(Collectors.joining(", ")));
    }
    int more = unused.size() - MOST_UNUSED_SHOWN;
    String shown = unused.stream().limit(MOST_UNUSED_SHOWN).collect(Collectors.joining(", "));
    return line.add(
            "unused: "
                + (unused.isEmpty() ? "none" : shown)
                + (more > 0 ? " and " + more + " more" : ""))
        .toString();
  }

  /** What the user should know about the columns, although they can be read. */
  public List<String> warnings() {
    return Stream.ofNullable(warning).toList();
  }

  /** Once all parts are added, refuses a kept column that none has. */
  public void requireKept() {
    for (String name : names.keep()) {
      if (!kept.containsKey(name)) {
        throw Objects.requireNonNull(first).refusal("has no column '" + name + "' to keep.");
      }
    }
  }

  public InstanceReader reader(SizeLimits limits) {
    return new InstanceReader(
        Objects.requireNonNull(layout), key(), kept(), limits, new Maps(names.maps(), null, null));
  }

  /** Whether an instance is made of all the rows with its id. */
  public boolean joinsRows() {
    return layout instanceof JoinedLayout;
  }

  public String layout() {
    return Objects.requireNonNull(layout).name();
  }

  /** The type that holds every part's ids. */
  public Column id() {
    return key().column();
  }

  public List<Column> kept() {
    return names.keep().stream()
        .map(name -> Objects.requireNonNull(kept.get(name)).column())
        .toList();
  }

  private boolean hasUsualList() {
    return found.stream()
        .flatMap(List::stream)
        .anyMatch(
            column -> column != null && ColumnNames.isAmong(column.name(), ColumnNames.LISTS));
  }

  private Key key() {
    return new Key(key.values().stream().map(SharedColumn::asKey).toList());
  }

  private Column addKey(Schema schema, String name, SharedColumn shared) {
    Column column = schema.find(name);
    if (column == null && names.isFilePerInstance()) {
      throw new Refusal(schema.origin() + " has no files, which --file-per-instance needs.");
    }
    if (column == null) {
      throw schema.refusal(
          "has no column '"
              + name
              + "'. Name the ids with --id-column, or add --file-per-instance if each file is one instance.");
    }
    if ((column.kind() == Kind.NESTED || column.kind() == Kind.STRUCT) && column.stored() != null) {
      throw schema.refusal("has lists or structs in '" + name + "'. An id is text or an integer.");
    }
    shared.add(column, schema.origin());
    return column;
  }

  private Column mapColumn(Schema schema, String name) {
    Column column = schema.find(name);
    if (column == null) {
      throw schema.refusal(
          "has no column '%s', which %s names."
              .formatted(
                  name,
                  name.equals(names.maps().column()) ? "--map-column" : MapNames.IN_COLUMN + name));
    }
    return column;
  }

  private List<@Nullable Column> addLayout(Schema schema) {
    for (Layout candidate : layouts) {
      List<@Nullable Column> columns = candidate.find(schema, names);
      if (!columns.isEmpty()) {
        if (layout != null && !layout.name().equals(candidate.name())) {
          throw schema.refusal(
              "has %s, but the files before it have %s. Solve them apart."
                  .formatted(candidate.name(), layout.name()));
        }
        layout = candidate;
        return columns;
      }
    }
    throw noLayout(schema);
  }

  private Refusal noLayout(Schema schema) {
    for (Layout candidate : layouts) {
      String lack = candidate.lack(schema, names);
      if (lack != null) {
        return schema.refusal("fits no layout. The nearest is " + candidate.name() + ". " + lack);
      }
    }
    String needs =
        layouts.stream()
            .map(each -> each.needs(names))
            .distinct()
            .collect(Collectors.joining("; or "));
    return schema.refusal(
        "needs " + needs + ". Name other columns with --geometry-column and --order-column.");
  }
}
