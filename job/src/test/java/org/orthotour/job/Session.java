package org.orthotour.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.orthotour.job.cli.Main;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.results.ResultReader;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.Storage;
import org.orthotour.job.table.Values;

/** One embedded Spark for all tests, and commands that run on it. */
public final class Session {
  public static final Cluster CLUSTER = new Cluster();

  static {
    // Tests require registration with Kryo, and make their inputs with Spark SQL, which omits
    // these.
    System.setProperty(
        "spark.kryo.classesToRegister",
        Stream.of(
                "ArrayType",
                "MapType",
                "DecimalType",
                "BinaryType$",
                "BooleanType$",
                "ByteType$",
                "ShortType$",
                "FloatType$",
                "DateType$",
                "TimestampType$")
            .map(type -> "org.apache.spark.sql.types." + type)
            .collect(
                Collectors.joining(
                    ",", "", ",org.apache.spark.sql.execution.streaming.sinks.SinkFileStatus")));
  }

  /** How a command ended. */
  public record Ending(int status, String out, String err) {
    public Ending expect(int expected) {
      assertThat(status).as("exit status, after%n%s%s", out, err).isEqualTo(expected);
      return this;
    }
  }

  private Session() {}

  public static Ending run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(CLUSTER, new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Ending(status, out.toString(), err.toString());
  }

  public static SparkSession sql() {
    return SparkSession.builder().sparkContext(CLUSTER.spark().sc()).getOrCreate();
  }

  public static Storage storage() {
    return CLUSTER.storage();
  }

  /**
   * A file of the corpus, or else its stand-in from the tests of the model. Without either, the
   * test is skipped.
   */
  public static Path corpus(String name) {
    Path file = Path.of(System.getProperty("orthotour.corpus", "corpus"), name);
    Path found =
        Files.exists(file) ? file : Path.of("../model/target/stand-ins", name).toAbsolutePath();
    assumeTrue(Files.exists(found), "There is no corpus at " + file + "; set -Dorthotour.corpus.");
    return found.normalize();
  }

  public static List<ResultRow> results(Object output) {
    List<ResultRow> rows = new ArrayList<>();
    try {
      for (var file : ResultReader.files(storage(), storage().resolve(output.toString()))) {
        try (ResultReader reader = new ResultReader(storage(), file)) {
          for (ResultRow row = reader.next(); row != null; row = reader.next()) {
            rows.add(row);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  /** The rows of an output whose ids are distinct, by the text of the id. */
  public static Map<String, ResultRow> resultsById(Object output) {
    return results(output).stream()
        .collect(Collectors.toMap(row -> String.valueOf(row.id()), row -> row));
  }

  /** Every row without its timings, as sorted text. */
  public static List<String> labels(Object output) {
    return results(output).stream()
        .map(row -> label(row) + " confirmed " + row.confirmations())
        .sorted()
        .toList();
  }

  /** The same without the confirmations, which depend on the solvers that are chosen. */
  public static List<String> tours(Object output) {
    return results(output).stream().map(Session::label).sorted().toList();
  }

  public static Summary summary(Object output) {
    try {
      return Summary.read(storage(), storage().resolve(output.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String label(ResultRow row) {
    return Arrays.deepToString(
        new Object[] {
          row.id(),
          row.status(),
          row.error(),
          row.length(),
          row.stops(),
          row.solver(),
          row.exact(),
          row.resolution(),
          row.shape(),
          row.order(),
          row.lowerBound(),
          Values.text(row.kept())
        });
  }
}
