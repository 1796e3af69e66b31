package org.orthotour.job.results;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.parquet.FieldWriter;
import org.orthotour.job.format.parquet.ParquetReader;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Field;

/** Reads one file of results or of scores. A column that the file lacks is null. */
public final class ResultReader implements Closeable {
  private static final Map<Class<?>, UnaryOperator<Object>> DECODERS = new ConcurrentHashMap<>();

  private final ParquetReader file;
  private ParquetReader.@Nullable Cursor rows;
  private List<String> read = List.of();
  private int firstKeptRead;
  private final List<String> names;
  private final int firstKept;

  public ResultReader(Storage storage, Path path) throws IOException {
    file = new ParquetReader(storage, path, storage.status(path).getLen());
    names = file.schema().getFields().stream().map(Type::getName).toList();

    String kept = file.metadata().get(ResultWriter.KEPT_COLUMNS);
    firstKept = kept == null ? firstKeptByTypes() : names.size() - Integer.parseInt(kept);
  }

  /** The files of the results in an output folder. */
  public static List<Path> files(Storage storage, Path output) throws IOException {
    return storage.list(new Path(output, OutputFiles.RESULTS)).stream()
        .map(FileStatus::getPath)
        .filter(path -> path.getName().endsWith(".parquet") && !path.getName().startsWith("."))
        .toList();
  }

  /** The next row, or null after the last. */
  public @Nullable ResultRow next() throws IOException {
    return next(ResultRow.class);
  }

  /**
   * The same as a public record, whose components name the columns that are read. One reader serves
   * one type.
   */
  public <T extends Record> @Nullable T next(Class<T> type) throws IOException {
    rows = rows == null ? open(type) : rows;
    @Nullable Object[] cells = rows.next();
    if (cells == null) {
      return null;
    }
    Map<String, @Nullable Object> row = new HashMap<>();
    for (int column = 0; column < firstKeptRead; column++) {
      row.put(read.get(column), cells[column]);
    }
    row.put("kept", Arrays.asList(cells).subList(firstKeptRead, cells.length));
    if (!row.containsKey("confirmations")
        && ResultRow.OK.equals(row.get("status"))
        && row.get("runs") instanceof List<?> runs) {
      row.put("confirmations", okRuns(runs));
    }
    return type.cast(DECODERS.computeIfAbsent(type, ResultReader::record).apply(row));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private ParquetReader.Cursor open(Class<? extends Record> type) throws IOException {
    List<String> wanted =
        Arrays.stream(type.getRecordComponents())
            .map(each -> Field.snakeCase(each.getName()))
            .toList();
    read = new ArrayList<>(names.subList(0, firstKept));
    read.retainAll(wanted);
    firstKeptRead = read.size();
    if (wanted.contains("kept")) {
      read.addAll(names.subList(firstKept, names.size()));
    }
    return file.rows(read);
  }

  private static long okRuns(List<?> runs) {
    return runs.stream()
        .filter(run -> ResultRow.OK.equals(((Map<?, ?>) run).get("status")))
        .count();
  }

  /** For a footer that does not tell. A kept column may be called order, but never has its type. */
  private int firstKeptByTypes() {
    if (file.schema().getName().equals("score")) {
      return names.indexOf("regions") + 1;
    }
    Type order = FieldWriter.schema(Field.allOf(ResultRow.class)).getType("order");
    int ordered = file.schema().getFields().contains(order) ? 2 : 0;
    return names.indexOf("runs") + 1 + ordered + (file.metadata().containsKey("geo") ? 1 : 0);
  }

  /** What makes a value of a component's type of what Parquet gives. */
  private static UnaryOperator<Object> decoder(java.lang.reflect.Type declared) {
    if (declared instanceof ParameterizedType list) {
      Class<?> element = (Class<?>) list.getActualTypeArguments()[0];
      UnaryOperator<Object> decoder = decoder(element);
      return element == Object.class ? kept -> kept : cell -> elements(cell, decoder);
    }
    Class<?> type = (Class<?>) declared;
    if (type.isRecord()) {
      return record(type);
    }
    if (type.isArray() && type != byte[].class) {
      UnaryOperator<Object> decoder = decoder(type.getComponentType());
      return cell -> {
        List<?> elements = (List<?>) cell;
        Object array = Array.newInstance(type.getComponentType(), elements.size());
        for (int i = 0; i < elements.size(); i++) {
          Array.set(array, i, decoder.apply(elements.get(i)));
        }
        return array;
      };
    }
    boolean narrow = type == int.class || type == Integer.class;
    return narrow ? cell -> ((Long) cell).intValue() : cell -> cell;
  }

  private static List<Object> elements(Object cell, UnaryOperator<Object> decoder) {
    Object list = cell instanceof Map<?, ?> map ? map.get("key_value") : cell;
    List<Object> elements = new ArrayList<>();
    for (Object element : list == null ? List.of() : (List<?>) list) {
      elements.add(decoder.apply(element));
    }
    return elements;
  }

  private static UnaryOperator<Object> record(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> keys =
        Field.Entry.class.isAssignableFrom(type)
            ? List.of("key", "value")
            : components.stream().map(each -> Field.snakeCase(each.getName())).toList();
    var decoders = components.stream().map(each -> decoder(each.getGenericType())).toList();
    Constructor<?> canonical =
        Arrays.stream(type.getConstructors())
            .filter(constructor -> constructor.getParameterCount() == keys.size())
            .findFirst()
            .orElseThrow();
    return cell -> {
      @Nullable Object[] values = new Object[keys.size()];
      for (int i = 0; i < values.length; i++) {
        Object value = ((Map<?, ?>) cell).get(keys.get(i));
        values[i] = value == null ? null : decoders.get(i).apply(value);
      }
      try {
        return canonical.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException("A row has no proper " + type.getSimpleName() + ".", e);
      }
    };
  }
}
