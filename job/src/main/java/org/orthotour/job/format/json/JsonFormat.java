package org.orthotour.job.format.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.FileRow;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.Split;
import org.orthotour.job.format.text.Passage;
import org.orthotour.job.format.text.TextMetadata;
import org.orthotour.job.format.text.TextRows;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.JsonValues;
import org.orthotour.problem.ErrorCode;

/**
 * JSON whose rows are objects or GeoJSON Features. A broken object is one invalid row. Lines are
 * described in parallel; a document is described by one task, which notes where others can begin.
 */
public record JsonFormat(@Nullable String encoding, Framing framing) implements Format {
  /** How the objects are laid out. */
  public enum Framing {
    LINES,
    /** The elements of one array, or else objects one after another, each on several lines. */
    DOCUMENT,
    FEATURE_COLLECTION
  }

  private static final int LONGEST_MEMBER = 1 << 16;
  private static final Pattern OPENS_ARRAY = Pattern.compile("\\s*+\\[\\s*+[{\\]]");

  /** A line that is a whole array, with another line after it, is a broken row. */
  private static final Pattern ARRAY_LINE =
      Pattern.compile("\\s*+\\[[^\\r\\n]*\\][ \\t]*+[\\r\\n]++[{\\[]");

  /** The first line leaves its object open, and the next goes on with it. */
  private static final Pattern INDENTED =
      Pattern.compile("[\\s\\x1e]*+\\{([^\\r\\n]*[,\\[{])?[ \\t]*+[\\r\\n]++([ \\t]|\")");

  public static JsonFormat of(byte[] head, @Nullable String encoding) {
    String start = new String(head, ISO_8859_1);
    boolean document =
        (OPENS_ARRAY.matcher(start).lookingAt() && !ARRAY_LINE.matcher(start).lookingAt())
            || INDENTED.matcher(start).lookingAt();
    return new JsonFormat(
        encoding,
        isCollection(head)
            ? Framing.FEATURE_COLLECTION
            : document ? Framing.DOCUMENT : Framing.LINES);
  }

  @Override
  public String name() {
    return switch (framing) {
      case LINES -> "JSON Lines";
      case DOCUMENT -> "JSON";
      case FEATURE_COLLECTION -> "GeoJSON";
    };
  }

  @Override
  public FileMetadata describe(Storage storage, InputFile file, long start, long end)
      throws IOException {
    try (TextStream text = TextStream.of(storage.open(file.path()), encoding)) {
      if (framing == Framing.LINES && text.isSeekable()) {
        return describeLines(text, start, end);
      }
      if (start > 0) {
        return FileMetadata.nothing(this);
      }
      return switch (framing) {
        case LINES -> describeLines(text, 0, Long.MAX_VALUE);
        case DOCUMENT -> describeDocument(text);
        case FEATURE_COLLECTION -> describeCollection(text);
      };
    }
  }

  @Override
  public Rows open(Storage storage, Split split, long maxRowBytes) throws IOException {
    TextStream text = TextStream.of(storage.open(split.projection().file().path()), encoding);
    JsonCutter values = new JsonCutter(text);
    Passage passage = new Passage();
    return new TextRows(text, split) {
      @Override
      protected boolean advance() throws IOException {
        return framing == Framing.LINES
            ? text.readLine(passage, maxRowBytes)
            : values.next(passage, maxRowBytes);
      }

      @Override
      protected @Nullable FileRow current(long number) {
        return passage.isBlank() ? null : row(passage, split.projection(), number, maxRowBytes);
      }
    };
  }

  private FileRow row(Passage passage, Projection projection, long number, long maxRowBytes) {
    List<@Nullable String> columns = projection.columns();
    JsonObject object =
        JsonObject.parse(
            passage, name -> columns.stream().anyMatch(name::equalsIgnoreCase), maxRowBytes);
    @Nullable Object[] cells = new Object[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      String column = columns.get(i);
      cells[i] = column == null ? null : object.get(column);
    }
    if (passage.isCut() || JsonObject.OVERSIZED.equals(object.problem())) {
      return new FileRow(number, cells, BadInput.oversized(maxRowBytes));
    }
    if (object.problem() == null) {
      return new FileRow(number, cells, null);
    }
    String message =
        framing == Framing.LINES
            ? "Line %s of %s is no JSON object: %s. Write one whole object a line."
            : "Element %s of %s is no JSON object: %s.";
    return new FileRow(
        number,
        cells,
        new BadInput(
            ErrorCode.UNREADABLE_GEOMETRY,
            message.formatted(number, projection.file(), object.problem())));
  }

  private FileMetadata describeLines(TextStream text, long start, long end) throws IOException {
    Passage line = new Passage();
    if (start > 0) {
      text.skipTo(start - 1);
      text.readLine(line, 0); // The rest of a line that belongs to the range before.
    }
    JsonMetadata metadata = new JsonMetadata(text);
    while (text.position() < end && text.readLine(line, TextMetadata.room())) {
      metadata.add(line);
    }
    return metadata.finish(this, null);
  }

  private FileMetadata describeDocument(TextStream text) throws IOException {
    JsonCutter values = new JsonCutter(text);
    boolean array = values.accept('[');
    JsonMetadata metadata = describeValues(text, values);
    if (array) {
      values.expect(']');
    }
    requireEnd(text, values);
    return metadata.finish(this, null);
  }

  private FileMetadata describeCollection(TextStream text) throws IOException {
    JsonCutter values = new JsonCutter(text);
    Passage member = new Passage();
    JsonMetadata metadata = null;
    String crs = null;
    values.expect('{');
    while (values.next(member, LONGEST_MEMBER)) {
      String name = member.toString();
      if (name.equals("\"features\"") && metadata == null) {
        values.expect('[');
        metadata = describeValues(text, values);
        values.expect(']');
      } else if (name.equals("\"features\"") || !name.startsWith("\"")) {
        throw new IOException("the collection is malformed before byte " + text.position());
      } else if (values.next(member, LONGEST_MEMBER) && name.equals("\"crs\"")) {
        crs = member.toString();
      }
    }
    values.expect('}');
    requireEnd(text, values);
    if (metadata == null) {
      throw new IOException("the collection has no \"features\"");
    }
    return metadata.finish(this, crs);
  }

  private static JsonMetadata describeValues(TextStream text, JsonCutter values)
      throws IOException {
    JsonMetadata metadata = new JsonMetadata(text);
    Passage value = new Passage();
    while (values.next(value, TextMetadata.room())) {
      metadata.add(value);
    }
    return metadata;
  }

  private static void requireEnd(TextStream text, JsonCutter values) throws IOException {
    if (!values.isAtEnd()) {
      throw new IOException("more follows the end of the document, at byte " + text.position());
    }
  }

  /** With sorted keys the type comes last, so a first feature tells as well. */
  private static boolean isCollection(byte[] head) {
    try (JsonParser json = JsonValues.FACTORY.createParser(new String(head, ISO_8859_1))) {
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      while (isObject && json.nextFieldName() != null) {
        String name = json.currentName();
        JsonToken value = json.nextToken();
        if (name.equals("type")) {
          return json.getText().equals("FeatureCollection");
        }
        if (name.equals("features") && value == JsonToken.START_ARRAY) {
          return json.nextToken() == JsonToken.START_OBJECT && isFeature(json);
        }
        json.skipChildren();
      }
      return false;
    } catch (IOException cutShortOrBroken) {
      return false;
    }
  }

  private static boolean isFeature(JsonParser json) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_OBJECT && name.matches("geometry|properties")) {
        return true;
      }
      json.skipChildren();
    }
    return false;
  }
}
