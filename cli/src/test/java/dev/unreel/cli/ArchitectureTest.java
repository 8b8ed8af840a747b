package dev.unreel.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.unreel.cli.manual.PublicApi;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.unreel");

  @ParameterizedTest
  @CsvSource({
    "schemas, transforms",
    "schemas, connector",
    "schemas, pipelines",
    "transforms, connector",
    "transforms, pipelines",
    "connector, pipelines",
    "pipelines, cli"
  })
  void aModuleUsesOnlyThoseBeforeIt(String module, String later) {
    noClasses()
        .that()
        .resideInAPackage("dev.unreel." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.unreel." + later + "..")
        .check(PROJECT);
  }

  @Test
  void onePackageOfEachLibraryModuleTouchesBeam() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.unreel.transforms",
            "dev.unreel.connector",
            "dev.unreel.pipelines..",
            "dev.unreel.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.beam..")
        .check(PROJECT);
  }

  @Test
  void theCommandUsesOnlyThePublicApi() {
    JavaClasses command = PROJECT.that(JavaClass.Predicates.resideInAPackage("dev.unreel.cli.."));

    assertThat(new TreeSet<>(PublicApi.trespasses(command)), empty());
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, Long> uses =
        PROJECT.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(groupingBy(JavaClass::getSimpleName, counting()));
    uses.remove("package-info");

    assertThat(uses.keySet().stream().filter(name -> uses.get(name) > 1).toList(), empty());
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.unreel.(**)").should().beFreeOfCycles().check(PROJECT);
  }
}
