package org.rdfpath.tools;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.plan.Rule;

class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.rdfpath");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.rdfpath.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void eachLayerKnowsOnlyThoseUnderIt() {
    assertLayers(
        List.of(
            "..jobs.sparql..",
            "..jobs.path..",
            "..jobs.search..",
            "..jobs.pattern..",
            "..jobs.library..",
            "..jobs.graph..",
            "..jobs.plan..",
            "..jobs.dataflow.."));
  }

  @Test
  void eachPartOfALoadKnowsOnlyThoseUnderIt() {
    assertLayers(
        List.of(
            "..jobs.load",
            "..load.update",
            "..load.parse",
            "..load.build",
            "..load.rdf",
            "..load.table.rows",
            "..load.read",
            "..load.files",
            "..load.table",
            "..load.text"));
  }

  private static void assertLayers(List<String> downwards) {
    for (int layer = 1; layer < downwards.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(downwards.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(downwards.subList(0, layer).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void sparqlNeedsNothingOfTheRdfPathPlanner() {
    noClasses()
        .that()
        .resideInAPackage("..jobs.sparql..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..jobs.path..")
        .check(PRODUCT);
  }

  @Test
  void soDoesEachLayerOfTheTools() {
    assertLayers(
        Stream.of(
                "cli",
                "cli.commands",
                "cli.options",
                "cli.run",
                "serve",
                "shell",
                "explore",
                "language",
                "format.sparql",
                "format",
                "format.flat",
                "format.files",
                "format.lines",
                "format.print",
                "console")
            .map(name -> "org.rdfpath.tools." + name)
            .toList());
  }

  /** They change the whole process, so they must not run in a program that uses the library. */
  @Test
  void onlyTheCommandLineUsesTheMeasuresForStartingFast() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.rdfpath.tools", "..tools.cli..", "..tools.startup")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..tools.startup")
        .check(PRODUCT);
  }

  @Test
  void physicalPlansAskNoRule() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..physical..",
            "..jobs.search..",
            "..jobs.library..",
            "..jobs.sparql.steps..",
            "..jobs.sparql.expr..",
            "..jobs.sparql.service..")
        .should()
        .dependOnClassesThat(resideInAPackage("..rules..").or(assignableTo(Rule.class)))
        .check(PRODUCT);
  }

  @Test
  void stepsDoNotKnowWhereTheyRun() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..dataflow.mapreduce..",
            "..dataflow.runtime..",
            "..dataflow.engine..",
            "..jobs.load..",
            "..api..",
            "..tools.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.hadoop.mapreduce..", "org.apache.hadoop.mapred..")
        .check(PRODUCT);
  }

  @Test
  void pathQueriesDoNotStartJena() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..parser..",
            "..store..",
            "..jobs.plan..",
            "..jobs.path..",
            "..jobs.search..",
            "..jobs.pattern..",
            "..jobs.graph..",
            "..jobs.library..",
            "..jobs.dataflow..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.jena..")
        .check(PRODUCT);
  }

  /** Either would pass every embedded test, and fail or do harm in another's process. */
  @Test
  void theLibraryUsesNeitherHadoopsAvroNorTheHostsLogging() {
    noClasses().should().dependOnClassesThat().haveSimpleName("AvroFSInput").check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("..tools..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.log4j..")
        .check(PRODUCT);
  }
}
