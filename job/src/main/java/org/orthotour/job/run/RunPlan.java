package org.orthotour.job.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.options.Settings;

/**
 * What a run fixes at its start, so that a later start can go on with it.
 *
 * @param run the name of its work folder
 * @param query the table or query whose rows were staged as its files; null for files
 * @param slots from which, with the files, its chunks follow
 * @param chunks how many the first round has
 * @param terms as {@link Job#terms} gave them; version 0.1.0 had none
 * @param mapFingerprint of the rows of the shared maps, if there are any
 */
public record RunPlan(
    int formatVersion,
    String version,
    String run,
    String started,
    @Nullable String query,
    List<InputFile> files,
    Settings settings,
    int slots,
    int chunks,
    @Nullable Map<String, String> terms,
    @Nullable String mapFingerprint) {
  /**
   * Any version of the program resumes the chunks of a plan of this format. So it changes with the
   * files of the work folder, the way chunks are cut or dealt, and the columns of the results, and
   * whenever a wrong label is corrected.
   */
  static final int FORMAT_VERSION = 3;

  /** The versions whose labels a later one has corrected. */
  private static final Set<String> CORRECTED = Set.of("0.1.0", "0.2.0");

  private record Stamp(int formatVersion, String version) {}

  static RunPlan parse(byte[] json) throws IOException {
    Stamp stamp = Json.parse(json, Stamp.class);
    if (stamp.formatVersion() > FORMAT_VERSION) {
      throw cannotResume(
          "the run was begun by Orthotour " + stamp.version() + ", in a later format");
    }
    return Json.parse(json, RunPlan.class);
  }

  /** Refuses to go on with another table or query. */
  RunPlan requireQuery(@Nullable String now) {
    if (!Objects.equals(query, now)) {
      throw cannotResume("the run began on " + Objects.requireNonNullElse(query, "files"));
    }
    return this;
  }

  static boolean mayHaveWrongLabels(String version) {
    return CORRECTED.contains(version);
  }

  /** Whether the chunks that were committed under this plan can be kept. */
  boolean hasCurrentFormat() {
    return formatVersion == FORMAT_VERSION;
  }

  /** Refuses to go on with other files or other settings. */
  void requireSame(List<InputFile> filesNow, Settings settingsNow) {
    String difference = difference(filesNow);
    difference = difference == null ? difference(version, settings, settingsNow) : difference;
    if (difference != null) {
      throw cannotResume(difference);
    }
  }

  static Refusal cannotResume(String reason) {
    return new Refusal("Cannot resume: " + reason + ". Start anew with --overwrite alone.");
  }

  /** The first setting that differs, as summary.json names it, or null. */
  static @Nullable String difference(String version, Settings before, Settings now) {
    Map<String, @Nullable Object> was = before.values();
    Map<String, @Nullable Object> is = now.values();
    if (version.equals(
        "0.1.0")) { // Its files have no audit, and spell their default thresholds out.
      was.remove("audit");
      if ("tuned".equals(is.get("batch_thresholds"))) {
        was.remove("batch_thresholds", "0.75,0.6");
      }
    }
    return difference(was, is);
  }

  /** The same, for some {@link Settings#values values} of two settings. */
  public static @Nullable String difference(
      Map<String, @Nullable Object> before, Map<String, @Nullable Object> now) {
    for (Map.Entry<String, @Nullable Object> was : before.entrySet()) {
      Object is = now.get(was.getKey());
      if (!Objects.equals(was.getValue(), is)) {
        return "the setting " + was.getKey() + " was " + was.getValue() + " and is now " + is;
      }
    }
    return null;
  }

  private @Nullable String difference(List<InputFile> now) {
    Map<String, InputFile> before = new LinkedHashMap<>();
    files.forEach(file -> before.put(file.uri(), file));
    for (InputFile file : now) {
      InputFile was = before.remove(file.uri());
      if (was == null || !was.isSameAs(file)) {
        return "the input file " + file + (was == null ? " is new" : " has changed");
      }
    }
    return before.isEmpty() ? null : "the input no longer has " + before.values().iterator().next();
  }
}
