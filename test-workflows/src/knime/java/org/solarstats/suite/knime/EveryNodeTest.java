package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** Registration, description and dialog of each node, straight from the node repository. */
class EveryNodeTest {
  static Stream<String> commands() {
    return Steps.all().stream().map(Step::command);
  }

  @Test
  void eachStepIsRegisteredOnce() throws Exception {
    assertThat(Workflow.ourFactories())
        .map(NodeFactory::getNodeName)
        .containsExactlyInAnyOrderElementsOf(Steps.all().stream().map(Step::title).toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void hasAnIconAndDescribesEveryPortAndOption(String command) throws Exception {
    Step step = Steps.named(command);
    try (Workflow workflow = Workflow.create(command)) {
      Node node = workflow.add(command);
      NodeFactory<?> factory = node.container().getNode().getFactory();

      assertThat(factory.getIcon().getPath()).endsWith(command + ".png");
      assertThat(ImageIO.read(factory.getIcon()).getWidth()).isEqualTo(16);
      assertThat(node.outputs()).hasSize(step.outputs().size() + (step.drawsFigure() ? 1 : 0));
      for (int port = 0; port < step.inputs().size(); port++) {
        assertThat(factory.getInportDescription(port)).isNotBlank();
      }
      for (int port = 0; port < node.outputs().size(); port++) {
        assertThat(factory.getOutportDescription(port)).isNotBlank();
      }
      var description = factory.getXMLDescription();
      assertThat(description.getElementsByTagNameNS("*", "option").getLength())
          .isGreaterThanOrEqualTo(step.settings().size());
      StringWriter xml = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(description), new StreamResult(xml));
      assertThat(xml.toString()).contains(step.title()).doesNotContainPattern("--[a-z]");
      step.settings().forEach(setting -> assertThat(xml.toString()).contains(setting.title()));
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void dialogHoldsEverySetting(String command) throws Exception {
    List<Setting<?>> settings = Steps.named(command).settings();
    try (Workflow workflow = Workflow.create(command)) {
      Dialog dialog = new Dialog(workflow.add(command));

      assertThat(dialog.sections())
          .isEqualTo(settings.stream().map(Setting::section).distinct().toList());
      for (Setting<?> setting : settings) {
        JsonNode control = dialog.control(setting.key());
        assertThat(dialog.schema(setting).path("title").asText())
            .startsWith(setting.title())
            .contains(setting.unit());
        assertThat(dialog.schema(setting).path("description").asText())
            .as("%s", setting)
            .isNotBlank();
        assertThat(control.at("/options/isAdvanced").asBoolean())
            .as("%s", setting)
            .isEqualTo(setting.advanced());
        assertThat(control.at("/rule/effect").asText().equals("SHOW"))
            .isEqualTo(setting.condition().isPresent() || setting.suppliedBy().isPresent());
        setting
            .condition()
            .ifPresent(
                condition ->
                    assertThat(control.get("rule").toString())
                        .contains(Dialog.field(condition.key()))
                        .contains(condition.spellings()));
        if (setting.widget() instanceof Widget.Choice choice) {
          assertThat(dialog.choices(setting.key(), "id"))
              .isEqualTo(choice.options().stream().map(Option::spelling).toList());
        }
      }
    }
  }

  /** KNIME's search scores the name and the keywords. */
  @ParameterizedTest
  @CsvSource({
    "Angstrom, regression",
    "Ångström, regression",
    "Hargreaves, regression",
    "clearness, index",
    "zenith, sun",
    "air mass, sun",
    "clear sky, sun",
    "Weibull, distribution",
    "BSRN, quality",
    "BSRN, read",
    "P90, sample",
    "P90, apply",
    "Kolmogorov, gof",
    "bimodal, mixture",
    "daily, aggregate"
  })
  void isFoundByTheWordsOfTheField(String word, String command) throws Exception {
    try (Workflow workflow = Workflow.create(command)) {
      assertThat(workflow.add(command).container().getNode().getFactory().getKeywords())
          .contains(word);
    }
  }

  @Test
  void hidesAHeadingWithAllOfItsSettings() throws Exception {
    try (Workflow workflow = Workflow.create("mixture")) {
      Dialog dialog = new Dialog(workflow.add("mixture"));

      assertThat(dialog.section("Air mass").get("rule").toString()).contains("SHOW", "two-peak");
      assertThat(dialog.section("Model").has("rule")).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void storesSettingsByTheirKeysAndKeepsThemThroughTheDialog(String command) throws Exception {
    try (Workflow workflow = Workflow.create(command)) {
      Node node = workflow.add(command);
      NodeSettings before = node.stored().getNodeSettings("model");

      assertThat(new Dialog(node).apply()).contains("\"isApplied\":true");

      assertThat(before.keySet())
          .containsExactlyInAnyOrderElementsOf(
              Steps.named(command).settings().stream().map(Setting::key).toList());
      assertThat((Object) node.stored().getNodeSettings("model")).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void loadsAWorkflowThatWasSavedBeforeItsSettingsExisted(String command) throws Exception {
    try (Workflow workflow = Workflow.create(command)) {
      Node node = workflow.add(command);
      JsonNode defaults = new Dialog(node).values();

      node.edit(settings -> settings.addNodeSettings("model").addString("obsolete", ""));

      assertThat((Object) new Dialog(node).values()).isEqualTo(defaults);
    }
  }
}
