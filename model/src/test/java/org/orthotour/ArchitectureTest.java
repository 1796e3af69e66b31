package org.orthotour;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.orthotour.manhattan.solver.IntegerSolver;
import org.orthotour.suite.TourCheck;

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
            JavaClass.Predicates.resideInAPackage("..batches"),
            describe(
                "the hub program",
                (JavaClass c) ->
                    c.getPackageName().endsWith(".hubs") && !c.isAssignableTo(IntegerSolver.class)))
        .check(MODEL);
  }

  @Test
  void theCheckAndTheStructuresKnowNoSolver() {
    noClasses()
        .that()
        .belongToAnyOf(TourCheck.class)
        .or()
        .resideInAPackage("..structure..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..solver..")
        .check(MODEL);
  }
}
