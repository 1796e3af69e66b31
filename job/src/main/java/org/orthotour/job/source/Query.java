package org.orthotour.job.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.layout.InputSchema;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;

/**
 * {@code table:NAME} or {@code sql:QUERY}. Spark runs it once, and stages the columns that are
 * needed as Parquet. So neither a retry nor a resumed run sees a second state of a table, whatever
 * its format, and the rows are cut into chunks like those of any file.
 */
final class Query implements Source {
  private static final String TABLE = "table:";
  private static final String SQL = "sql:";

  /** Written once all rows are staged. It holds their fingerprint. */
  private static final String STAGED = "_fingerprint";

  private final Cluster cluster;
  private final String input;
  private final InputOptions options;
  private final SparkSession session;
  private final Dataset<Row> all;
  private @Nullable Frame frame;
  private @Nullable String pinned;

  Query(Cluster cluster, String input, InputOptions options) {
    this.cluster = cluster;
    this.input = input;
    this.options = options;
    session = session(cluster);
    all = analyse();
  }

  static boolean isNamedBy(String input) {
    return input.startsWith(TABLE) || input.startsWith(SQL);
  }

  @Override
  public String name() {
    return input;
  }

  @Override
  public String query() {
    return input;
  }

  @Override
  public void requireApart(Path output) throws IOException {
    List<Path> files = Arrays.stream(all.inputFiles()).map(Query::path).toList();
    Separation.requireNoneIn(cluster.storage(), files, output);
    // A table may be on a store that only its own catalog can reach.
    List<Path> tables =
        TableFolders.of(all).stream()
            .filter(table -> PathNames.sharesStore(table, output))
            .map(table -> sameStore(table, output))
            .toList();
    Separation.requireApartFromTables(cluster.storage(), tables, output);
  }

  @Override
  public void check() {
    frame();
  }

  @Override
  public String fingerprint() {
    return pinned != null ? pinned : RowsFingerprint.of(frame().plain());
  }

  @Override
  public boolean mayHaveFingerprint(String earlier) {
    return hasFingerprint(earlier) || RowsFingerprint.isOfWholeRows(earlier, frame().plain());
  }

  @Override
  public FileSource pin(Path folder) throws IOException {
    Storage storage = cluster.storage();
    Path mark = new Path(folder, STAGED);
    if (!storage.exists(mark)) {
      Dataset<Row> rows = frame().plain();
      rows.write().mode("overwrite").parquet(folder.toString());
      String glob = folder.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
      String fingerprint = RowsFingerprint.of(session.read().schema(rows.schema()).parquet(glob));
      storage.replace(mark, fingerprint.getBytes(UTF_8));
    }
    pinned = new String(storage.read(mark), UTF_8);
    return FileSource.of(cluster, Listing.of(storage, folder.toString()), options, frame());
  }

  @Override
  public Instances read(SizeLimits limits, Rules rules) {
    InstanceReader reader = frame().reader(limits);
    InputSchema schema = frame().schema();
    return new Instances(reader, frame().rows(reader), schema.reading(), schema.warnings());
  }

  /** A table's folder under the output's scheme, for which there is known to be a connector. */
  private static Path sameStore(Path table, Path output) {
    return new Path(
        output.toUri().getScheme(), table.toUri().getAuthority(), table.toUri().getPath());
  }

  /** A session of its own, with the application's catalogs, that writes Parquet as others do. */
  private static SparkSession session(Cluster cluster) {
    SparkSession.Builder builder = SparkSession.builder();
    if (!cluster.spark().getConf().contains("spark.sql.catalogImplementation") && hasHive()) {
      builder.enableHiveSupport();
    }
    SparkSession session = builder.getOrCreate().newSession();
    session.conf().set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS");
    session.conf().set("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED");
    session.conf().set("spark.sql.parquet.writeLegacyFormat", "false");
    session.conf().set("spark.sql.parquet.compression.codec", "snappy");

    session.conf().set("spark.sql.legacy.allowHashOnMapType", "true");
    return session;
  }

  /** Whether Spark can speak to a Hive metastore, and has been told of one. */
  private static boolean hasHive() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader.getResource("hive-site.xml") != null
        && loader.getResource("org/apache/spark/sql/hive/HiveSessionStateBuilder.class") != null
        && loader.getResource("org/apache/hadoop/hive/conf/HiveConf.class") != null;
  }

  private Dataset<Row> analyse() {
    String text = input.substring(input.indexOf(':') + 1).replaceFirst("[;\\s]+$", "");
    try {
      // Spark runs a command as soon as it has parsed it. In brackets, only a query parses.
      return input.startsWith(SQL) ? session.sql("(" + text + "\n)") : session.table(text);
    } catch (Exception e) { // Scala declares none of its checked exceptions.
      if (isMistake(e)) {
        throw new Refusal(
            "Spark cannot read the input, which must be table:NAME or sql:SELECT ... " + reason(e),
            e);
      }
      throw e;
    }
  }

  /** Spark's own sources give URIs, and others plain paths. */
  private static Path path(String file) {
    try {
      return new Path(new URI(file));
    } catch (URISyntaxException e) {
      return new Path(file);
    }
  }

  /** A wrong query, or a catalog whose class is on no class path; but not a store that is down. */
  private static boolean isMistake(Exception e) {
    Throwable root = rootOf(e);
    if (root instanceof IOException && !(root instanceof FileNotFoundException)) {
      return false;
    }
    return e instanceof AnalysisException || root instanceof ClassNotFoundException;
  }

  private static String reason(Exception e) {
    String reason =
        e instanceof AnalysisException analysis ? analysis.getSimpleMessage() : e.getMessage();
    return e.getCause() == null ? reason + "" : reason + " (" + rootOf(e).getMessage() + ")";
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null ? failure : rootOf(failure.getCause());
  }

  private Frame frame() {
    if (frame == null) {
      frame =
          new Frame(
              input.startsWith(SQL) ? "The query" : input, all, new InputSchema(options.names()));
    }
    return frame;
  }
}
