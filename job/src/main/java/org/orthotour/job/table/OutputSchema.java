package org.orthotour.job.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The columns of results or of scores: the id, some fields of a record, and the kept ones.
 *
 * @param own the names of those fields
 */
public record OutputSchema(
    Column id, Class<? extends OutputRow> record, List<String> own, List<Column> kept)
    implements Serializable {
  /** The schema for these input columns. A kept column whose name is taken gets a prefix. */
  public static OutputSchema of(
      Column id, Class<? extends OutputRow> record, Predicate<String> wanted, List<Column> kept) {
    List<String> own = Field.allOf(record).stream().map(Field::name).filter(wanted).toList();
    Set<String> taken = new HashSet<>(own);
    taken.add("id");
    List<Column> renamed = new ArrayList<>();
    for (Column column : kept) {
      String name = column.name();
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "input_" + name;
      }
      renamed.add(column.named(name));
    }
    return new OutputSchema(id.named("id"), record, own, List.copyOf(renamed));
  }

  public List<Field> fields() {
    return Field.allOf(record).stream().filter(field -> own.contains(field.name())).toList();
  }
}
