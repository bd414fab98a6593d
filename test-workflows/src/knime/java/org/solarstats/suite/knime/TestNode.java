package org.solarstats.suite.knime;

import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** Nodes that stand for the rest of KNIME: one makes any table, and one only copies its rows. */
final class TestNode extends DefaultNodeFactory {
  private TestNode(DefaultNode node) {
    super(node);
  }

  /** Rows with the IDs "id 0", "id 1" and so on. The first row gives the columns' types. */
  static TestNode table(String columns, long size, LongFunction<DataCell[]> rows) {
    DataCell[] first = rows.apply(0);
    DataTableSpec spec =
        new DataTableSpec(
            columns.split(","),
            IntStream.range(0, first.length)
                .mapToObj(i -> first[i].getType())
                .toArray(DataType[]::new));
    return of(
        "Table",
        ports -> ports,
        model ->
            model
                .configure((in, out) -> out.setOutSpec(0, spec))
                .execute(
                    (in, out) -> {
                      BufferedDataContainer table =
                          in.getExecutionContext().createDataContainer(spec);
                      for (long row = 0; row < size; row++) {
                        table.addRowToTable(new DefaultRow("id " + row, rows.apply(row)));
                      }
                      table.close();
                      out.setOutData(0, table.getTable());
                    }));
  }

  static TestNode copy() {
    return of(
        "Copy",
        ports -> ports.addInputTable("In", "Rows"),
        model ->
            model
                .configure((in, out) -> out.setOutSpec(0, in.getInTableSpec(0)))
                .execute(
                    (in, out) -> {
                      BufferedDataContainer table =
                          in.getExecutionContext().createDataContainer(in.getInTable(0).getSpec());
                      for (DataRow row : in.getInTable(0)) {
                        table.addRowToTable(row);
                      }
                      table.close();
                      out.setOutData(0, table.getTable());
                    }));
  }

  private static TestNode of(
      String name,
      UnaryOperator<RequirePorts.PortsAdder> inputs,
      Function<DefaultModel.RequireConfigureOrRearrangeColumns, DefaultModel> model) {
    return new TestNode(
        DefaultNode.create()
            .name(name)
            .icon("")
            .shortDescription(name)
            .fullDescription(name)
            .sinceVersion(5, 8, 0)
            .ports(ports -> inputs.apply(ports).addOutputTable("Out", "Rows"))
            .model(described -> model.apply(described.withoutParameters())));
  }
}
