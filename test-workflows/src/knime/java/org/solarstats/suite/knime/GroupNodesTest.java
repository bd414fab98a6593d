package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;

/** The nodes that fit and test, on tables that come from other KNIME nodes. */
class GroupNodesTest {
  private Workflow workflow;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create("groups");
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  @Test
  void readsEveryRowAndCountsMissingCells() throws Exception {
    Node input =
        workflow.add(
            TestNode.table(
                "kt",
                10_001,
                row ->
                    new DataCell[] {
                      row % 10 == 9
                          ? DataType.getMissingCell()
                          : new DoubleCell(Tables.twoPeaked(row))
                    }));
    Node beta = workflow.add("beta", input).set("method=moments");

    workflow.execute();

    double mean =
        LongStream.range(0, 10_001)
            .filter(row -> row % 10 != 9)
            .mapToDouble(Tables::twoPeaked)
            .average()
            .orElseThrow();
    assertThat(Tables.numbers(beta.table(0), "n")).containsExactly(9001);
    assertThat(Tables.numbers(beta.table(0), "n_missing")).containsExactly(1000);
    assertThat(Tables.numbers(beta.table(0), "mean")[0]).isCloseTo(mean, within(1e-12));
  }

  @Test
  void groupsByColumnsOfOtherTypes() throws Exception {
    Node input =
        workflow.add(
            TestNode.table(
                "kt,flag,duration,long",
                400,
                row ->
                    new DataCell[] {
                      new DoubleCell(Tables.twoPeaked(row)),
                      BooleanCell.BooleanCellFactory.create(row % 2 == 0),
                      DurationCellFactory.create(Duration.ofHours(row % 2)),
                      new LongCell(10_000_000_000L + row % 2)
                    }));
    Node beta = workflow.add("beta", input).set("by=flag,duration,long");

    workflow.execute();

    assertThat(Tables.texts(beta.table(0), "flag")).containsExactly("false", "true");
    assertThat(Tables.texts(beta.table(0), "duration")).doesNotHaveDuplicates();
    assertThat(Tables.numbers(beta.table(0), "long")).containsExactly(10_000_000_001.0, 1e10);
    assertThat(Tables.numbers(beta.table(0), "n")).containsExactly(200, 200);
  }

  @Test
  void appendsPredictionsToTheInputsOwnRows() throws Exception {
    Node input =
        workflow.add(
            TestNode.table(
                "kt,x,flag",
                50,
                row ->
                    new DataCell[] {
                      new DoubleCell(0.9 - 0.01 * row), new IntCell((int) row), BooleanCell.TRUE
                    }));
    Node regression = workflow.add("regression", input).set("predictors=x");
    assertThat(regression.spec(2).getColumnSpec("flag").getType()).isEqualTo(BooleanCell.TYPE);

    workflow.execute();

    assertThat(Tables.ids(regression.table(2))).isEqualTo(Tables.ids(input.table(0)));
    assertThat(Tables.column(regression.table(2), "flag")).containsOnly(BooleanCell.TRUE);
    assertThat(Tables.numbers(regression.table(2), "predicted"))
        .containsExactly(Tables.numbers(input.table(0), "kt"), within(1e-9));
  }

  @Test
  void runsWithAndWithoutAnOptionalInput() throws Exception {
    Node data = workflow.add(Tables.indices(300));
    Node beta = workflow.add("beta", data);
    Node both = workflow.add("apply", data, beta);
    Node alone = workflow.add("apply", beta);

    workflow.execute();

    assertThat(both.table(0).size()).isEqualTo(300);
    assertThat(alone.table(1).size()).isEqualTo(1);
  }

  @Test
  void showsNamesAsTextAndWarningsInTheViewAndGivesAPng() throws Exception {
    String name = "<script>alert(1)</script> & São";
    Node input =
        workflow.add(
            TestNode.table(
                "kt,station",
                200,
                row ->
                    new DataCell[] {
                      new DoubleCell(row < 60 ? 1.5 : Tables.twoPeaked(row)), new StringCell(name)
                    }));
    Node beta = workflow.add("beta", input).set("by=station");

    workflow.execute();

    assertThat(beta.message()).contains("60").doesNotContain("--");
    assertThat(beta.view())
        .contains("<svg", "&lt;script&gt;", "São", "class=\"warning\"")
        .doesNotContain("<script");
    DataCell image = ((ImagePortObject) beta.outputs().get(2)).toDataCell();
    byte[] png = ((PNGImageValue) image).getImageContent().getByteArray();
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isGreaterThan(500);
  }

  @Test
  void aCopiedNodeHasItsOwnViewWhichFollowsEachExecution() throws Exception {
    Node input = workflow.add(Tables.indices(300));
    Node original = workflow.add("beta", input);
    WorkflowManager manager = workflow.manager();
    var copied =
        manager.copyFromAndPasteHere(
            manager,
            WorkflowCopyContent.builder().setNodeIDs(original.container().getID()).build());
    Node copy =
        new Node((NativeNodeContainer) manager.getNodeContainer(copied.getNodeIDs()[0]))
            .connect(0, input, 0)
            .set("by=month");
    workflow.execute();

    assertThat(copy.view()).contains("March");
    assertThat(original.view()).contains("<svg").doesNotContain("March");

    original.set("by=month");
    workflow.execute();
    assertThat(original.view()).contains("March");
  }
}
