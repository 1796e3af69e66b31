package org.orthotour.job.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.Values;

/** Finds the values of {@code --map-column} that may have taken rows away from their map. */
final class DoubtfulKeys {
  private DoubtfulKeys() {}

  /** At most one warning of each kind. */
  static List<String> among(List<String> keys, String column) {
    List<String> warnings = new ArrayList<>();
    keys.stream()
        .filter(Keys::mayMeanNull)
        .findFirst()
        .ifPresent(
            key ->
                warnings.add(
                    "Some rows of the maps have %s as their %s, which counts as a map of its own. If it stands for a missing value, another map lacks these rows."
                        .formatted(Values.quote(key), column)));
    Map<String, String> spellings = new HashMap<>();
    for (String key : keys) {
      String first = spellings.computeIfAbsent(Keys.likeness(key), unused -> key);
      if (!first.equals(key)) {
        warnings.add(
            "Rows of the maps have both %s and %s as their %s, which count as two maps. If they are one, each lacks the other's rows."
                .formatted(Values.quote(first), Values.quote(key), column));
        break;
      }
    }
    return warnings;
  }
}
