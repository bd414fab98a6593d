package org.solarstats.suite.knime;

import java.util.stream.Stream;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.NodeSettingsWO;

/**
 * KNIME's Table Validator, set to pass on a table that suits a branch of an example. Otherwise the
 * branch is inactive, and the node's second table says what is wrong.
 */
final class BranchGuard {
  private static final String FACTORY =
      "org.knime.base.node.preproc.datavalidator.DataValidatorNodeFactory";

  private BranchGuard() {}

  static Node ofColumns(Workflow workflow, Node table, String... columns) throws Exception {
    DataColumnSpec[] specs =
        Stream.of(columns)
            .map(name -> new DataColumnSpecCreator(name, DoubleCell.TYPE).createSpec())
            .toArray(DataColumnSpec[]::new);
    return of(workflow, table, new DataTableSpec(specs), "NONE");
  }

  static Node ofInterval(Workflow workflow, Node table, int mostSeconds) throws Exception {
    DataColumnSpecCreator interval = new DataColumnSpecCreator("interval_s", DoubleCell.TYPE);
    interval.setDomain(
        new DataColumnDomainCreator(new DoubleCell(0), new DoubleCell(mostSeconds)).createDomain());
    return of(workflow, table, new DataTableSpec(interval.createSpec()), "FAIL");
  }

  private static Node of(Workflow workflow, Node table, DataTableSpec needed, String outOfRange)
      throws Exception {
    return workflow
        .add(Workflow.factory(FACTORY), table)
        .edit(
            node -> {
              NodeSettingsWO model = node.addNodeSettings("model");
              NodeSettingsWO rule =
                  model.addNodeSettings("individual_settings").addNodeSettings("0");
              rule.addStringArray("column_names", needed.getColumnNames());
              rule.addBoolean("case_insensitive_name_matching", false);
              rule.addBoolean("reject_on_missing_value", false);
              rule.addString("datatype_handling", "NONE");
              rule.addString("domain_handling_possible_values", "NONE");
              rule.addString("domain_handling_min_max", outOfRange);
              rule.addString("colum_missing_handling", "FAIL");
              model.addString("unkown_columns_handling", "IGNORE");
              model.addString("rejecting_behavior", "OUTPUT_TO_PORT_CHECK_DATA");
              model.addString("validate_at", "VALIDATE_BOTH");
              needed.save(model.addNodeSettings("data_table_spec"));
            });
  }
}
