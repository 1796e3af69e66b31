package org.orthotour.job.local;

import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Field;

/**
 * Gathers records as an Arrow array of structs.
 *
 * <p>A loop over the fields would make two calls for each that the JIT compiler cannot resolve, and
 * those would take a quarter as long as solving ten boxes. So the loop is unrolled into a chain of
 * method handles, in which each field and the class of its writer are constants.
 */
final class StructWriter extends ArrowWriter {
  private static final MethodType LOOP =
      MethodType.methodType(void.class, ArrowWriter[].class, Object.class);

  /** Shared, so that each is compiled once. */
  private static final Map<List<Field>, MethodHandle> LOOPS = new ConcurrentHashMap<>();

  private final ArrowWriter[] members;
  private final MethodHandle loop;

  StructWriter(List<Field> fields) {
    members = fields.stream().map(field -> of(field.type())).toArray(ArrowWriter[]::new);
    loop = LOOPS.computeIfAbsent(fields, this::unrolled);
  }

  @Override
  void add(@Nullable Object value) {
    try {
      loop.invokeExact(members, value);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
    count(value);
  }

  @Override
  long bytes() {
    long bytes = 0;
    for (ArrowWriter member : members) {
      bytes += member.bytes();
    }
    return bytes;
  }

  @Override
  void finishValues(ArrowMessage message) {
    Arrays.stream(members).forEach(member -> member.finish(message));
  }

  private MethodHandle unrolled(List<Field> fields) {
    MethodHandle step;
    try {
      MethodType type = LOOP.insertParameterTypes(0, Field.class, Class.class, int.class);
      step = MethodHandles.lookup().findStatic(StructWriter.class, "addMember", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("addMember", e);
    }
    MethodHandle all = MethodHandles.empty(LOOP);
    for (int i = 0; i < members.length; i++) {
      all = foldArguments(all, insertArguments(step, 0, fields.get(i), members[i].getClass(), i));
    }
    return all;
  }

  static void addMember(
      Field field,
      Class<? extends ArrowWriter> writer,
      int index,
      ArrowWriter[] members,
      @Nullable Object record) {
    writer.cast(members[index]).add(record == null ? null : field.of(record));
  }
}
