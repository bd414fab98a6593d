package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.FlowVariable;

/** Settings as they arrive from dialogs and from flow variables. */
class SettingsTest {
  private Workflow workflow;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create("settings");
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  @Test
  void aNumberVariableSetsAnOptionalNumberThatIsEmpty() throws Exception {
    workflow.define(new FlowVariable("north", -33.5), new FlowVariable("east", 18));
    Node station = workflow.add(Tables.station(1440));
    Node typed = workflow.add("sun", station).set("latitude=-33.5", "longitude=18");
    Node driven =
        workflow.add("sun", station).control("latitude", "north").control("longitude", "east");
    Node untouched = workflow.add("sun", station);

    workflow.execute();

    assertThat(Tables.texts(driven.table(0), "zenith"))
        .isEqualTo(Tables.texts(typed.table(0), "zenith"))
        .isNotEqualTo(Tables.texts(untouched.table(0), "zenith"));
    assertThat(new Dialog(driven).values().get("latitude").asDouble()).isEqualTo(-33.5);
  }

  @Test
  void variablesSetChoicesInTheCommandsWordsAndWholeNumbers() throws Exception {
    workflow.define(new FlowVariable("how", "binned-moments"), new FlowVariable("many", 7));
    Node beta =
        workflow
            .add("beta", workflow.add(Tables.indices(300)))
            .control("method", "how")
            .control("bins", "many");

    workflow.execute();

    assertThat(Tables.texts(beta.table(0), "method")).containsExactly("binned-moments");
    assertThat(beta.table(1).size()).isEqualTo(7);
  }

  @Test
  void refusesABadValueFromAVariable() throws Exception {
    workflow.define(new FlowVariable("north", 500.0), new FlowVariable("how", "guess"));
    Node sun = workflow.add("sun", workflow.add(Tables.station(10))).control("latitude", "north");
    Node beta = workflow.add("beta", workflow.add(Tables.indices(30))).control("method", "how");

    workflow.manager().executeAllAndWaitUntilDone();

    assertThat(sun.isExecuted() || beta.isExecuted()).isFalse();
    assertThat(sun.message()).contains("500", "from -90 to 90").doesNotContain("--");
    assertThat(beta.message()).contains("guess", "mle").doesNotContain("--");
  }

  @Test
  void refusesABadValueFromTheDialogOrAFile() throws Exception {
    Node sun = workflow.add("sun");
    Dialog dialog = new Dialog(sun);
    dialog.values().put("latitude", "500");

    assertThat(dialog.apply()).contains("\"isApplied\":false", "from -90 to 90");
    assertThatThrownBy(() -> sun.set("solar-constant=1"))
        .isInstanceOf(InvalidSettingsException.class)
        .hasMessageContaining("from 1300 to 1400");
  }

  @Test
  void aPickListShowsAStoredValueAsItsEntryOrAsTypedText() throws Exception {
    Dialog listed = new Dialog(workflow.add("aggregate").set("to=1H"));
    Dialog typed = new Dialog(workflow.add("aggregate").set("to=20min"));

    assertThat(listed.values().at("/to/pick1").asText()).isEqualTo("1h");
    assertThat(typed.values().at("/to/pick1").asText()).isEqualTo("<other>");
    assertThat(typed.values().at("/to/typed").asText()).isEqualTo("20min");
  }

  @Test
  void aVariableSetsASettingThatHasAPickList() throws Exception {
    workflow.define(new FlowVariable("many", 2));
    Node mixture =
        workflow.add("mixture", workflow.add(Tables.indices(300))).control("components", "many");
    workflow.execute();

    assertThat(Tables.texts(mixture.table(0), "component")).containsExactly("1", "2");
    assertThat(new Dialog(mixture).values().at("/components/pick1").asText()).isEqualTo("2");
  }

  @Test
  void listsTheModelsOfTheConnectedTable() throws Exception {
    Node data = workflow.add(Tables.indices(300));
    Node fits = workflow.add("distribution", data).set("family=weibull,normal", "by=month");
    Node applier = workflow.add("apply", data, fits);
    workflow.execute();

    assertThat(new Dialog(applier).choices("use", "text"))
        .startsWith("Automatic", "Family: weibull", "Family: normal", "Month: 1");
    assertThat(applier.message()).contains("lowest AIC").doesNotContain("--");
  }

  @Test
  @SuppressWarnings("deprecation") // Old workflows still hold such columns.
  void namesTheNodeThatConvertsAColumn() throws Exception {
    Node text = oneCell("time", new StringCell("2020-01-01"));
    Node unusual = oneCell("Datum", new StringCell("2020-01-01"));
    Node legacy = oneCell("Datum", new DateAndTimeCell(2020, 0, 1));
    String[] site = {"latitude=35", "longitude=0"};

    assertThat(workflow.add("sun", text).set(site).message())
        .contains("column 'time'", "'String to Date&Time' node");
    assertThat(workflow.add("sun", unusual).set(site).message())
        .contains("'String to Date&Time' node");
    assertThat(workflow.add("sun", legacy).set(site).message())
        .contains("column 'Datum'", "'Legacy Date&Time to Date&Time' node");
    assertThat(workflow.add("beta", oneCell("kt", new StringCell("0,5"))).message())
        .contains("'String to Number' node");
  }

  private Node oneCell(String column, DataCell cell) {
    return workflow.add(TestNode.table(column, 1, row -> new DataCell[] {cell}));
  }

  @Test
  void aHiddenSettingHasNoEffect() throws Exception {
    Node station = workflow.add(Tables.station(10));
    workflow.add("sun", station).set("clear-sky=none", "linke-column=absent");

    workflow.execute();

    assertThat(workflow.add("sun", station).set("linke-column=absent").message())
        .contains("absent");
  }

  @Test
  void columnChoosersOfferTheRightTypesAndPreselect() throws Exception {
    Node sun = workflow.add("sun", workflow.add(Tables.station(10)));
    Dialog dialog = new Dialog(sun);

    assertThat(dialog.choices("time-column", "text")).containsExactly("Automatic: time", "time");
    assertThat(dialog.values().get("timeColumn").asText())
        .isEqualTo(dialog.choices("time-column", "id").get(0));
    assertThat(dialog.choices("altitude-column", "id"))
        .contains("none", "ghi")
        .doesNotContain("time", "station");
  }

  @Test
  void saysBeforeExecutionWhatIsWrongWithAColumn() throws Exception {
    Node absent = workflow.add("beta", workflow.add(Tables.station(10)));
    Node text =
        workflow.add(
            "beta",
            workflow.add(TestNode.table("kt", 1, row -> new DataCell[] {new StringCell("n.d.")})));

    assertThat(absent.message()).contains("no column 'kt'", "ghi").doesNotContain("--");
    assertThat(text.message()).contains("needs numbers", "holds text").doesNotContain("--");
  }
}
