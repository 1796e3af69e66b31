package org.orthotour.job.options;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.layout.ColumnNames;
import org.orthotour.job.maps.MapNames;
import org.orthotour.problem.Snap;
import picocli.CommandLine.Option;

/** The options of every command that reads instances. */
public final class ReadingOptions {
  @Option(
      names = "--snap",
      paramLabel = "auto|TOLERANCE",
      description = {
        "Straighten edges that miss an axis by at most this much.",
        "It also closes such gaps in a map.",
        "auto: by no more than floating-point noise."
      })
  private Snap snap = Snap.NONE;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "Instead of id. Several, like floor,route, are one key.")
  private @Nullable String idColumn;

  @Option(
      names = "--geometry-column",
      paramLabel = "NAME",
      description =
          "Instead of regions, boxes or geometry. Several, like east,north, are a point or a box.")
  private @Nullable String geometryColumn;

  @Option(names = "--order-column", paramLabel = "NAME", description = "Instead of seq.")
  private @Nullable String orderColumn;

  @Option(
      names = "--unite",
      description = "Rows of an instance with one seq are the parts of one region.")
  private boolean unite;

  @Option(
      names = "--file-per-instance",
      description = "Each file is one instance, whose id is the file's name.")
  private boolean filePerInstance;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text files that are not Unicode, like windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--obstacles",
      paramLabel = "SOURCE",
      description = {
        "Areas that a tour may not enter: a file, a folder, a glob,",
        "table:NAME, sql:QUERY, or column:NAME of the instance's rows."
      })
  private @Nullable String obstacles;

  @Option(
      names = "--within",
      paramLabel = "SOURCE",
      description = "The polygons and lines that a tour must stay within.")
  private @Nullable String within;

  @Option(
      names = "--map-column",
      paramLabel = "NAME",
      description = "An instance gets the rows of SOURCE that have its value in this column.")
  private @Nullable String mapColumn;

  public InputOptions options(List<String> keep) {
    List<String> kept = keep.stream().map(String::strip).distinct().toList();
    if (filePerInstance && idColumn != null) {
      throw new Refusal(
          "--file-per-instance takes the ids from the files' names. Leave out that or --id-column.");
    }
    return new InputOptions(
        new ColumnNames(
            filePerInstance ? ColumnNames.FILE_NAME : idColumn,
            geometryColumn,
            orderColumn,
            kept,
            unite,
            false,
            false,
            new MapNames(obstacles, within, mapColumn, false)),
        charsetName());
  }

  boolean hasMaps() {
    return obstacles != null || within != null;
  }

  public Snap snap() {
    return snap;
  }

  void respell() {
    encoding = charsetName();
  }

  private @Nullable String charsetName() {
    try {
      return encoding == null ? null : Charset.forName(encoding.replace("latin-", "latin")).name();
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "'" + encoding + "' is no encoding. Give one like windows-1252 or Shift_JIS.", e);
    }
  }
}
