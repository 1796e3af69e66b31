package org.orthotour.job.table;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of the output, or a field within one. It is declared as the component of a record, and
 * has that name in snake_case. Parquet files, Spark's structs and Arrow's tables all follow from
 * it.
 *
 * @param required whether it is never null
 */
public record Field(
    String name, Type type, boolean required, Function<Object, @Nullable Object> getter) {
  /** Marks a component that is never null. A primitive needs no mark. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Required {}

  /** Marks a record of a key and a value. A list of them is a map. */
  public interface Entry {}

  /** What a field holds. */
  public sealed interface Type {}

  /** A single value. */
  public enum Scalar implements Type {
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    TEXT,
    BYTES
  }

  /** An array or a {@code List}, without nulls. Numbers are in an array. */
  public record ListOf(Type element) implements Type {
    /** The elements of a value of this type, unless they are doubles. They must not be changed. */
    public static Object[] elements(Object value) {
      if (value instanceof int[] numbers) {
        return Arrays.stream(numbers).boxed().toArray();
      }
      return value instanceof Object[] array ? array : ((List<?>) value).toArray();
    }
  }

  /** A {@code List} of {@link Entry entries}. */
  public record MapOf(Field key, Field value) implements Type {
    public Struct entry() {
      return new Struct(List.of(key, value));
    }
  }

  /** A record. */
  public record Struct(List<Field> fields) implements Type {}

  private static final Map<Class<?>, Scalar> SCALARS =
      Map.of(
          boolean.class, Scalar.BOOLEAN,
          Boolean.class, Scalar.BOOLEAN,
          int.class, Scalar.INT,
          Integer.class, Scalar.INT,
          long.class, Scalar.LONG,
          Long.class, Scalar.LONG,
          double.class, Scalar.DOUBLE,
          Double.class, Scalar.DOUBLE,
          String.class, Scalar.TEXT,
          byte[].class, Scalar.BYTES);

  private static final ClassValue<List<Field>> DECLARED =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> record) {
          return declaredBy(record);
        }
      };

  /** The fields of a public record, but for the id and the kept values of an {@link OutputRow}. */
  public static List<Field> allOf(Class<?> record) {
    return DECLARED.get(record);
  }

  private static List<Field> declaredBy(Class<?> record) {
    boolean isRow = OutputRow.class.isAssignableFrom(record);
    return Arrays.stream(record.getRecordComponents())
        .filter(component -> !(isRow && List.of("id", "kept").contains(component.getName())))
        .map(Field::declaredBy)
        .toList();
  }

  /** The name that a Java name has in files. */
  public static String snakeCase(String name) {
    return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  /** This field's value in a record. */
  public @Nullable Object of(Object record) {
    return getter.apply(record);
  }

  private static Field declaredBy(RecordComponent component) {
    return new Field(
        snakeCase(component.getName()),
        typeOf(component.getGenericType()),
        component.getType().isPrimitive() || component.isAnnotationPresent(Required.class),
        getter(component.getAccessor()));
  }

  /** As fast as a method reference, which {@link Method#invoke} is not. */
  @SuppressWarnings("unchecked")
  private static Function<Object, @Nullable Object> getter(Method accessor) {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle read = lookup.unreflect(accessor);
      return (Function<Object, @Nullable Object>)
          LambdaMetafactory.metafactory(
                  lookup,
                  "apply",
                  MethodType.methodType(Function.class),
                  MethodType.genericMethodType(1),
                  read,
                  read.type().wrap())
              .getTarget()
              .invoke();
    } catch (Throwable e) {
      throw new LinkageError(accessor.toString(), e);
    }
  }

  private static Type typeOf(java.lang.reflect.Type declared) {
    if (declared instanceof ParameterizedType list) {
      Class<?> element = (Class<?>) list.getActualTypeArguments()[0];
      return Entry.class.isAssignableFrom(element)
          ? new MapOf(allOf(element).get(0), allOf(element).get(1))
          : new ListOf(typeOf(element));
    }
    Class<?> type = (Class<?>) declared;
    Scalar scalar = SCALARS.get(type);
    if (scalar != null) {
      return scalar;
    }
    return type.isArray() ? new ListOf(typeOf(type.getComponentType())) : new Struct(allOf(type));
  }
}
