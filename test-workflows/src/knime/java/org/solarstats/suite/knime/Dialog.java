package org.solarstats.suite.knime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.solarstats.engine.settings.Setting;

/** A node's open dialog: the JSON that KNIME's back end gives its editor, and takes back. */
final class Dialog {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final NodeWrapper node;
  private final JsonNode form;

  Dialog(Node node) throws Exception {
    this.node = NodeWrapper.of(node.container());
    JsonNode answer =
        JSON.readTree(
            NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(this.node));
    if (!answer.has("result")) {
      throw new AssertionError("The dialog does not open: " + answer);
    }
    this.form = answer.get("result");
  }

  /** The values, by field name. */
  ObjectNode values() {
    return (ObjectNode) form.at("/data/model");
  }

  JsonNode schema(Setting<?> setting) {
    return form.at("/schema" + control(setting.key()).get("scope").asText().substring(1));
  }

  JsonNode control(String key) {
    return form.get("ui_schema").findParents("scope").stream()
        .filter(control -> control.path("type").asText().equals("Control"))
        .filter(control -> (control.get("scope").asText() + "/").startsWith(scope(key) + "/"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No control for " + key));
  }

  List<String> sections() {
    List<String> titles = new ArrayList<>();
    for (JsonNode element : form.at("/ui_schema/elements")) {
      if (element.path("type").asText().equals("Section")) {
        titles.add(element.path("label").asText());
      }
    }
    return titles;
  }

  JsonNode section(String title) {
    return form.get("ui_schema").findParents("label").stream()
        .filter(element -> element.get("label").asText().equals(title))
        .findFirst()
        .orElseThrow();
  }

  /** The ids or the texts that a drop-down list offers. */
  List<String> choices(String key, String part) {
    for (JsonNode update : form.path("initialUpdates")) {
      if (update.path("scope").equals(control(key).get("scope"))
          && update.path("providedOptionName").asText().equals("possibleValues")) {
        return update.at("/values/0/value").findValuesAsText(part);
      }
    }
    throw new AssertionError("No choices for " + key + " in " + form.path("initialUpdates"));
  }

  /** Presses OK, and returns KNIME's answer. */
  String apply() {
    ObjectNode request = JSON.createObjectNode();
    request.set("data", form.get("data"));
    request.set("flowVariableSettings", form.get("flowVariableSettings"));
    return NodeDialogManager.getInstance()
        .getDataServiceManager()
        .callApplyDataService(node, request.toString());
  }

  @Override
  public String toString() {
    return form.toPrettyString();
  }

  /** "max-zenith" is the field "maxZenith". */
  static String field(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
  }

  private static String scope(String key) {
    return "#/properties/model/properties/" + field(key);
  }
}
