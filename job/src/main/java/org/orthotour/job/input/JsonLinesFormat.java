package org.orthotour.job.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.geometry.Fault;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;

/** JSON Lines: an object a line. Its survey reads every line, as any may change a column's kind. */
final class JsonLinesFormat implements Format {
  private static final Pattern NAME = Pattern.compile("(?i)\\.(jsonl?|ndjson)(\\.gz)?$");
  private static final Pattern START = Pattern.compile("\\uFEFF?\\s*\\{");
  private static final int MOST_COLUMNS = 10_000;

  /** Takes a line's fields; it must read or skip the value at whose first token the parser is. */
  private interface FieldReader {
    void read(String name, JsonParser json) throws IOException;
  }

  @Override
  public String name() {
    return "JSON Lines";
  }

  @Override
  public boolean recognises(InputFile file, byte[] head) {
    return NAME.matcher(file.uri()).find() || START.matcher(new String(head, UTF_8)).lookingAt();
  }

  @Override
  public Survey survey(Storage storage, InputFile file, long start, long end) throws IOException {
    Map<String, Column> columns = new LinkedHashMap<>();
    FieldReader note =
        (name, json) -> {
          if (columns.size() < MOST_COLUMNS) {
            Column column = Column.of(name, JsonValues.kind(json));
            columns.merge(name.toLowerCase(Locale.ROOT), column, Column::widen);
          }
          json.skipChildren();
        };
    try (Lines lines = new Lines(storage, file, start, end)) {
      long first = lines.position();
      long rows = 0;
      for (long room = Runtime.getRuntime().maxMemory() / 8; lines.next(room); rows++) {
        String flaw = parse(lines, note);
        if (flaw != null && columns.isEmpty()) {
          columns.put("", Column.of("(a line that is no JSON object)", Kind.EMPTY));
        }
      }
      Block block = new Block(start, end, rows, lines.position() - first, !lines.isCompressed());
      return new Survey(name(), List.copyOf(columns.values()), List.of(block));
    }
  }

  @Override
  public Rows open(Storage storage, Slice slice, long maxRowBytes) throws IOException {
    Source source = slice.source();
    Lines lines = new Lines(storage, source.file(), slice.block().start(), slice.block().end());
    return new Rows() {
      private long index;

      @Override
      public @Nullable Row next() throws IOException {
        while (index < slice.to()) {
          boolean wanted = index++ >= slice.from();
          if (!lines.next(wanted ? maxRowBytes : 0)) {
            throw new IOException("it has fewer lines than when the run began");
          }
          if (wanted && !isBlank(lines)) {
            return row(lines, source, slice.rowsBefore() + index, maxRowBytes);
          }
        }
        return null;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private static Row row(Lines line, Source source, long number, long maxRowBytes) {
    List<@Nullable String> columns = source.columns();
    @Nullable Object[] cells = new Object[columns.size()];
    FieldReader store =
        (name, json) -> {
          Object value = null;
          for (int i = 0; i < cells.length; i++) {
            String column = columns.get(i);
            if (name.equals(column) || (cells[i] == null && name.equalsIgnoreCase(column))) {
              value = value == null ? JsonValues.read(json) : value;
              cells[i] = value;
            }
          }
          json.skipChildren();
        };
    String flaw = parse(line, store);
    if (flaw == null && !line.isCut()) {
      return new Row(number, cells, null);
    }
    String message =
        "Line %s of %s is no JSON object: %s. Write one whole object a line."
            .formatted(number, source.file(), flaw);
    return new Row(
        number,
        cells,
        line.isCut() ? Flaw.oversized(maxRowBytes) : new Flaw(Fault.UNREADABLE_GEOMETRY, message));
  }

  /** Passes on the fields of a line as far as they can be read, and tells what stopped that. */
  private static @Nullable String parse(Lines line, FieldReader fields) {
    try (JsonParser json = JsonValues.FACTORY.createParser(line.bytes(), 0, line.length())) {
      JsonToken first = json.nextToken();
      if (first != JsonToken.START_OBJECT) {
        return first == null ? null : "it does not begin with {";
      }
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.read(name, json);
      }
      return json.nextToken() == null ? null : "more follows the closing }";
    } catch (JsonProcessingException e) {
      return e.getOriginalMessage().split("[:\\n]| \\(", 2)[0];
    } catch (IOException e) {
      return "it is not UTF-8";
    }
  }

  private static boolean isBlank(Lines line) {
    byte[] bytes = line.bytes();
    boolean marked = line.length() >= 3 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb;
    for (int i = marked ? 3 : 0; i < line.length(); i++) {
      if (bytes[i] != ' ' && bytes[i] != '\t' && bytes[i] != '\r') {
        return false;
      }
    }
    return true;
  }
}
