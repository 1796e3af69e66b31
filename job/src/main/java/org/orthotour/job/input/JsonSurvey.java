package org.orthotour.job.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.Column;
import org.orthotour.job.table.Column.Kind;
import org.orthotour.job.text.Passage;
import org.orthotour.job.text.TextStream;

/** Gathers the columns of JSON objects. Every object counts, as any may change a column's kind. */
final class JsonSurvey {
  private static final int MOST_COLUMNS = 10_000;
  private static final int LONGEST_SAMPLE = 1 << 20;

  private final Findings findings;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private boolean anyFeature;
  private boolean offTheGlobe;

  JsonSurvey(TextStream text) {
    findings = new Findings(text);
  }

  void add(Passage passage) {
    if (!passage.isBlank()) {
      boolean sampled = findings.isSampling() && passage.length() < LONGEST_SAMPLE;
      add(JsonObject.parse(passage, name -> sampled, Findings.room()), sampled);
    }
    findings.addRow(!passage.isBlank());
  }

  /**
   * Ends the survey.
   *
   * @param crs the FeatureCollection's member of that name
   */
  Survey finish(Format format, @Nullable String crs) {
    if (crs != null) {
      Degrees.declared("geometry", crs).ifPresent(findings::add);
    } else if (anyFeature && !offTheGlobe) {
      findings.add(Degrees.byDefault("geometry"));
    }
    return findings.toSurvey(format, List.copyOf(columns.values()));
  }

  private void add(JsonObject row, boolean sampled) {
    if (row.problem() != null) {
      findings.addBroken();
    }
    row.fields().forEach((name, value) -> addField(row, name, value));
    if (row.feature() && sampled) {
      anyFeature = true;
      offTheGlobe |= Degrees.leavesTheGlobe(row.get("geometry"));
    }
  }

  private void addField(JsonObject row, String name, @Nullable Object value) {
    String key = name.toLowerCase(Locale.ROOT);
    Kind kind = JsonValues.kind(value);
    Column known = columns.get(key);
    if (known == null ? columns.size() < MOST_COLUMNS : known.kind() != kind) {
      columns.merge(key, Column.of(name, kind), Column::widen);
    }
    if (row.legacy() && row.problem() == null && value instanceof String text && !isAscii(text)) {
      findings.addLegacy(name, text);
    }
    if (findings.isSampling()) {
      Degrees.ofCell(name, value).ifPresent(findings::add);
    }
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
