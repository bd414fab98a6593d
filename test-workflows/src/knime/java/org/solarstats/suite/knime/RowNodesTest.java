package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableFunction;
import org.knime.core.node.workflow.NodeMessage;

/** The nodes that append columns, on tables that come from other KNIME nodes. */
class RowNodesTest {
  /** The example of Reda and Andreas (2004), Table A5.1: 90° less the unrefracted elevation. */
  private static final LocalDateTime GOLDEN_TIME = LocalDateTime.parse("2003-10-17T12:30:30");

  private static final double GOLDEN_ZENITH = 90 - 39.872046;
  private static final String[] GOLDEN = {
    "latitude=39.742476", "longitude=-105.1786", "altitude=1830", "time-label=instant"
  };

  private Workflow workflow;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create("rows");
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  @Test
  void takesZonedAndLocalTimes() throws Exception {
    // Phoenix keeps UTC-7 all year.
    DataCell zoned =
        ZonedDateTimeCellFactory.create(GOLDEN_TIME.atZone(ZoneId.of("America/Phoenix")));
    Node fromZoned = workflow.add("sun", times(zoned)).set(GOLDEN);
    Node fromLocal =
        workflow
            .add("sun", times(LocalDateTimeCellFactory.create(GOLDEN_TIME)))
            .set(GOLDEN)
            .set("zone=UTC-7");

    workflow.execute();

    for (Node sun : List.of(fromZoned, fromLocal)) {
      assertThat(Tables.numbers(sun.table(0), "zenith"))
          .containsExactly(new double[] {GOLDEN_ZENITH, Double.NaN}, within(0.002));
    }
  }

  @Test
  void takesDates() throws Exception {
    Node sun =
        workflow
            .add("sun", times(LocalDateCellFactory.create(LocalDate.of(2023, 4, 15))))
            .set("latitude=43", "longitude=0", "geometry=cooper", "solar-constant=1367");

    workflow.execute();

    // Duffie and Beckman, Solar Engineering of Thermal Processes, Example 1.10.1: 33.8 MJ/m².
    assertThat(Tables.numbers(sun.table(0), "g0")[0] * 86_400 / 1e6).isCloseTo(33.8, within(0.05));
  }

  @Test
  void keepsIdsOrderAndColumnsOfOtherTypes() throws Exception {
    Node input =
        workflow.add(
            TestNode.table(
                "time,flag,long,duration,list",
                5000,
                row ->
                    new DataCell[] {
                      ZonedDateTimeCellFactory.create(
                          GOLDEN_TIME.minusMinutes(row).atZone(ZoneId.of("America/Denver"))),
                      BooleanCell.BooleanCellFactory.create(row % 2 == 0),
                      new LongCell(Long.MAX_VALUE - row),
                      DurationCellFactory.create(Duration.ofSeconds(row)),
                      CollectionCellFactory.createListCell(List.of(new StringCell("a" + row)))
                    }));
    Node sun = workflow.add("sun", input).set(GOLDEN);
    List<String> announced = List.of(sun.spec(0).getColumnNames());

    workflow.execute();

    BufferedDataTable output = sun.table(0);
    assertThat(output.getSpec().getColumnNames())
        .containsExactlyElementsOf(announced)
        .contains("g0");
    assertThat(Tables.ids(output)).isEqualTo(Tables.ids(input.table(0)));
    for (String name : input.spec(0).getColumnNames()) {
      assertThat(Tables.column(output, name)).isEqualTo(Tables.column(input.table(0), name));
    }
  }

  @Test
  void makesClashingNamesUniqueAndWarns() throws Exception {
    Node once = workflow.add("sun", workflow.add(Tables.station(10)));
    Node twice = workflow.add("sun", once);

    workflow.execute();

    assertThat(Tables.column(twice.table(0), "g0 (#1)"))
        .isEqualTo(Tables.column(once.table(0), "g0"));
    assertThat(once.message()).isEmpty();
    assertThat(twice.container().getNodeMessage().getMessageType())
        .isEqualTo(NodeMessage.Type.WARNING);
    assertThat(twice.message()).contains("already has", "(#1)");
  }

  @Test
  void keepsItsWarningThroughSaveAndLoad() throws Exception {
    Path folder;
    try (Workflow saved = Workflow.create("warned")) {
      Path example = Workflow.SUITE.resolveSibling("examples/synthetic-station.csv.gz");
      Node days = saved.add("aggregate", saved.add("read").set("file=" + example)).set("to=1d");
      saved.add("sun", saved.add("sun", days));
      saved.execute();
      saved.save();
      folder = saved.folder();
    }

    try (Workflow reloaded = Workflow.open(folder)) {
      assertThat(reloaded.nodes().get(3).message()).contains("already has");
    }
  }

  @Test
  void streamsTheRowsThatItWouldExecute() throws Exception {
    Node station = workflow.add(Tables.station(1440));
    Node sun = workflow.add("sun", station);
    Node index = workflow.add("index", sun);
    workflow.execute();

    for (List<Node> link : List.of(List.of(station, sun), List.of(sun, index))) {
      NodeModel model = link.get(1).container().getNodeModel();
      assertThat(model.getInputPortRoles()[0].isStreamable()).isTrue();
      StreamableFunction stream =
          (StreamableFunction)
              model.createStreamableOperator(
                  new PartitionInfo(0, 1), new PortObjectSpec[] {link.get(0).spec(0)});
      try (var executed = link.get(1).table(0).iterator()) {
        long position = 0;
        for (DataRow row : link.get(0).table(0)) {
          assertThat(Tables.texts(stream.compute(row, position++)))
              .isEqualTo(Tables.texts(executed.next()));
        }
      }
    }
  }

  /** One time, and then a missing one. */
  private Node times(DataCell time) {
    return workflow.add(
        TestNode.table(
            "time", 2, row -> new DataCell[] {row == 0 ? time : DataType.getMissingCell()}));
  }
}
