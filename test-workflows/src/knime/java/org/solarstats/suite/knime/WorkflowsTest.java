package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.knime.core.node.NodeAndBundleInformationPersistor;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.knime.core.util.LoadVersion;

/** The saved workflows, each imported into a new folder. */
class WorkflowsTest {
  static List<String> names() throws IOException {
    return Workflow.namesIn(Workflow.SUITE);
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
      if (ours.get(0).isOurs()) {
        assertThat(announced.get(0)).as("the reader's columns before execution").isNotNull();
      }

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

  @ParameterizedTest
  @MethodSource("names")
  void hasAPreviewAndNamesTheFeatureOfEachNode(String name) throws Exception {
    try (Workflow workflow = Workflow.importFrom(Workflow.SUITE.resolve(name + ".knwf"));
        Stream<Path> files = Files.walk(workflow.folder())) {
      assertThat(Files.readString(workflow.folder().resolve("workflow.svg")))
          .contains(workflow.nodes().stream().map(node -> node.container().getName()).toList());
      List<Path> nodes = files.filter(file -> file.endsWith("settings.xml")).toList();
      assertThat(nodes).hasSameSizeAs(workflow.nodes());
      for (Path file : nodes) {
        var settings = NodeSettings.loadFromXML(Files.newInputStream(file));
        assertThat(
                NodeAndBundleInformationPersistor.load(settings, LoadVersion.V5100)
                    .getFeatureSymbolicName())
            .contains(
                settings.getString("factory").startsWith("org.solarstats.")
                    ? "org.solarstats.feature.feature.group"
                    : "org.knime.features.base.feature.group");
      }
    }
  }

  /** A branch that needs more than global radiation is inactive, and its first node says why. */
  @ParameterizedTest
  @MethodSource("names")
  void executesOnAFileWithGlobalRadiationOnly(String name) throws Exception {
    for (int minutes : new int[] {name.equals("paper-assuncao") ? 5 : 60, 1440}) {
      try (Workflow workflow = Workflow.importFrom(Workflow.SUITE.resolve(name + ".knwf"))) {
        Path file = workflow.folder().resolve("data").resolve(Canvas.RECORD);
        assumeTrue(Files.exists(file), "The example reads no station file");
        Canvas.writeGlobalOnly(file, minutes);
        workflow.manager().resetAndConfigureAll();
        workflow.execute();

        for (Node node : workflow.nodes()) {
          if (!node.container().isInactive()
              && !node.outputs().isEmpty()
              && node.outputs().get(0) instanceof InactiveBranchPortObject) {
            assertThat(node.container().getNodeAnnotation().getText()).contains("Inactive without");
            assertThat(node.table(1).size()).as("what is wrong").isPositive();
          }
        }
      }
    }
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
