package org.orthotour.job.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Times;
import org.orthotour.job.table.Values;

/**
 * The columns that tell an instance, with one meaning over all files. Their values come first in a
 * row.
 */
record Key(List<Part> parts) implements Serializable {
  /**
   * One of the columns.
   *
   * @param isMixed whether the files' types differ in how they write a value
   * @param origins the first file that gives it each kind
   */
  record Part(Column column, boolean isMixed, Map<Kind, String> origins) implements Serializable {
    /** Whether the files' types say what a value means, however it is written. */
    boolean explains(Object value) {
      return isMixed && (value instanceof Number || column.kind() != Kind.TEXT);
    }

    /** Refuses a value that may stand for an id that another file writes otherwise. */
    void requireComparable(Object value, Origin origin) {
      Kind kind = column.kind();
      if (origins.containsKey(Kind.FRACTION) && Keys.isRounded(value)) {
        Kind other =
            origins.keySet().stream()
                .filter(each -> each != Kind.FRACTION)
                .findFirst()
                .orElse(Kind.FRACTION);
        throw refusal(origin, value, "a floating-point number that may have lost digits", other);
      }
      if (kind.isTemporal() && !(value instanceof String text && isSpelledAs(kind, text))) {
        throw refusal(origin, value, "which is other text", kind);
      }
    }

    private Refusal refusal(Origin origin, Object value, String what, Kind other) {
      return new Refusal(
          "%s has the id %s, %s, and %s has %s. Give the ids one type in all files."
              .formatted(
                  origin.place(), Values.quote(value), what, origins.get(other), other.plural()));
    }

    private static boolean isSpelledAs(Kind kind, String text) {
      Times.Moment moment = Times.parse(text);
      return moment != null
          && SharedColumn.areAlike(kind, moment.kind())
          && (text.contains("T") || text.contains(" ") || moment.text().equals(text));
    }
  }

  /** In a {@link #group}, it follows what the ids share that are typed alike. */
  static final char LIKENESS_END = '\0';

  private static final Pattern ZEROS =
      Pattern.compile("(?<![^,])0+(?=\\d+(,|$))|(?<=\\.\\d{1,20})0+(?=,|$)");

  int size() {
    return parts.size();
  }

  /** The id in the results. Only a file's own type is trusted with fractions. */
  Column column() {
    Column only = parts.get(0).column();
    return size() > 1 || (only.kind() == Kind.FRACTION && only.stored() == null)
        ? Column.of("id", Kind.TEXT)
        : only;
  }

  /** A row's id, or null if a part is missing. */
  @Nullable Object id(@Nullable Object[] cells) {
    for (int i = 0; i < size(); i++) {
      if (Keys.isMissing(cells[i])) {
        return null;
      }
    }
    Object value = cells[0];
    if (size() != 1 || value == null) {
      return Keys.of(Arrays.asList(cells).subList(0, size()));
    }
    Part part = parts.get(0);
    if (part.column().stored() != null || part.column().kind() == Kind.INTEGER) {
      return part.column().convert(value);
    }
    if (part.explains(value)) {
      return Keys.spelling(value);
    }
    return value instanceof Boolean && part.column().kind() == Kind.BOOLEAN
        ? value
        : Values.text(value);
  }

  /**
   * Why a row's id tells no instance, although it is there; as a rule null.
   *
   * @throws Refusal if the id cannot be matched with those of other files
   */
  @Nullable String doubt(@Nullable Object[] cells, Origin origin) {
    for (int i = 0; i < size(); i++) {
      Object value = cells[i];
      if (value instanceof String text && Keys.meansNull(text)) {
        return "has the word "
            + text
            + " for an id, as a missing one is printed. Give every row its id.";
      }
      if (value != null && Keys.isCut(value)) {
        return "has the id "
            + value
            + ", whose digits a spreadsheet has cut. Save the ids as text.";
      }
      if (value != null && parts.get(i).isMixed()) {
        parts.get(i).requireComparable(value, origin);
      }
    }
    return null;
  }

  /**
   * What the rows share that may be one instance: their ids differ at most in what a change of
   * format or of type takes away, such as padding and leading zeros. It begins with the {@link
   * Keys#likeness}, so groups whose ids are typed alike are sorted next to each other.
   */
  private String groupOf(Object id) {
    if (!(id instanceof String written)) {
      return InputRow.keyOf(id);
    }
    boolean mixed = parts.stream().anyMatch(Part::isMixed);
    String text = Keys.text(written.strip());
    text = mixed && text.indexOf('0') >= 0 ? ZEROS.matcher(text).replaceAll("") : text;
    String likeness = Keys.likeness(text);
    return "+" + (likeness.equals(text) ? text : likeness + LIKENESS_END + text);
  }

  String group(JoinItem item) {
    if (item instanceof InputRow row) {
      return row.id() == null ? row.key() : groupOf(row.id());
    }
    return groupOf(((JoinItem.Sign) item).id());
  }

  /** Whether all files have the id as text, so that none says that two spellings mean the same. */
  boolean isText() {
    return size() == 1 && parts.get(0).origins().keySet().equals(Set.of(Kind.TEXT));
  }
}
