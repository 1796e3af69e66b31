package org.orthotour.job.run;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.SavedLabels.Match;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.ResultReader;
import org.orthotour.job.results.Summary;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Rules;

/**
 * The finished {@code solve} that {@code --labels} names, and whether its labels hold for this run.
 */
record LabelSource(Path folder, Summary summary, Match match) {
  /** What these options decide is in the hash of a problem. */
  private static final Set<String> OF_THE_READING =
      Set.of(
          "id_column",
          "geometry_column",
          "order_column",
          "unite",
          "encoding",
          "file_per_instance",
          "obstacles",
          "within",
          "map_column");

  /**
   * Looks at a folder.
   *
   * @throws Refusal if it holds no finished {@code solve}
   */
  static LabelSource in(Storage storage, Path folder) throws IOException {
    Summary summary = Summary.read(storage, folder);
    Set<String> hashes = new HashSet<>();
    storage
        .names(new Path(folder, OutputFiles.HASHES))
        .forEach(name -> hashes.add(OutputFiles.HASHES + "/" + name));
    boolean hashed =
        summary.runId() != null
            && ResultReader.files(storage, folder).stream()
                .allMatch(part -> hashes.contains(RowHashes.nameFor(part.getName())));
    return new LabelSource(folder, summary, hashed ? Match.CONTENT : Match.ID);
  }

  /** Why none of its labels holds under these settings, or null. */
  @Nullable String mismatch(Settings settings) {
    return RunPlan.difference(valuesThatCount(summary.settings()), valuesThatCount(settings));
  }

  /** Why none holds for this input, or null. The rows of a query must have been pinned. */
  @Nullable String mismatch(Source input) {
    Map<String, @Nullable Object> before = summary.settings().values();
    if (match == Match.ID && (before.get("obstacles") != null || before.get("within") != null)) {
      return "they have no hashes, without which a change of the map would go unseen";
    }
    return match == Match.CONTENT || input.hasFingerprint(summary.input().fingerprint())
        ? null
        : "they are of another input, or of this one before it was changed or moved (%s), and have no hashes to match by content"
            .formatted(summary.input().path());
  }

  /** Whether this run would search no longer for an order, so that a bounded tour can stand. */
  boolean searchedAsLongAs(Settings now) {
    Rules before = summary.settings().rules();
    double effort = now.rules().effort();
    return before.effort() >= effort
        && before.withEffort(effort).equals(now.rules())
        && summary.settings().timeoutNanos() >= now.timeoutNanos();
  }

  private Map<String, @Nullable Object> valuesThatCount(Settings settings) {
    Map<String, @Nullable Object> values =
        new LinkedHashMap<>(settings.checked().valuesOfTheProblem());
    values.keySet().removeIf(name -> match == Match.CONTENT && OF_THE_READING.contains(name));
    return values;
  }
}
