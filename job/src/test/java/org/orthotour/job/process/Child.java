package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test started, with all that it prints in a file. */
record Child(Process process, Path log) implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = ROOT.resolve("job/target/orthotour.jar");

  /** Short-lived JVMs are done sooner without the optimising compiler. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Starts a script of job/bin in a folder. */
  static Child start(Path folder, Map<String, String> environment, String script, Object... args)
      throws IOException {
    Path log = Files.createTempFile(folder, script, ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(ROOT.resolve("job/bin").resolve(script)), Stream.of(args))
                .map(String::valueOf)
                .toList());
    builder.environment().put("ORTHOTOUR_OPTS", BRIEF);
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    return new Child(builder.start(), log);
  }

  /** Waits for the end, and gives what was printed. */
  String expect(int status) throws IOException, InterruptedException {
    try (Child self = this) {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as(self.printed())
          .isTrue();
      assertThat(process.exitValue()).as(printed()).isEqualTo(status);
      return printed();
    }
  }

  /** Waits for something to happen while the process lives. */
  void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(process.isAlive() && System.nanoTime() - deadline < 0).as(printed()).isTrue();
      Thread.sleep(50);
    }
  }

  String printed() throws IOException {
    return Files.readString(log);
  }

  @Override
  public void close() throws InterruptedException {
    var descendants = process.descendants().toList();
    process.destroy();
    if (!process.waitFor(20, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
