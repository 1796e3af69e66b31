package org.orthotour;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.orthotour.manhattan.solver.IntegerSolver;

class ArchitectureTest {
  private static final JavaClasses MODEL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.orthotour");

  @Test
  void packagesFormNoCircle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(MODEL);
  }

  /** Their agreement would be worthless. Only the hub program serves two of them. */
  @Test
  void noSolverUsesAnother() {
    slices()
        .matching("org.orthotour.manhattan.solver.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("..batches"),
            describe(
                "the hub program",
                (JavaClass c) ->
                    c.getPackageName().endsWith(".hubs") && !c.isAssignableTo(IntegerSolver.class)))
        .check(MODEL);
  }

  @Test
  void theCheckerSharesNothingWithASolver() {
    noClasses()
        .that()
        .resideInAPackage("..problem..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.orthotour..")
                .and(resideOutsideOfPackages("..problem..", "..collect..")))
        .check(MODEL);
  }

  @Test
  void theSearchForAnOrderKnowsNoMetric() {
    noClasses()
        .that()
        .resideInAPackage("org.orthotour.order..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..manhattan..", "..obstacles..", "..convex..")
        .check(MODEL);
  }

  @Test
  void theStructuresKnowNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("..structure..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..solver..")
        .check(MODEL);
  }
}
