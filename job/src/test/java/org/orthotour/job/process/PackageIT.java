package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.Session;

/** The jar and the launcher, as users run them. */
class PackageIT {
  private static final Path SAMPLE = Child.ROOT.resolve("data/sample");

  @TempDir Path folder;

  @Test
  void theJarHasNothingOutsideItsOwnPackage() throws IOException {
    try (ZipFile jar = new ZipFile(Child.JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .filteredOn(name -> !name.startsWith("org/orthotour/"))
          .containsExactlyInAnyOrder("META-INF/MANIFEST.MF", "META-INF/THIRD-PARTY.txt");
    }
  }

  @Test
  void theLauncherWorksFromAnyFolderAndPrintsNoLog() throws Exception {
    String printed =
        Child.start(folder, Map.of(), "orthotour", "solve", SAMPLE, "my out").expect(0);
    assertThat(printed).containsPattern("ok +200").doesNotContain("WARN", "INFO", "SLF4J", "Spark");
    assertThat(folder.resolve("my out/_SUCCESS")).exists();
  }

  @ParameterizedTest
  @CsvSource({"'', 4.", "3.5, 3.5.10"})
  void theJarAloneSolvesTheSampleThroughSparkSubmit(String line, String version) throws Exception {
    Path jar = Files.copy(Child.JAR, folder.resolve("copy.jar"));
    Child.start(
            folder,
            Map.of("ORTHOTOUR_SPARK", line),
            "spark-submit",
            "--master=local[2]",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.kryo.registrationRequired=true",
            jar,
            "solve",
            SAMPLE,
            "out")
        .expect(0);
    Session.run("solve", SAMPLE, folder + "/embedded").expect(0);
    assertThat(Session.summary(folder + "/out").versions().get("spark")).startsWith(version);
    assertThat(Session.labels(folder + "/out")).isEqualTo(Session.labels(folder + "/embedded"));
  }

  @Test
  void theOlderSparkReadsAndShufflesGeometryColumnsToo() throws Exception {
    Path in = Session.corpus("floor-plans-geoparquet.parquet");
    Child.start(
            folder,
            Map.of("ORTHOTOUR_SPARK", "3.5"),
            "spark-submit",
            "--master=local[2]",
            "--conf=spark.ui.enabled=false",
            Child.JAR,
            "solve",
            in,
            "out",
            "--solvers=auto",
            "--keep=expected_length")
        .expect(0);
    assertThat(Session.results(folder + "/out"))
        .hasSize(10)
        .allMatch(row -> row.length().equals(row.kept().get(0)));
  }
}
