package org.orthotour.job.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.SizeLimits;

/**
 * The schemas of all parts of an input as one: its layout, and the types of its key and kept
 * columns.
 */
public final class InputSchema {
  private final ColumnNames names;
  private final List<Layout> layouts;
  private final Map<String, SharedColumn> key = new LinkedHashMap<>();
  private final SharedColumn order = SharedColumn.ofValues();
  private final Map<String, SharedColumn> kept = new LinkedHashMap<>();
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
   * Adds a part, and gives the columns to read of it: the key's, the layout's, then the kept ones.
   * Those that it lacks are null.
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
    columns.addAll(addLayout(schema));
    Column place = joinsRows() ? columns.get(key.size()) : null;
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
    return columns;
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
    return new InstanceReader(Objects.requireNonNull(layout), key(), kept(), limits);
  }

  /** Whether an instance is made of all the rows with its id. */
  public boolean joinsRows() {
    return layout instanceof RegionRows;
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

  private Key key() {
    return new Key(key.values().stream().map(SharedColumn::asKey).toList());
  }

  private Column addKey(Schema schema, String name, SharedColumn shared) {
    Column column = schema.find(name);
    if (column == null) {
      throw schema.refusal("has no column '" + name + "'. Name the ids with --id-column.");
    }
    if ((column.kind() == Kind.NESTED || column.kind() == Kind.STRUCT) && column.stored() != null) {
      throw schema.refusal("has lists or structs in '" + name + "'. An id is text or an integer.");
    }
    shared.add(column, schema.origin());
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
        layouts.stream().map(each -> each.needs(names)).collect(Collectors.joining("; or "));
    return schema.refusal(
        "needs " + needs + ". Name other columns with --geometry-column and --order-column.");
  }
}
