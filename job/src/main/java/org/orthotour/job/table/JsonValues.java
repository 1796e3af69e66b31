package org.orthotour.job.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.problem.Decimals;

/** JSON as {@link org.orthotour.job.table.Values}. No number loses a digit. */
public final class JsonValues {
  /** NaN is let through, as Python writes it, so that it becomes a bad coordinate. */
  public static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNestingDepth(200)
                  .build())
          .build();

  /** Thrown when the values of one row would take more memory than it may have. */
  public static final class Oversized extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private long room;

  /** A reader of one row, whose values may take about so many bytes. */
  public JsonValues(long room) {
    this.room = room;
  }

  /** The kind of a value that was read. An object is one thing, such as a geometry. */
  public static Kind kind(@Nullable Object value) {
    if (value instanceof String text) {
      return text.startsWith("[") ? Kind.NESTED : Kind.TEXT;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.scale() == 0 ? Kind.TEXT : Kind.FRACTION;
    }
    if (value instanceof Number) {
      return value instanceof Long ? Kind.INTEGER : Kind.FRACTION;
    }
    if (value instanceof Boolean) {
      return Kind.BOOLEAN;
    }
    return value == null ? Kind.EMPTY : value instanceof List ? Kind.NESTED : Kind.STRUCT;
  }

  /** The value of a text, or null unless it is one whole value. */
  public static @Nullable Object parse(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      Object value = json.nextToken() == null ? null : new JsonValues(Long.MAX_VALUE).read(json);
      return json.nextToken() == null ? value : null;
    } catch (IOException notJson) {
      return null;
    }
  }

  /** Reads the value at whose first token the parser is. */
  public @Nullable Object read(JsonParser json) throws IOException {
    room -= Values.HEAP_BYTES;
    if (room < 0) {
      throw new Oversized();
    }
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(json);
      case START_ARRAY -> array(json);
      case START_OBJECT -> object(json);
      default -> json.getText();
    };
  }

  private static Object number(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NUMBER_INT && fitsLong(json)) {
      return json.getLongValue();
    }
    if (json.getTextLength() <= Decimals.SAFE_DIGITS) {
      return json.getDoubleValue();
    }
    try {
      return json.getDecimalValue();
    } catch (NumberFormatException e) {
      throw new JsonParseException(json, "A number is out of all range", e);
    }
  }

  private static boolean fitsLong(JsonParser json) throws IOException {
    return json.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  private List<@Nullable Object> array(JsonParser json) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(read(json));
    }
    return elements;
  }

  private Map<String, @Nullable Object> object(JsonParser json) throws IOException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      fields.put(name, read(json));
    }
    return fields;
  }
}
