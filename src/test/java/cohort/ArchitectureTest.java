package cohort;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.constraint.Constraint;
import cohort.core.assign.Assigner;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");
  private static final String[] WEKA_SIDE = {
    "weka..", "cohort.weka..", "cohort.cli.weka..", "cohort.explorer.."
  };
  private static final String[] ELKI_SIDE = {"elki..", "cohort.elki..", "cohort.cli.elki.."};

  @Test
  void coreStandsAlone() {
    classes()
        .that()
        .resideInAPackage("cohort.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "cohort.core..", "java..", "org.ejml..", "org.jgrapht..", "org.jspecify..")
        .check(MAIN);
  }

  @Test
  void onlyTheWekaAdapterKnowsWeka() {
    noClasses()
        .that()
        .resideOutsideOfPackages(WEKA_SIDE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(WEKA_SIDE)
        .check(MAIN);
  }

  @Test
  void onlyTheElkiAdapterKnowsElki() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ELKI_SIDE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ELKI_SIDE)
        .check(MAIN);
  }

  @Test
  void filesAreReadAndWrittenWithoutOptionsOrSolvers() {
    noClasses()
        .that()
        .resideInAPackage("cohort.io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cohort.settings..", "cohort.pipeline..", "cohort.core.solve..")
        .check(MAIN);
  }

  /** The request's settings for the search are plain values, which a report quotes. */
  @Test
  void reportsAndTheOutcomeThatTheyReadUseNoSolver() {
    noClasses()
        .that(resideInAPackage("cohort.report..").or(equivalentTo(Outcome.class)))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("cohort.core..", "cohort.passes..", "cohort.stream..")
                .and(
                    resideOutsideOfPackages(
                        "cohort.core.model..", "cohort.core.space..", "cohort.core.work.."))
                .and(not(belongToAnyOf(Search.class, Effort.class)))
                .or(equivalentTo(Pipeline.class)))
        .check(MAIN);
  }

  /** Only the thin public classes join a command to a host's adapter. */
  @Test
  void nothingInsideUsesTheCommands() {
    noClasses()
        .that()
        .resideOutsideOfPackages("cohort.cli..", "weka.commands")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cohort.cli..")
        .check(MAIN);
  }

  @Test
  void theCommandsUseNoOtherDoor() {
    noClasses()
        .that()
        .resideInAPackage("cohort.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cohort.weka..", "cohort.elki..", "cohort.explorer..")
        .check(MAIN);
  }

  @Test
  void anonymityNeedsNoDoorAndItsAuditNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("cohort.anonymity..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cohort.api..", "cohort.cli..")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("cohort.anonymity.audit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cohort.core.aggregate..", "cohort.constraint..", "cohort.pipeline..")
        .check(MAIN);
  }

  @Test
  void passesKnowNoFile() {
    noClasses()
        .that()
        .resideInAPackage("cohort.passes..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cohort.io..", "cohort.stream..")
        .check(MAIN);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("cohort.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void coreLayersPointDownwards() {
    List<String> layers =
        Stream.of(
                "work",
                "space",
                "model",
                "verify",
                "assign",
                "centres",
                "improve",
                "certify",
                "construct",
                "aggregate",
                "solve")
            .map(name -> "cohort.core." + name + "..")
            .toList();
    for (int layer = 1; layer < layers.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers.subList(0, layer).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(layers.get(layer))
          .check(MAIN);
    }
  }

  /**
   * The last bit of these functions differs between processors, and may decide a tie. Those of
   * StrictMath do not. The sources are read, as the classes for Spark are not built here.
   */
  @ParameterizedTest
  @ValueSource(strings = {"src/main/java", "src/spark/java"})
  void noResultDependsOnTheProcessorsRounding(String sources) throws IOException {
    Pattern loose =
        Pattern.compile(
            "\\bMath\\s*(\\.|::)\\s*(exp|expm1|log|log10|log1p|pow|cbrt|hypot|atan2|a?(sin|cos|tan)h?)\\b"
                + "|\\bnext(Gaussian|Exponential)\\b");
    try (Stream<Path> tree = Files.walk(Path.of(sources))) {
      assertThat(tree.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(loose.matcher(Files.readString(file)).results()).isEmpty());
    }
  }

  /** The solvers see primitives alone, and a door or a report sees only the interface. */
  @Test
  void noCodeTestsTheTypeOfAConstraintOrOfAnAssigner() {
    assertThat(MAIN.stream().flatMap(type -> type.getInstanceofChecks().stream()))
        .noneMatch(
            check ->
                check.getRawType().isAssignableTo(Constraint.class)
                    || check.getRawType().isAssignableTo(Assigner.class));
  }
}
