package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.format.Format;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.format.csv.CsvFormat;
import org.orthotour.job.format.json.JsonFormat;
import org.orthotour.job.format.parquet.ParquetFormat;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.format.tsplib.TsplibFormat;
import org.orthotour.job.storage.Storage;

/** Tells a file's format: from its first bytes, and from its name only where those do not say. */
final class Formats {
  private static final int HEAD_BYTES = 1 << 17;
  private static final Pattern JSON_START = Pattern.compile("[\\s\\x1e]*+(\\[\\s*+)?\\{\\s*+[\"}]");

  private static final String CONVERT = "Convert it, as with 'ogr2ogr regions.geojson FILE'.";

  /** Files that users may take for input, by their first bytes. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "PK\3\4", "a zip archive or a workbook. Unpack it, or save the sheet as CSV.",
          "\320\317\21\340", "an Excel workbook. Save the sheet as CSV.",
          "SQLite format 3\0", "a GeoPackage or another SQLite database. " + CONVERT,
          "\0\0\47\12", "part of a shapefile. " + CONVERT,
          "fgb\3", "FlatGeobuf. " + CONVERT,
          "ARROW1\0", "Arrow or Feather. Save it as Parquet.",
          "PARE", "encrypted Parquet. Save it without encryption.");

  private Formats() {}

  /**
   * The format of a file that is not empty.
   *
   * @throws Refusal if it has none that can be read
   */
  static Format of(Storage storage, InputFile file, InputOptions options) throws IOException {
    byte[] head = head(storage, file, null);
    String start = new String(head, ISO_8859_1);
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (start.startsWith(foreign.getKey()) && start.indexOf('\0') >= 0) {
        throw new Refusal(file + " is " + foreign.getValue());
      }
    }
    if ((start.startsWith("PAR1") && start.indexOf('\0') >= 0) || isNamed(file, "parquet")) {
      return new ParquetFormat();
    }
    if (options.encoding() != null) {
      head = head(storage, file, options.encoding());
    }
    TsplibFormat tsplib = TsplibFormat.of(start, options.encoding());
    if (tsplib != null) {
      return tsplib;
    }
    if (JSON_START.matcher(start).lookingAt() || isNamed(file, "(nd|geo)?json[ls]?")) {
      return JsonFormat.of(head, options.encoding());
    }
    CsvFormat csv = CsvFormat.of(head, options);
    if (start.isBlank()
        || csv.namesIds()
        || csv.namesRegions()
        || isNamed(file, "[ctp]sv|txt|tab")) {
      return csv;
    }
    throw new Refusal(
        file
            + " is not Parquet, JSON Lines, GeoJSON, TSPLIB, or CSV with a header."
            + " If it is no input, leave it out with a glob.");
  }

  private static boolean isNamed(InputFile file, String extensions) {
    return Pattern.compile("(?i)\\.(" + extensions + ")(\\.(gz|bz2|xz|zst))?$")
        .matcher(file.uri())
        .find();
  }

  private static byte[] head(Storage storage, InputFile file, @Nullable String encoding)
      throws IOException {
    try (TextStream text = TextStream.of(storage.open(file.path()), encoding)) {
      return text.head(HEAD_BYTES);
    }
  }
}
