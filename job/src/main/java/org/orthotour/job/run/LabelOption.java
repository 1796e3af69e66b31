package org.orthotour.job.run;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.options.Settings;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.source.Source;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * What {@code --labels} asks of a run: finds the earlier run, and decides whether it can be used.
 *
 * @param solvesInto the output of a run that writes labels; null for one that only reads them
 * @param unusable hears a folder's name, and why its labels do not hold
 */
record LabelOption(
    Storage storage,
    Path folder,
    Settings options,
    Source input,
    @Nullable Path solvesInto,
    BiConsumer<String, String> unusable) {
  /** The folder, as messages and the summary name it. */
  String name() {
    return PathNames.display(folder);
  }

  /** Refuses a folder that is unusable as a whole, before anything is written. */
  void check() throws IOException {
    // In the output itself there may be no labels yet, or a publication to finish first.
    if (!isTheOutput()) {
      source(/* pinned= */ input.query() == null);
    }
  }

  /** The earlier run, if its labels hold for the pinned input. */
  @Nullable LabelSource source() throws IOException {
    boolean isFirstRun = isTheOutput() && !storage.exists(new Path(folder, OutputFiles.SUCCESS));
    return isFirstRun ? null : source(/* pinned= */ true);
  }

  private boolean isTheOutput() throws IOException {
    return solvesInto != null
        && PathNames.canonical(storage, folder).equals(PathNames.canonical(storage, solvesInto));
  }

  private @Nullable LabelSource source(boolean pinned) throws IOException {
    LabelSource source = LabelSource.in(storage, folder);
    String reason = source.mismatch(options);
    if (source.summary().settings().rules().metric() != options.rules().metric()) {
      throw new Refusal(
          "The labels in %s are under another metric: %s. Leave out --labels."
              .formatted(name(), reason));
    }
    reason = reason == null && pinned ? source.mismatch(input) : reason;
    if (solvesInto != null && "0.1.0".equals(source.summary().versions().get(Summary.PROGRAM))) {
      reason = "Orthotour 0.1.0 gave some inputs wrong labels, which must not be passed on";
    }
    if (reason != null) {
      unusable.accept(name(), reason);
    }
    return reason == null ? source : null;
  }
}
