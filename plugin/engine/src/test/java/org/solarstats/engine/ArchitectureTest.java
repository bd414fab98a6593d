package org.solarstats.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.step.Step;

class ArchitectureTest {
  private static final String ENGINE = "org.solarstats.engine.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Step.class.getProtectionDomain().getCodeSource().getLocation());

  /** What each package may use besides {@code run}. Only {@code steps} may use them all. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("run", List.of()),
          Map.entry("table", List.of()),
          Map.entry("settings", List.of("table")),
          Map.entry("figure", List.of("table")),
          Map.entry("station", List.of("table", "settings", "sun")),
          Map.entry("step", List.of("table", "settings", "figure")),
          Map.entry("sun", List.of()),
          Map.entry("index", List.of()),
          Map.entry("quality", List.of("sun")),
          Map.entry("distribution", List.of()),
          Map.entry("fit", List.of("distribution")),
          Map.entry("goodness", List.of("distribution", "fit")),
          Map.entry("regression", List.of()));

  @Test
  void dependenciesPointOneWay() {
    assertThat(CLASSES.size()).isPositive();
    for (JavaClass origin : CLASSES) {
      String from = layer(origin);
      if (!origin.getName().startsWith(ENGINE) || from.equals("steps")) {
        continue;
      }
      assertThat(MAY_USE).containsKey(from);
      assertThat(origin.getDirectDependenciesFromSelf())
          .filteredOn(dependency -> dependency.getTargetClass().getName().startsWith(ENGINE))
          .filteredOn(
              dependency -> {
                String to = layer(dependency.getTargetClass());
                return !to.equals(from) && !to.equals("run") && !MAY_USE.get(from).contains(to);
              })
          .isEmpty();
    }
  }

  @Test
  void stepsAreReachedOnlyByName() {
    classes()
        .that()
        .implement(Step.class)
        .and()
        .resideInAPackage(ENGINE + "steps..")
        .should()
        .notBePublic()
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @Test
  void onlyFiguresUseTheChartLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ENGINE + "figure..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jfree..", "java.awt..")
        .check(CLASSES);
  }

  @Test
  void theEngineSpeaksOnlyThroughItsMonitor() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        CLASSES.that(JavaClass.Predicates.resideInAPackage(ENGINE + ".")));
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().replace(ENGINE, "").replaceAll("\\..*", "");
  }
}
