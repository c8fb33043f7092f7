package org.planish;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.cli.Main;

class ArchitectureTest {
  /** A package may use those of later rows only. A subpackage counts as its parent. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("cli"),
          List.of("studio"),
          List.of("pipeline", "viewer"),
          List.of("export", "report"),
          List.of("pattern"),
          List.of("sheetmetal"),
          List.of("sew"),
          List.of("develop", "panel"),
          List.of("seam"),
          List.of("fit", "flatten"),
          List.of("scan", "piece", "material", "energy"),
          List.of("spline", "solve"),
          List.of("geometry"),
          List.of("support"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesUseOnlyThoseBelowThem() {
    Set<String> faults = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      assertThat(row(type)).as("the row of %s", type.getName()).isNotNegative();
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(used -> used.getName().startsWith("org.planish."))
          .filter(used -> !top(used).equals(top(type)) && row(used) <= row(type))
          .forEach(used -> faults.add(type.getName() + " uses " + used.getName()));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void sisterPackagesHaveNoCycles() {
    slices().matching("org.planish.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thePipelinesPartsDoNotCallBackUp() {
    noClasses()
        .that()
        .resideInAPackage("org.planish.pipeline.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.planish.pipeline")
        .check(CLASSES);
  }

  @Test
  void optionsAreDeclaredWithoutKnowingTheStages() {
    noClasses()
        .that()
        .resideInAPackage("org.planish.pipeline.option")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..pipeline.stage", "..pipeline.verdict", "..pipeline.batch", "..pipeline.store")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .map(name -> Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
        .allSatisfy(
            file -> assertThat(file).content(StandardCharsets.UTF_8).contains("@NullMarked"));
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.planish.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Throwable.class, "printStackTrace")
        .check(CLASSES);
  }

  @Test
  void onlyTheViewerNeedsTheGameEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.planish.viewer..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.jme3..", "org.lwjgl..")
        .check(CLASSES);
  }

  @Test
  void noTextDependsOnTheLocale() {
    noClasses()
        .should()
        .callMethod(String.class, "format", String.class, Object[].class)
        .orShould()
        .callMethod(String.class, "formatted", Object[].class)
        .orShould()
        .callMethod(String.class, "toLowerCase")
        .orShould()
        .callMethod(String.class, "toUpperCase")
        .check(CLASSES);
  }

  private static String top(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static int row(JavaClass type) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(top(type)))
        .findFirst()
        .orElse(-1);
  }
}
