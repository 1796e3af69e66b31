package org.orthotour.job.process;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.process.Gateway.Fate;
import org.orthotour.job.results.Summary;

/** The jar with Hadoop's S3 connector, against a MinIO whose requests are counted and spoilt. */
@Tag("ci")
class S3IT {
  private static final int ROWS = 3000;
  private static final String RECEIPT = "PUT .*/receipts/\\d+\\.json";

  /** What a run asks whatever its size: for the lease, the plan, tables above, and publication. */
  private static final int OF_ANY_RUN = 180;

  @TempDir static Path folder;
  private static Minio s3;

  @BeforeAll
  static void start() throws Exception {
    s3 = new Minio(folder);
    s3.awaitStart();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    s3.close();
  }

  @Test
  void aResultIsReplacedThroughAKillAndTwoOutages() throws Exception {
    upload("old/part/a.jsonl", ROWS, 1);
    upload("new/a.jsonl", ROWS, 2);

    AtomicInteger reads = new AtomicInteger();
    AtomicBoolean lost = new AtomicBoolean();
    Gateway stumbling =
        solve(
                0,
                request ->
                    request.startsWith("GET /input/old/") && reads.incrementAndGet() <= 3
                        ? Fate.DROPPED
                        : request.matches(RECEIPT) && !lost.getAndSet(true)
                            ? Fate.ANSWER_LOST
                            : Fate.ANSWERED,
                "s3a://input/old",
                "s3a://out/labels")
            .gateway();
    assertThat(lost).isTrue();
    assertThat(stumbling.requests())
        .filteredOn(request -> request.matches(RECEIPT))
        .as("every receipt is written only if there is none")
        .isNotEmpty()
        .isSubsetOf(stumbling.conditional());
    assertLengths(s3.download("labels"), ROWS, 1);

    String[] again = {"s3a://input/new", "s3a://out/labels", "--overwrite", "--resume"};
    killAtTheFourthReceipt(again);
    assertLengths(s3.download("labels"), ROWS, 1);

    assertThat(solve(1, outageFrom("GET /input/new/.*"), again).printed())
        .contains("a.jsonl could not be read")
        .doesNotContain("damaged");
    assertThat(solve(1, outageFrom(RECEIPT), again).printed()).contains("--resume");
    assertLengths(s3.download("labels"), ROWS, 1);

    String contested = "out/" + aReceiptOf("labels");
    assertThat(solve(0, rivalFor(contested), again).gateway().refused())
        .as("the store refuses the second receipt of a chunk, and nothing else")
        .containsOnly("PUT /" + contested);
    Path out = s3.download("labels");
    assertLengths(out, ROWS, 2);
    Summary.Execution execution = Session.summary(out).execution();
    assertThat(execution.resumedChunks()).isBetween(1, execution.chunks() - 1);
    assertThat(out.resolve("_orthotour")).doesNotExist();
  }

  @Test
  void whatAnotherTryCannotMendIsRefused() throws Exception {
    upload("refused/a.jsonl", 3, 0);
    assertThat(
            solve(2, request -> Fate.ANSWERED, "s3a://input/refused", "s3a://absent/out").printed())
        .contains("no such bucket");
    try (Gateway gateway = new Gateway(s3.port(), request -> Fate.ANSWERED)) {
      s3.launch(
              gateway,
              "-Dspark.hadoop.fs.s3a.secret.key=wrong",
              "solve",
              "s3a://input/refused",
              "s3a://out/refused")
          .expect(2);
    }

    // A flat listing leaves out the log of a stream that has committed nothing.
    upload("sink/part-00000.json", 3, 0);
    s3.put("input/sink/_spark_metadata/", "");
    assertThat(solve(2, request -> Fate.ANSWERED, "s3a://input/sink", "s3a://out/sink").printed())
        .contains("that its stream has committed");
  }

  @Test
  void aFileHasChangedOnlyIfItsEtagHas() throws Exception {
    String[] words = {"s3a://input/again", "s3a://out/again", "--resume"};
    for (int start = 0; start < 2; start++) {
      upload("again/a.jsonl", 3, 1);
      assertThat(solve(0, request -> Fate.ANSWERED, words).printed().contains("Solving"))
          .isEqualTo(start == 0);
    }
    upload("again/a.jsonl", 3, 2);
    assertThat(solve(2, request -> Fate.ANSWERED, words).printed()).contains("another input");
  }

  /** A pooled connection that the store has closed meanwhile may fail any one request. */
  @Test
  void everyRequestMayFailOnce() throws Exception {
    s3.put(
        "input/shaky/a.jsonl",
        Files.readString(Inputs.uneven(folder.resolve("shaky"), 20, 2).resolve("b.jsonl")));
    upload("shaky/b.jsonl", 30, 0);
    for (String command :
        List.of(
            "solve s3a://input/shaky s3a://out/shaky --solvers=auto", "report s3a://out/shaky")) {
      Set<String> failed = ConcurrentHashMap.newKeySet();
      try (Gateway gateway =
          new Gateway(s3.port(), request -> failed.add(request) ? Fate.DROPPED : Fate.ANSWERED)) {
        s3.launch(gateway, "", (Object[]) command.split(" ")).expect(0);
      }
      Summary summary = Session.summary(s3.download("shaky"));
      assertThat(summary.counts().of(ResultRow.OK)).isEqualTo(32);
      assertThat(summary.execution().putOff()).isPositive();
    }
  }

