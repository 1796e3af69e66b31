package org.orthotour.job.process;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.label.ResultRow.SolverRun;

/**
 * The jar on the cluster of job/bin/cluster: two executors of 1 GB, and input and output on HDFS.
 */
class ClusterIT {
  @TempDir static Path folder;
  private static Child cluster;
  private static String master;
  private static String hdfs;
  private static Path jar;

  @BeforeAll
  static void start() throws Exception {
    int[] ports = Child.freePorts(2);
    int sparkPort = ports[0];
    int hdfsPort = ports[1];
    master = "spark://127.0.0.1:" + sparkPort;
    hdfs = "hdfs://127.0.0.1:" + hdfsPort;
    jar = Files.copy(Child.JAR, folder.resolve("copy.jar"));
    cluster = Child.start(folder, Map.of(), "cluster", sparkPort, hdfsPort);
    cluster.await(() -> cluster.printed().contains("The cluster is up"));
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    FileSystem.closeAll();
    cluster.close();
  }

  @Test
  void anExecutorKilledInMidRunChangesNoRow() throws Exception {
    Path local = Inputs.generated(folder.resolve("mixed"), "mixed", "--count=6000");
    Session.run("solve", local, folder + "/undisturbed", "--solvers=auto").expect(0);
    Session.run("generate", "mixed", hdfs + "/mixed", "--count=6000").expect(0);

    // Whichever executor has written the rows of chunk 3 dies within that task, before its receipt.
    Path once = Files.createFile(folder.resolve("once"));
    List<String> dying =
        List.of(
            "--conf=spark.hadoop.fs.hdfs.impl=" + DyingHdfs.class.getName(),
            "--conf=spark.executor.extraClassPath=" + Child.TEST_CLASSES,
            "--conf=spark.executor.extraJavaOptions=%s -Dfaulty.kill=rename.*/receipts/3.json -Dfaulty.once=%s"
                .formatted(Child.BRIEF, once));
    assertThat(
            submit(dying, "solve", hdfs + "/mixed", hdfs + "/killed", "--solvers=auto").expect(0))
        .contains("ExecutorLostFailure");
    assertThat(once).doesNotExist();
    assertThat(Session.labels(hdfs + "/killed")).isEqualTo(Session.labels(folder + "/undisturbed"));
    assertThat(Session.summary(hdfs + "/killed").counts())
        .isEqualTo(Session.summary(folder + "/undisturbed").counts());
  }

  @Test
  void aMillionVerticesAreTooMuchOnlyForSomeSolvers() throws Exception {
    Session.run(
            "generate",
            "staircases",
            hdfs + "/large",
            "--count=1",
            "--regions=100",
            "--vertices=10000")
        .expect(0);
    // The budget is so large that only memory can be the reason.
    submit(
            List.of(),
            "solve",
            hdfs + "/large",
            hdfs + "/large-out",
            "--solvers=grid,portals,frontier",
            "--budget=10000d",
            "--timeout=10000d")
        .expect(0);

    ResultRow row = Session.results(hdfs + "/large-out").get(0);
    Map<String, SolverRun> runs = row.runs().stream().collect(toMap(SolverRun::solver, run -> run));
    assertThat(row.status()).isEqualTo("ok");
    assertThat(row.solver()).isEqualTo("frontier");
    assertThat(row.shape().vertices()).isGreaterThan(990_000);
    assertThat(List.of(runs.get("grid"), runs.get("portals")))
        .allMatch(run -> run.status().equals("over_budget") && run.message().contains("MiB"));
    assertThat(Session.summary(hdfs + "/large-out").settings().solverMemoryBytes())
        .isLessThan(1 << 29);
  }

  /** The driver is a worker's process without {@code --add-opens}, and the rows are shuffled. */
  @Test
  void inClusterModeASupervisedDriverEndsAndLeavesItsVerdict() throws Exception {
    Path in =
        Files.writeString(
            folder.resolve("pins.csv"),
            "id,seq,geometry\n1,2,POINT (3 4)\n2,1,?\n1,1,POINT (0 0)\n");
    Path out = folder.resolve("supervised");
    List<String> supervised =
        List.of(
            "--deploy-mode=cluster",
            "--supervise",
            "--driver-memory=1g",
            "--total-executor-cores=1",
            "--conf=spark.driver.extraJavaOptions=" + Child.BRIEF,
            "--conf=spark.standalone.submit.waitAppCompletion=true");

    submit(supervised, "solve", in, out, "--strict", "--run-id=tonight", "--resume").expect(0);

    assertThat(Files.readString(out.resolve("_run.json")))
        .contains("\"tonight\"", "\"exit_status\" : 3");
    assertThat(Session.resultsById(out).get("1").length()).isEqualTo(7);
  }

  private static Child submit(List<String> settings, Object... command) throws IOException {
    Stream<Object> options =
        Stream.of(
            "--master=" + master,
            "--executor-memory=1g",
            "--executor-cores=1",
            "--total-executor-cores=2",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.kryo.registrationRequired=true",
            "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
            "--conf=spark.executor.extraJavaOptions=" + Child.BRIEF);
    Map<String, String> logged =
        Map.of("ORTHOTOUR_LOG", "warn", "ORTHOTOUR_JARS", Child.TEST_CLASSES.toString());
    return Child.start(
        folder,
        logged,
        "spark-submit",
        Stream.of(options, settings.stream(), Stream.of(jar), Stream.of(command))
            .flatMap(words -> words)
            .toArray());
  }
}
