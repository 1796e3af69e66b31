package org.orthotour.job.source;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.table.Values;

/**
 * All instances of a source, as yet unread.
 *
 * @param items its rows, before they are joined
 * @param reading what each column is taken for
 * @param warnings what the user should know about the input, although it can be read
 */
public record Instances(
    InstanceReader reader, JavaRDD<JoinItem> items, String reading, List<String> warnings) {
  public JavaRDD<InputRow> rows() {
    int partitions = Math.max(items.getNumPartitions(), items.context().defaultParallelism());
    return Joining.instances(items, reader, partitions, null);
  }

  /** The {@linkplain InputRow#key keys} of the instances that begin first in the input. */
  public List<String> firstKeys(int count) {
    return items
        .filter(InputRow.class::isInstance)
        .map(row -> ((InputRow) row).key())
        .take(reader.joinsRows() ? InputSchema.SAMPLE_ROWS : count)
        .stream()
        .distinct()
        .limit(count)
        .toList();
  }

  /** Those whose id has this text; first those that spell it so. */
  public JavaRDD<InputRow> withId(String id) {
    String key = InputRow.keyOf(id);
    JavaRDD<InputRow> alike = rows().filter(row -> row.key().equals(key));
    JavaRDD<InputRow> same =
        alike.filter(row -> row.id() != null && Values.text(row.id()).equals(id));
    return same.union(alike.filter(row -> row.id() != null && !Values.text(row.id()).equals(id)));
  }
}
