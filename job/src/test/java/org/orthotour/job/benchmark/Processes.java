package org.orthotour.job.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileUtil;
import org.orthotour.job.cli.Main;

/** Runs main classes in JVMs with the launcher's options, pinned to some cores, and times them. */
record Processes(String cores, List<String> options, String classPath) {
  static final Processes TWO_CORES = new Processes("0,1", List.of());
  static final Processes ONE_CORE = new Processes("0", List.of());

  Processes(String cores, List<String> options) {
    this(cores, options, System.getProperty("java.class.path"));
  }

  double job(Path output, Object... args) throws IOException, InterruptedException {
    return seconds(Main.class, output, args);
  }

  double spark(Path output, Object... args) throws IOException, InterruptedException {
    return seconds(PlainSpark.class, output, args);
  }

  /** The same with the jar of another build in front. */
  Processes of(Path jar) {
    return new Processes(cores, options, jar + File.pathSeparator + classPath);
  }

  private double seconds(Class<?> main, Path output, Object... args)
      throws IOException, InterruptedException {
    FileUtil.fullyDelete(output.toFile());
    List<String> command = new ArrayList<>(List.of("taskset", "-c", cores));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    Path log = output.resolveSibling("last.log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (process.waitFor() != 0) {
      throw new IOException(List.of(args) + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
