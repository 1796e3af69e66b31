package org.orthotour.job.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.Orthotour;
import org.orthotour.ShortestTour;
import org.orthotour.TourMap;
import org.orthotour.TourRules;
import org.orthotour.job.Session;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.plugin.PluginSolver;
import org.orthotour.plugin.Stop;
import org.orthotour.spark.Functions;
import org.orthotour.spark.Tours;

/**
 * Code compiled or written against a release still links, compiles and runs. A release's {@code
 * api.txt} has what {@link #signatures} gave on its classes.
 */
class ReleasedApiTest {
  private static final Path RELEASES = Path.of("src/test/released");

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void everySupportedMemberKeepsItsSignature(String release) throws IOException {
    assertThat(Files.readAllLines(RELEASES.resolve(release + "/api.txt")))
        .isNotEmpty()
        .isSubsetOf(signatures());
  }

  @Test
  void aPluginNeedsNoFurtherMethod() throws IOException {
    assertThat(signatures())
        .filteredOn(each -> each.matches("public abstract .*\\.PluginSolver\\..*"))
        .hasSize(3)
        .isSubsetOf(Files.readAllLines(RELEASES.resolve("0.2.0/api.txt")));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aProgramCompiledAgainstTheReleaseRunsUnchanged() throws Exception {
    Path jar = RELEASES.resolve("0.2.0/program/program.jar").toAbsolutePath();
    SparkSession spark = Session.sql().newSession();

    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      spark.sql("ADD JAR '" + jar.toUri() + "'");
      thread.setContextClassLoader(loader);
      Object program = loader.loadClass("ReleasedProgram").getConstructor().newInstance();
      assertThat(((Function<SparkSession, List<String>>) program).apply(spark))
          .containsExactly(
              "length 4.0 via [[0.0, 0.0], [3.0, 1.0]] true 0.0",
              "28.0 28.0 true",
              "[0, 2, 1, 3]",
              "[a,3.0] [3.0,4.0]");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /** Of the supported types and their public members: modifiers, generic types and exceptions. */
  static List<String> signatures() {
    return Stream.of(
            Orthotour.class,
            ShortestTour.class,
            TourRules.class,
            TourMap.class,
            PluginSolver.class,
            PluginInstance.class,
            Stop.class,
            Tours.class,
            Functions.class)
        .flatMap(
            type ->
                Stream.of(
                    Stream.of(type.toGenericString()),
                    Stream.of(type.getFields()).map(Field::toGenericString),
                    signatures(type.getDeclaredConstructors()),
                    signatures(type.getDeclaredMethods())))
        .flatMap(Function.identity())
        .sorted()
        .toList();
  }

  private static Stream<String> signatures(Executable[] members) {
    return Stream.of(members)
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .map(member -> member.toGenericString() + (member.isVarArgs() ? " varargs" : ""));
  }
}
