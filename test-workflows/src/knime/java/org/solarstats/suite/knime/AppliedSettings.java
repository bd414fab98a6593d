package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.knime.core.node.NodeSettings;
import org.knime.node.parameters.NodeParameters;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.step.Step;

/** What a node holds after Apply: in the workflow, and for its step. */
final class AppliedSettings {
  private AppliedSettings() {}

  /**
   * Compares every setting, so that none can change unasked.
   *
   * @param chosen the texts that the workflow should store
   * @param applying those of them that the step should get
   */
  static void check(Step step, Node node, Map<String, String> chosen, Map<String, String> applying)
      throws Exception {
    List<Setting<?>> all = step.settings();
    assertSame(all, "as stored", Settings.of(all, stored(step, node)), Settings.of(all, chosen));
    assertSame(all, "as the engine gets it", handedToTheStep(node), Settings.of(all, applying));
  }

  /** By key, each stored value as the text that a command would take. */
  static Map<String, String> stored(Step step, Node node) throws Exception {
    NodeSettings model = node.stored().getNodeSettings("model");
    Map<String, String> texts = new HashMap<>();
    for (Setting<?> setting : step.settings()) {
      String key = setting.key();
      texts.put(
          key,
          switch (model.getEntry(key).getType()) {
            case config -> TextList.join(List.of(model.getStringArray(key)));
            case xstring -> model.getString(key).replace("<automatic>", "");
            default -> model.getEntry(key).toStringValue();
          });
    }
    return texts;
  }

  private static void assertSame(
      List<Setting<?>> settings, String place, Settings found, Settings wanted) {
    for (Setting<?> setting : settings) {
      Object value = found.get(setting);
      if (!value.equals(wanted.get(setting))) {
        assertThat(value)
            .as("%s %s", setting, place)
            .usingRecursiveComparison()
            .withComparatorForType(Comparator.comparing(Object::toString), DateTimeFormatter.class)
            .isEqualTo(wanted.get(setting));
      }
    }
  }

  /** KNIME keeps the parameters that it executes with in a private field of the node's model. */
  private static Settings handedToTheStep(Node node) throws Exception {
    Object model = node.container().getNodeModel();
    Field field =
        ReflectionSupport.findFields(
                model.getClass(),
                each -> each.getName().equals("m_modelParameters"),
                HierarchyTraversalMode.TOP_DOWN)
            .get(0);
    var parameters = (NodeParameters) ReflectionSupport.tryToReadFieldValue(field, model).get();
    return (Settings) parameters.getClass().getMethod("settings").invoke(parameters);
  }
}
