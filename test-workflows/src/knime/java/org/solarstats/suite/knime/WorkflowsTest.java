package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;

/** The saved workflows, each imported into a new folder. */
class WorkflowsTest {
  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(Workflow.SUITE)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".knwf"))
          .map(name -> name.replace(".knwf", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void executesSavesAndReloads(String name) throws Exception {
    Path folder;
    List<String> views;
    try (Workflow workflow = Workflow.importFrom(Workflow.SUITE.resolve(name + ".knwf"))) {
      List<Node> ours =
          workflow.nodes().stream().filter(node -> !node.outputs().isEmpty()).toList();
      List<DataTableSpec> announced = ours.stream().map(node -> node.spec(0)).toList();
      assertThat(announced.get(0)).as("the reader's columns before execution").isNotNull();

      workflow.execute();

      for (int i = 0; i < ours.size(); i++) {
        DataTableSpec spec = announced.get(i);
        assertThat(spec == null || spec.equalStructure(ours.get(i).spec(0)))
            .as("%s", ours.get(i))
            .isTrue();
      }
      ExpectedTables.check(name, workflow);
      views = views(workflow);
      workflow.save();
      folder = workflow.folder();
    }
    try (Workflow reloaded = Workflow.open(folder)) {
      assertThat(reloaded.nodes()).allMatch(Node::isExecuted);
      ExpectedTables.check(name, reloaded);
      assertThat(views).isNotEmpty().allMatch(view -> view.contains("<svg"));
      assertThat(views(reloaded).equals(views)).as("the views are the same").isTrue();
    }
  }

  @Test
  void coverEveryNodeAndNameNoMachine() throws Exception {
    StringBuilder all = new StringBuilder();
    for (String name : names()) {
      try (ZipFile zip = new ZipFile(Workflow.SUITE.resolve(name + ".knwf").toFile())) {
        for (ZipEntry entry :
            zip.stream().filter(entry -> !entry.getName().contains("/data/")).toList()) {
          all.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
    String saved = all.toString();

    assertThat(Workflow.ourFactories())
        .allMatch(factory -> saved.contains(factory.getClass().getName()));
    assertThat(saved.lines().filter(line -> line.matches(".*value=\"(file:|/\\w|[A-Z]:\\\\).*")))
        .isEmpty();
    assertThat(saved.lines().filter(line -> line.matches(".*key=\"(authored|lastEdited)-by\".*")))
        .isNotEmpty()
        .allMatch(line -> line.contains("\"SolarStats\"") || line.contains("isnull"));
  }

  private static List<String> views(Workflow workflow) throws Exception {
    List<String> views = new ArrayList<>();
    for (Node node : workflow.nodes()) {
      if (node.hasView()) {
        views.add(node.view());
      }
    }
    return views;
  }
}
