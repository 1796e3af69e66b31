package org.orthotour.job;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.format.InputOptions;

/** Imports point one way, as docs/architecture.md draws them. */
class ArchitectureTest {
  private static final String IN_THE_JAR =
      "\\w+|(java|org.orthotour|org.jspecify|picocli|com.fasterxml|com.samskivert)\\..*";
  private static final JavaClasses JOB =
      new ClassFileImporter()
          .importUrl(Json.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.orthotour.(**)").should().beFreeOfCycles().check(JOB);
  }

  @ParameterizedTest(name = "{0} knows nothing of {1}")
  @CsvSource({
    "table, storage cluster format source layout label results commit run",
    "layout, storage cluster format source label results commit run",
    "label, storage cluster format source results commit run",
    "format, cluster source label results commit run",
    "sql, storage cluster format source label results commit run",
    "source, label results commit run",
    "results, source commit run",
    "commit, source run",
  })
  void aRowTravelsOneWay(String part, String others) {
    String[] packages =
        Arrays.stream(others.split(" ")).map(ArchitectureTest::inJob).toArray(String[]::new);
    forbid(inJob(part), packages);
  }

  @Test
  void theJobKnowsNothingOfTheSparkApi() {
    forbid("org.orthotour.job..", "org.orthotour.spark..");
  }

  /** Python runs these without Spark's jars. */
  @Test
  void cellsAreLabelledWithoutSparkOrHadoop() {
    Deque<JavaClass> open = new ArrayDeque<>();
    JOB.that(
            resideInAnyPackage(
                inJob("table"), inJob("layout"), inJob("options"), inJob("label"), inJob("local")))
        .forEach(open::add);
    Set<JavaClass> reached = new HashSet<>(open);
    while (!open.isEmpty()) {
      for (Dependency use : open.remove().getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        assertThat(target.getName()).as(use.getDescription()).matches(IN_THE_JAR);
        if (JOB.contain(target.getName()) && reached.add(target)) {
          open.add(target);
        }
      }
    }
    assertThat(reached).contains(JOB.get(InputOptions.class));
  }

  @Test
  void onlyTheCommandLineAndItsOptionsKnowPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli", "..options")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(JOB);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(JOB);
  }

  private static String inJob(String part) {
    return "org.orthotour.job." + part + "..";
  }
}
