package org.orthotour.job.format.parquet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.TimeUnit;
import org.apache.arrow.flatbuf.Type;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.Warning;
import org.orthotour.job.table.JsonValues;
import org.orthotour.job.table.Values;

/**
 * What pandas and Arrow keep in a file's footer, because Parquet has no type for it: the unit of a
 * duration, the shape of a tensor, and an index that only counts the rows.
 */
final class Annotations {
  /** A column of pandas that has no cells. */
  record Range(long start, long step) {}

  /** A marker and a length come before Arrow's message. */
  private static final int PREFIX_BYTES = 8;

  private final Map<String, String> units = new HashMap<>();
  private final Map<String, List<?>> shapes = new HashMap<>();
  private final Map<String, Range> ranges = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  Annotations(ParquetReader file) {
    try {
      readArrow(file.metadata().getOrDefault("ARROW:schema", ""));
    } catch (RuntimeException absentOrDamaged) {
      // Parquet's own schema is whole, and that is all that other readers look at.
    }
    long rows = file.rowGroups().stream().mapToLong(BlockMetaData::getRowCount).sum();
    if (JsonValues.parse(file.metadata().getOrDefault("pandas", "{}")) instanceof Map<?, ?> pandas
        && pandas.get("index_columns") instanceof List<?> indexes) {
      for (Object index : indexes) {
        // The footer is copied to each part of a table that is filtered or split, and is then
        // wrong.
        if (index instanceof Map<?, ?> range
            && range.get("name") instanceof String name
            && range.get("start") instanceof Long start
            && range.get("stop") instanceof Long stop
            && range.get("step") instanceof Long step
            && step != 0
            && -Math.floorDiv(start - stop, step) == rows
            && file.schema().getFields().stream()
                .noneMatch(field -> field.getName().equalsIgnoreCase(name))) {
          ranges.put(name, new Range(start, step));
        }
      }
    }
  }

  /** The unit of each column of durations. */
  Map<String, String> units() {
    return units;
  }

  Map<String, Range> ranges() {
    return ranges;
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** A tensor's flat list as nested ones; any other cell as it is. */
  @Nullable Object shaped(@Nullable String column, @Nullable Object cell) {
    List<?> shape = shapes.get(column);
    if (shape == null || !(cell instanceof List<?> flat)) {
      return cell;
    }
    List<?> nested = flat;
    for (int axis = shape.size() - 1; axis > 0; axis--) {
      int size = ((Long) shape.get(axis)).intValue();
      List<?> inner = nested;
      nested =
          IntStream.range(0, (inner.size() + size - 1) / size)
              .mapToObj(
                  i ->
                      new ArrayList<>(
                          inner.subList(i * size, Math.min(inner.size(), (i + 1) * size))))
              .toList();
    }
    return nested;
  }

  private void readArrow(String encoded) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(encoded));
    Schema schema = new Schema();
    Message.getRootAsMessage(
            bytes.position(bytes.getInt(0) == -1 ? PREFIX_BYTES : PREFIX_BYTES / 2))
        .header(schema);
    for (int i = 0; i < schema.fieldsLength(); i++) {
      Field field = schema.fields(i);
      if (field.typeType() == Type.Duration) {
        String unit = TimeUnit.name(((Duration) field.type(new Duration())).unit());
        units.put(field.name(), unit.toLowerCase(Locale.ROOT) + "s");
      }
      Map<String, String> extension = new HashMap<>();
      for (int entry = 0; entry < field.customMetadataLength(); entry++) {
        extension.put(field.customMetadata(entry).key(), field.customMetadata(entry).value());
      }
      if (extension.getOrDefault("ARROW:extension:name", "").contains("tensor")) {
        readTensor(
            field.name(), JsonValues.parse(extension.getOrDefault("ARROW:extension:metadata", "")));
      }
    }
  }

  /** Arrow describes a tensor by an object, and Ray by its shape alone. */
  private void readTensor(String column, @Nullable Object described) {
    Map<?, ?> tensor =
        described instanceof Map<?, ?> map ? map : Collections.singletonMap("shape", described);
    if (tensor.get("shape") instanceof List<?> shape
        && shape.stream()
            .allMatch(size -> size instanceof Long count && count > 0 && count <= Integer.MAX_VALUE)
        && (tensor.get("permutation") == null
            || LongStream.range(0, shape.size())
                .boxed()
                .toList()
                .equals(tensor.get("permutation")))) {
      shapes.put(column, shape);
    } else {
      warnings.add(
          new Warning(
              Warning.Topic.UNREADABLE_REGIONS,
              column,
              "has tensors in %s whose shape varies or is permuted. Save them as nested lists, as with tolist()."
                  .formatted(Values.quote(column))));
    }
  }
}
