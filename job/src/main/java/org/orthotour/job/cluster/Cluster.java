package org.orthotour.job.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.storage.Storage;

/**
 * The Spark application: the one that spark-submit describes, or else an embedded one. It starts on
 * first use, so that a mistake in a command is reported without that wait.
 */
public final class Cluster implements AutoCloseable {
  private static final String REGISTRATORS = "spark.kryo.registrator";
  private static final String REGISTRATOR = "org.orthotour.job.run.Registrator";

  private @Nullable CompletableFuture<JavaSparkContext> spark;
  private @Nullable Storage storage;

  /** Begins to start, so that the caller can meanwhile look at the input. */
  public synchronized void prepare() {
    if (spark == null) {
      spark =
          CompletableFuture.supplyAsync(
              () -> new JavaSparkContext(configuration()), start -> new Thread(start).start());
    }
  }

  public synchronized JavaSparkContext spark() {
    if (spark == null) {
      spark = CompletableFuture.completedFuture(new JavaSparkContext(configuration()));
    }
    return spark.join();
  }

  /** The file systems, as the application's Hadoop settings and credentials reach them. */
  public synchronized Storage storage() {
    if (storage == null) {
      storage = new Storage(isSubmitted() ? spark().hadoopConfiguration() : embeddedHadoop());
    }
    return storage;
  }

  public ApplicationAttempt attempt() {
    if (!isSubmitted() || spark().sc().applicationAttemptId().isEmpty()) {
      return ApplicationAttempt.ONLY;
    }
    SparkContext context = spark().sc();
    return new ApplicationAttempt(
        context.applicationId(), Integer.parseInt(context.applicationAttemptId().get()));
  }

  /** How many tasks can run at once, counting executors that the application may yet get. */
  public int slots() {
    return new Executors(spark().getConf()).slots(spark().defaultParallelism());
  }

  /** One that knows our types, for a shuffle in an application that does not. */
  public static Serializer serializer() {
    SparkConf conf = new SparkConf(false).set(REGISTRATORS, REGISTRATOR);
    return kryoWorks() ? new KryoSerializer(conf) : new JavaSerializer(conf);
  }

  @Override
  public synchronized void close() {
    if (spark != null) {
      spark.thenAccept(JavaSparkContext::stop).exceptionally(neverStarted -> null).join();
      spark = null;
    }
  }

  /**
   * Whether a standalone master starts this driver again for as long as it ends with any status but
   * 0.
   */
  public static boolean isSupervised() {
    return Boolean.getBoolean("spark.driver.supervise")
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /**
   * Spark's Kryo needs {@code --add-opens}, which a standalone worker does not give to a driver.
   */
  private static boolean kryoWorks() {
    return Stream.of("java.nio", "java.util", "java.lang.invoke")
        .allMatch(name -> Object.class.getModule().isOpen(name, Cluster.class.getModule()));
  }

  private static boolean isSubmitted() {
    return System.getProperty("spark.submit.deployMode") != null;
  }

  private static SparkConf configuration() {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "orthotour");
    if (!kryoWorks()) {
      conf.setIfMissing("spark.serializer", JavaSerializer.class.getName());
    }
    addDefaults(conf, isSubmitted() ? "spark-cluster.conf" : "spark-embedded.conf");
    addDefaults(conf, "spark-defaults.conf");
    String others = conf.get(REGISTRATORS, "");
    return conf.set(REGISTRATORS, others.isBlank() ? REGISTRATOR : others + "," + REGISTRATOR);
  }

  private static void addDefaults(SparkConf conf, String resource) {
    Properties defaults = new Properties();
    try (InputStream in = Cluster.class.getResourceAsStream(resource)) {
      defaults.load(Objects.requireNonNull(in, resource));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    defaults.forEach((name, value) -> conf.setIfMissing((String) name, (String) value));
  }

  private static Configuration embeddedHadoop() {
    Configuration hadoop = new Configuration();
    for (var setting : configuration().getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
    return hadoop;
  }
}
