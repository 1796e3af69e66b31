package org.orthotour.job.run;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record as its components, without names; Kryo 4 cannot write records by itself. Lists and maps
 * are written as their contents, so the classes that implement them need no registration.
 */
final class RecordSerializer extends Serializer<Record> {
  private static final int LIST = 0;
  private static final int MAP = 1;
  private static final int BYTES = 2;
  private static final int TEXT = 3;
  private static final int REGISTERED = 4;

  private final Method[] accessors;
  private final Constructor<? extends Record> constructor;

  RecordSerializer(Class<? extends Record> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public void write(Kryo kryo, Output out, Record record) {
    try {
      for (Method accessor : accessors) {
        writeValue(kryo, out, accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public Record read(Kryo kryo, Input in, Class<Record> type) {
    @Nullable Object[] components = new Object[accessors.length];
    Arrays.setAll(components, unused -> readValue(kryo, in));
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  private static void writeValue(Kryo kryo, Output out, @Nullable Object value) {
    if (value instanceof List<?> list) {
      out.writeByte(LIST);
      out.writeVarInt(list.size(), true);
      list.forEach(element -> writeValue(kryo, out, element));
    } else if (value instanceof Map<?, ?> map) {
      out.writeByte(MAP);
      out.writeVarInt(map.size(), true);
      map.forEach(
          (key, element) -> {
            writeValue(kryo, out, key);
            writeValue(kryo, out, element);
          });
    } else if (value instanceof byte[] bytes) {
      out.writeByte(BYTES);
      out.writeVarInt(bytes.length, true);
      out.writeBytes(bytes);
    } else if (value instanceof String text) {
      out.writeByte(TEXT);
      out.writeString(text);
    } else {
      out.writeByte(REGISTERED);
      kryo.writeClassAndObject(out, value);
    }
  }

  private static @Nullable Object readValue(Kryo kryo, Input in) {
    return switch (in.readByte()) {
      case LIST -> readList(kryo, in, in.readVarInt(true));
      case MAP -> readMap(kryo, in, in.readVarInt(true));
      case BYTES -> in.readBytes(in.readVarInt(true));
      case TEXT -> in.readString();
      default -> kryo.readClassAndObject(in);
    };
  }

  private static List<@Nullable Object> readList(Kryo kryo, Input in, int size) {
    List<@Nullable Object> list = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      list.add(readValue(kryo, in));
    }
    return list;
  }

  private static Map<@Nullable Object, @Nullable Object> readMap(Kryo kryo, Input in, int size) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      map.put(readValue(kryo, in), readValue(kryo, in));
    }
    return map;
  }
}
