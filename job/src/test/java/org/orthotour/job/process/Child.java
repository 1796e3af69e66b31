package org.orthotour.job.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** A process that a test started, with all that it prints in a file. */
record Child(Process process, Path log) implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path TEST_CLASSES = ROOT.resolve("job/target/test-classes");
  static final Path JAR = ROOT.resolve("job/target/orthotour.jar");

  /** Short-lived JVMs are done sooner without the optimising compiler. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  private static final Duration PATIENCE = Duration.ofMinutes(Long.getLong("orthotour.minutes", 5));

  /** Starts a script of job/bin in a folder. */
  static Child start(Path folder, Map<String, String> environment, String script, Object... args)
      throws IOException {
    return exec(folder, environment, Stream.of(ROOT.resolve("job/bin").resolve(script)), args);
  }

  static Child java(Path folder, Map<String, String> environment, Object... args)
      throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return exec(folder, environment, Stream.of(java, BRIEF, "-XX:+UseSerialGC"), args);
  }

  /** The jars of a profile of job/cluster/pom.xml. */
  static String classpathOf(String profile) throws IOException, InterruptedException {
    return build("classpath_of " + profile);
  }

  /** Starts a program of a package of conda-forge, which is installed if need be. */
  static Child conda(
      Path folder, Map<String, String> environment, String program, String from, Object... args)
      throws IOException, InterruptedException {
    return exec(
        folder,
        environment,
        Stream.of(build("programs_of " + program + " " + from) + "/" + program),
        args);
  }

  static String sparkHome() throws IOException, InterruptedException {
    return build("use_spark_home && printf %s \"$SPARK_HOME\"");
  }

  /** A jar of an application that is one class of the tests. */
  static Path jarOf(Path folder, Class<?> program) throws Exception {
    Path jar = folder.resolve("program.jar");
    String entry = program.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(entry));
      Files.copy(Path.of(codeOf(program), entry), out);
    }
    return jar;
  }

  static String codeOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  /** Distinct ports of loopback that were free a moment ago. */
  static int[] freePorts(int count) throws IOException {
    if (count == 0) {
      return new int[0];
    }
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int[] ports = Arrays.copyOf(freePorts(count - 1), count);
      ports[count - 1] = taken.getLocalPort();
      return ports;
    }
  }

  static boolean listens(int port) {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /** What a line prints that calls the functions of job/bin/build.sh. */
  private static String build(String line) throws IOException, InterruptedException {
    Process bash =
        new ProcessBuilder("bash", "-c", "source bin/build.sh && " + line)
            .redirectErrorStream(true)
            .start();
    String printed = new String(bash.getInputStream().readAllBytes(), UTF_8);
    assertThat(bash.waitFor()).as(printed).isZero();
    return printed;
  }

  static Child exec(
      Path folder, Map<String, String> environment, Stream<Object> program, Object... args)
      throws IOException {
    Path log = Files.createTempFile(folder, "child", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program, Stream.of(args)).map(String::valueOf).toList());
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
