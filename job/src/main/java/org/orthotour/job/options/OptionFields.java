package org.orthotour.job.options;

import static org.orthotour.job.table.Field.snakeCase;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Snap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The fields of options as plain values, which JSON can hold. A value has its field's name in
 * snake_case, so renaming a field changes the files.
 *
 * <p>A field may be a boolean, a number, text, a list of text or a {@link Duration}, which is kept
 * as {@code NAME_nanos}. Any other type needs a public {@code static parse(String)} that reads its
 * {@code toString()}, and throws {@link IllegalArgumentException} with a message for the user.
 */
final class OptionFields {
  private record Slot(Object group, Field field) {
    String key() {
      String name = snakeCase(field.getName());
      return field.getType() == Duration.class ? name + "_nanos" : name;
    }
  }

  private OptionFields() {}

  static Map<String, @Nullable Object> values(Object options, Predicate<Field> wanted) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Slot slot : slots(options)) {
      if (wanted.test(slot.field())) {
        Object value = get(slot.group(), slot.field());
        values.put(slot.key(), plain(value));
        if (value instanceof Snap snap) {
          values.put(slot.key() + "_auto", snap.auto());
        }
      }
    }
    return values;
  }

  /** Sets the fields that have a value, and leaves the others as they are. */
  static <T> T assign(T options, Map<String, @Nullable Object> values) {
    for (Slot slot : slots(options)) {
      Object value = values.get(slot.key());
      if (value != null) {
        boolean auto = Boolean.TRUE.equals(values.get(slot.key() + "_auto"));
        try {
          slot.field().set(slot.group(), typed(auto ? "auto" : value, slot.field().getType()));
        } catch (IllegalAccessException e) {
          throw new LinkageError(slot.key(), e);
        }
      }
    }
    return options;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Duration duration) {
      return duration.toNanos();
    }
    if (value instanceof Snap snap) {
      return snap.tolerance();
    }
    return value != null && OptionParser.parser(value.getClass()) != null
        ? value.toString()
        : value;
  }

  private static Object typed(Object value, Class<?> type) {
    var parser = OptionParser.parser(type);
    if (type == Duration.class) {
      return Duration.ofNanos(((Number) value).longValue());
    }
    if (type == Long.class) {
      return ((Number) value).longValue();
    }
    return parser == null ? value : parser.apply(value.toString());
  }

  private static List<Slot> slots(Object group) {
    List<Slot> slots = new ArrayList<>();
    for (Field field : group.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (field.isAnnotationPresent(Option.class)) {
        slots.add(new Slot(group, field));
      } else if (field.isAnnotationPresent(Mixin.class)) {
        slots.addAll(slots(Objects.requireNonNull(get(group, field))));
      }
    }
    return slots;
  }

  private static @Nullable Object get(Object group, Field field) {
    try {
      return field.get(group);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
  }
}