  /** {@code -Dorthotour.files=N,...} gives other numbers of files; docs/performance.md has some. */
  @Test
  void aSmallFileTakesFourRequestsAtMost() throws Exception {
    for (String count : System.getProperty("orthotour.files", "300").split(",", -1)) {
      int files = Integer.parseInt(count);
      for (int id = 0; id < files; id++) {
        s3.put(
            "input/%s/day=%s/a.jsonl".formatted(files, id),
            "{\"id\": %s, \"regions\": [\"POINT (0 0)\", \"POINT (%1$s 0)\"]}".formatted(id));
      }
      List<String> requests =
          solve(0, request -> Fate.ANSWERED, "s3a://input/" + files, "s3a://out/" + files)
              .gateway()
              .requests();
      Path out = s3.download(count);
      assertLengths(out, files, 0);
      assertWithinBounds(requests, files, Session.summary(out).execution().chunks());
    }
  }

  @Test
  void aChunkTakesTwoDozenRequestsAtMost() throws Exception {
    s3.put(
        "input/uneven/a.jsonl",
        Files.readString(Inputs.points(folder.resolve("many.jsonl"), 12_000, 0)));
    s3.put(
        "input/uneven/b.jsonl",
        Files.readString(Inputs.uneven(folder.resolve("uneven"), 12_000, 2).resolve("b.jsonl")));
    try (Gateway gateway = new Gateway(s3.port(), request -> Fate.ANSWERED)) {
      s3.launch(
              gateway,
              "-Dspark.default.parallelism=64",
              "solve",
              "s3a://input/uneven",
              "s3a://out/uneven",
              "--solvers=auto")
          .expect(0);
      Summary summary = Session.summary(s3.download("uneven"));
      assertThat(summary.counts().of(ResultRow.OK)).isEqualTo(12_002);
      assertThat(summary.execution().putOff()).isPositive();
      assertThat(summary.execution().chunks()).isGreaterThan(30);
      assertWithinBounds(gateway.requests(), 2, summary.execution().chunks());
    }
  }

  private static void assertWithinBounds(List<String> requests, int files, int chunks) {
    // The heartbeat goes by the clock, and so by how busy this machine is.
    List<String> counted =
        requests.stream().filter(request -> !request.matches(".*/(lock|beat)-.*")).toList();
    long input = counted.stream().filter(request -> request.matches("\\w+ /input\\b.*")).count();
    System.out.printf(
        "%s files, %s chunks: %s requests for input, %s for output, %s for the lease%n",
        files, chunks, input, counted.size() - input, requests.size() - counted.size());
    if (files > chunks) {
      assertThat(input).isLessThanOrEqualTo(4L * files);
    }
    assertThat(counted.size()).isLessThanOrEqualTo(4 * files + 24 * chunks + OF_ANY_RUN);
  }

  private record Run(String printed, Gateway gateway) {}

  private static Run solve(int status, Function<String, Fate> fate, String... words)
      throws IOException, InterruptedException {
    try (Gateway gateway = new Gateway(s3.port(), fate)) {
      return new Run(launch(gateway, words).expect(status), gateway);
    }
  }

  private static Child launch(Gateway gateway, String... words) throws IOException {
    return s3.launch(
        gateway,
        "",
        Stream.concat(Stream.of("solve", "--solvers=auto"), Stream.of(words)).toArray());
  }

  private static void killAtTheFourthReceipt(String... words)
      throws IOException, InterruptedException {
    CompletableFuture<Process> driver = new CompletableFuture<>();
    AtomicInteger receipts = new AtomicInteger();
    Function<String, Fate> killing =
        request -> {
          if (request.matches(RECEIPT) && receipts.incrementAndGet() == 4) {
            driver.join().destroyForcibly().onExit().join();
          }
          return Fate.ANSWERED;
        };
    try (Gateway gateway = new Gateway(s3.port(), killing)) {
      Child child = launch(gateway, words);
      driver.complete(child.process());
      child.expect(128 + 9);
    }
  }

  private static String aReceiptOf(String output) throws IOException, InterruptedException {
    return s3.keys(output).stream()
        .filter(key -> ("PUT " + key).matches(RECEIPT))
        .findFirst()
        .orElseThrow();
  }

  /** Hides a receipt, and has it back just before the job writes its own for that chunk. */
  private static Function<String, Fate> rivalFor(String path)
      throws IOException, InterruptedException {
    String receipt = s3.take(path);
    return request -> {
      if (request.equals("PUT /" + path)) {
        assertThatCode(() -> s3.put(path, receipt)).doesNotThrowAnyException();
      }
      return Fate.ANSWERED;
    };
  }

  /** The store answers nothing from the first such request on. */
  private static Function<String, Fate> outageFrom(String pattern) {
    AtomicBoolean down = new AtomicBoolean();
    return request -> {
      down.compareAndSet(false, request.matches(pattern));
      return down.get() ? Fate.DROPPED : Fate.ANSWERED;
    };
  }

  private static void upload(String key, int rows, int offset)
      throws IOException, InterruptedException {
    s3.put(
        "input/" + key,
        Files.readString(Inputs.points(folder.resolve("points.jsonl"), rows, offset)));
  }

  private static void assertLengths(Path output, int rows, int offset) {
    assertThat(Session.summary(output).counts().instances()).isEqualTo(rows);
    Map<Object, Double> lengths =
        Session.results(output).stream().collect(toMap(ResultRow::id, ResultRow::length));
    assertThat(lengths)
        .isEqualTo(
            IntStream.range(0, rows)
                .boxed()
                .collect(toMap(id -> (long) id, id -> (double) id + offset)));
  }
}
