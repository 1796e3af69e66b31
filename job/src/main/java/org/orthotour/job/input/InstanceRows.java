package org.orthotour.job.input;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Draft;
import org.orthotour.geometry.Fault;
import org.orthotour.geometry.InvalidInstanceException;
import org.orthotour.job.table.Column;

/** A row an instance, with a list of its regions: each a geometry, or a list of boxes. */
final class InstanceRows implements Layout {
  @Override
  public String name() {
    return "a row an instance";
  }

  @Override
  public String needs(ColumnNames names) {
    return "a list in '" + Objects.requireNonNullElse(names.geometry(), "regions' or 'boxes") + "'";
  }

  @Override
  public List<Column> find(Header header, ColumnNames names) {
    if (names.order() != null) {
      return List.of();
    }
    List<Column> named =
        (names.geometry() == null ? Stream.of("regions", "boxes") : Stream.of(names.geometry()))
            .map(header::find)
            .filter(Objects::nonNull)
            .toList();
    List<Column> lists = ofKind(named, Column.Kind.NESTED);
    if (lists.size() > 1) {
      throw header.refusal("has both regions and boxes. Choose one with --geometry-column.");
    }
    return lists.isEmpty() ? ofKind(named, Column.Kind.EMPTY).stream().limit(1).toList() : lists;
  }

  @Override
  public void decode(List<@Nullable Object> cells, Draft draft) {
    if (cells.get(0) instanceof List<?> regions) {
      draft.expectRegions(regions.size());
      for (Object region : regions) {
        Regions.add(region, draft);
      }
    } else if (cells.get(0) != null) {
      throw new InvalidInstanceException(
          Fault.UNREADABLE_GEOMETRY, "The regions are not a list. Give a list, even of one.");
    }
  }

  private static List<Column> ofKind(List<Column> columns, Column.Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).toList();
  }
}
