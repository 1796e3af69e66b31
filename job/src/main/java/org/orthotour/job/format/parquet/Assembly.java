package org.orthotour.job.format.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Values;

/** Puts Parquet's stream of events together as rows of {@link Values}, of bounded size. */
final class Assembly extends RecordMaterializer<@Nullable Object[]> {
  /** Where a converter puts the value that it has finished. */
  private interface Sink {
    void accept(@Nullable Object value);
  }

  /** Even a row that is too large keeps its id. */
  private static final int ALWAYS_KEPT = 1024;

  private final Fields root;
  private long room;

  Assembly(MessageType schema) {
    root = new Fields(schema, null);
  }

  /** Sets how many bytes the next row may have. Past that, its lists stop growing and are null. */
  void allow(long bytes) {
    room = bytes;
  }

  boolean overflowed() {
    return room < 0;
  }

  @Override
  public @Nullable Object[] getCurrentRecord() {
    return root.values;
  }

  @Override
  public GroupConverter getRootConverter() {
    return root;
  }

  private Converter converter(Type type, Sink sink) {
    if (type.isPrimitive()) {
      return new Leaf(type, sink);
    }
    GroupType group = type.asGroupType();
    return ParquetTypes.isList(group) ? new Elements(group, sink) : new Fields(group, sink);
  }

  private void append(List<@Nullable Object> list, @Nullable Object value) {
    if (spend(Values.HEAP_BYTES)) {
      list.add(value);
    }
  }

  private boolean spend(int bytes) {
    room -= bytes;
    return room >= 0;
  }

  private final class Leaf extends PrimitiveConverter {
    private final Sink sink;
    private final boolean text;
    private final boolean unsigned;
    private final boolean half;
    private final @Nullable DecimalLogicalTypeAnnotation decimal;
    private final @Nullable TextLeaves spelled;

    Leaf(Type type, Sink sink) {
      this.sink = sink;
      spelled = TextLeaves.of(type.asPrimitiveType());
      text = ParquetTypes.isText(type);
      half = ParquetTypes.isHalf(type);
      unsigned = ParquetTypes.isUnsigned(type);
      decimal =
          type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation is ? is : null;
    }

    @Override
    public void addBinary(Binary value) {
      if (decimal != null) {
        sink.accept(new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()));
      } else if (half) {
        sink.accept(ParquetValues.ofHalf(value.getBytes()));
      } else if (spelled != null) {
        sink.accept(spelled.read(value.getBytes()));
      } else if (spend(value.length()) || value.length() <= ALWAYS_KEPT) {
        sink.accept(text ? value.toStringUsingUTF8() : value.getBytes());
      }
    }

    @Override
    public void addBoolean(boolean value) {
      sink.accept(value);
    }

    @Override
    public void addDouble(double value) {
      sink.accept(value);
    }

    @Override
    public void addFloat(float value) {
      sink.accept(value);
    }

    @Override
    public void addInt(int value) {
      addLong(unsigned ? Integer.toUnsignedLong(value) : value);
    }

    @Override
    public void addLong(long value) {
      if (decimal != null) {
        sink.accept(BigDecimal.valueOf(value, decimal.getScale()));
      } else if (spelled != null) {
        sink.accept(spelled.read(value));
      } else if (unsigned && value < 0) {
        sink.accept(new BigDecimal(Long.toUnsignedString(value)));
      } else {
        sink.accept(value);
      }
    }
  }

  /** A struct, or the row itself. A repeated field's value is a list. */
  private final class Fields extends GroupConverter {
    private final GroupType type;
    private final @Nullable Sink sink;
    private final Converter[] converters;
    private @Nullable Object[] values = {};

    Fields(GroupType type, @Nullable Sink sink) {
      this.type = type;
      this.sink = sink;
      converters = new Converter[type.getFieldCount()];
      for (int i = 0; i < converters.length; i++) {
        int field = i;
        Sink store =
            type.getType(field).isRepetition(Type.Repetition.REPEATED)
                ? value -> append(listAt(field), value)
                : value -> values[field] = value;
        converters[field] = converter(type.getType(field), store);
      }
    }

    @SuppressWarnings("unchecked")
    private List<@Nullable Object> listAt(int field) {
      Object list = values[field] == null ? new ArrayList<>() : values[field];
      values[field] = list;
      return (List<@Nullable Object>) list;
    }

    @Override
    public Converter getConverter(int field) {
      return converters[field];
    }

    @Override
    public void start() {
      values = new Object[converters.length];
    }

    @Override
    public void end() {
      if (sink != null) {
        Map<String, @Nullable Object> struct = new LinkedHashMap<>();
        for (int field = 0; field < values.length; field++) {
          struct.put(type.getFieldName(field), values[field]);
        }
        sink.accept(struct);
      }
    }
  }

  private final class Elements extends GroupConverter {
    private final Sink sink;
    private final Converter repeated;
    private List<@Nullable Object> list = List.of();

    Elements(GroupType type, Sink sink) {
      this.sink = sink;
      Sink store = value -> append(list, value);
      repeated =
          ParquetTypes.wrapsElements(type)
              ? new Wrapper(type.getType(0).asGroupType().getType(0), store)
              : converter(type.getType(0), store);
    }

    @Override
    public Converter getConverter(int field) {
      return repeated;
    }

    @Override
    public void start() {
      list = new ArrayList<>();
    }

    @Override
    public void end() {
      sink.accept(overflowed() ? null : list);
    }
  }

  /** The group around one element of a list, which may be null. */
  private final class Wrapper extends GroupConverter {
    private final Sink sink;
    private final Converter converter;
    private @Nullable Object element;

    Wrapper(Type type, Sink sink) {
      this.sink = sink;
      converter = converter(type, value -> element = value);
    }

    @Override
    public Converter getConverter(int field) {
      return converter;
    }

    @Override
    public void start() {
      element = null;
    }

    @Override
    public void end() {
      sink.accept(element);
    }
  }
}
