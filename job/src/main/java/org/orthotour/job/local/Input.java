package org.orthotour.job.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.Gaps;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.layout.Succession;
import org.orthotour.job.table.Column;
import org.orthotour.problem.SizeLimits;

/**
 * The instances, the tours or the parts of a map in a table, in the order in which their ids first
 * appear. The one kept value of each is the number of its row, or of the row of its first region.
 */
public final class Input {
  private final InputSchema schema;
  private final InstanceReader reader;
  private final List<InputRow> instances;
  private final List<String> warnings = new ArrayList<>();

  Input(Table table, ColumnNames names, SizeLimits limits, UnaryOperator<InstanceReader> withMaps) {
    schema = new InputSchema(names);
    List<@Nullable Column> columns = new ArrayList<>(schema.add(table.schema()));
    schema.requireKept();
    Collections.fill(columns.subList(columns.size() - schema.kept().size(), columns.size()), null);
    IntFunction<@Nullable Object[]> cells = table.cells(columns);
    if (schema.needsSample()) {
      int sample = Math.min(table.size(), InputSchema.SAMPLE_ROWS);
      List<InputRow> first = rows(cells, sample, schema.reader(limits));
      schema.settle(first.stream().map(InputSchema.Sampled::of).toList());
    }
    reader = withMaps.apply(schema.reader(limits));
    warnings.addAll(schema.warnings());
    List<InputRow> rows = rows(cells, table.size(), reader);
    instances = reader.joinsRows() ? join(rows) : rows;
  }

  /** The column that has the ids, if one has them alone. */
  public @Nullable String idColumn() {
    return schema.id().stored() == null ? null : schema.id().name();
  }

  public List<String> keptColumns() {
    return schema.kept().stream().map(Column::name).toList();
  }

  public List<String> warnings() {
    return warnings;
  }

  InputSchema schema() {
    return schema;
  }

  InstanceReader reader() {
    return reader;
  }

  List<InputRow> instances() {
    return instances;
  }

  private static List<InputRow> rows(
      IntFunction<@Nullable Object[]> cells, int size, InstanceReader reader) {
    return new LazyList<>(
        size,
        index ->
            reader.row(cells.apply(index), null, new Table.Row(index)).keeping(List.of(index)));
  }

  private List<InputRow> join(List<InputRow> rows) {
    Succession succession = reader.follow(rows.iterator());
    Map<String, List<JoinItem>> groups = new TreeMap<>();
    Map<String, Integer> ranks = new HashMap<>();
    succession.forEachRemaining(
        item -> {
          groups.computeIfAbsent(reader.group(item), unused -> new ArrayList<>()).add(item);
          if (item instanceof InputRow row) {
            ranks.putIfAbsent(row.key(), ranks.size());
          }
        });
    List<JoinItem> sorted = groups.values().stream().flatMap(List::stream).toList();
    Gaps gaps = Succession.gather(List.of(succession.ends()).iterator());
    if (gaps.needsCensus()) {
      gaps.judge(List.of(reader.census(sorted.iterator(), gaps)).iterator());
    }
    List<InputRow> joined = new ArrayList<>();
    reader.join(sorted.iterator(), gaps).forEachRemaining(joined::add);
    joined.sort(Comparator.comparing(row -> ranks.getOrDefault(row.key(), ranks.size())));
    Remarks remarks = new Remarks();
    joined.forEach(row -> remarks.add(row.remarks()));
    warnings.addAll(remarks.warnings());
    return joined;
  }
}
