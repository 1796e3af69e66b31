package org.orthotour.spark;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.maps.Atlas;
import org.orthotour.job.maps.MapNames;
import org.orthotour.job.maps.Maps;
import org.orthotour.job.options.Settings;
import org.orthotour.job.source.Frame;
import org.orthotour.job.source.MapSources;
import org.slf4j.LoggerFactory;

/**
 * The DataFrames that {@link Tours} is given as the values of {@code obstacles} and {@code within}.
 */
record MapFrames(@Nullable Dataset<?> obstacles, @Nullable Dataset<?> within) {
  /** Takes them out of some options, and leaves their names in their place. */
  static MapFrames takeFrom(Map<String, @Nullable Object> options) {
    return new MapFrames(take("obstacles", options), take("within", options));
  }

  private static @Nullable Dataset<?> take(String option, Map<String, @Nullable Object> options) {
    if (!(options.get(option) instanceof Dataset<?> rows)) {
      return null;
    }
    if (rows.isStreaming()) {
      throw new Refusal("The option " + option + " takes no stream.");
    }
    options.put(option, "The DataFrame of " + option);
    return rows;
  }

  /** Refuses a source that is no DataFrame, or lacks a column. It reads no row. */
  void check(Settings settings) {
    ColumnNames names = settings.reading().names();
    frame(names.maps().obstacles(), obstacles, names);
    frame(names.maps().within(), within, names);
  }

  /**
   * Reads the rows as they are now, and refuses the one map of all instances if it is not valid.
   */
  Maps read(Settings settings) {
    ColumnNames names = settings.reading().names();
    MapNames sources = names.maps();
    Maps maps =
        new Maps(
            sources,
            atlas(sources.obstacles(), obstacles, names),
            atlas(sources.within(), within, names));
    maps.check(settings.snapping()).forEach(LoggerFactory.getLogger(Tours.class)::warn);
    return maps;
  }

  private static @Nullable Atlas atlas(
      @Nullable String source, @Nullable Dataset<?> rows, ColumnNames names) {
    Frame frame = frame(source, rows, names);
    return frame == null
        ? null
        : MapSources.atlas(source + "", frame.instances(frame.reader(MapSources.LIMITS)));
  }

  private static @Nullable Frame frame(
      @Nullable String source, @Nullable Dataset<?> rows, ColumnNames names) {
    if (source == null || !MapNames.isShared(source)) {
      return null;
    }
    if (rows == null) {
      throw new Refusal(
          "The options obstacles and within take a DataFrame or column:NAME, not '"
              + source
              + "'.");
    }
    return new Frame(source, rows.toDF(), new InputSchema(names.ofMapRows()));
  }
}
