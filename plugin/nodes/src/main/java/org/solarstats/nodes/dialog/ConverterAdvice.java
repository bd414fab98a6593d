package org.solarstats.nodes.dialog;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.table.Schema;
import org.solarstats.nodes.data.CellConversion;

/** Names the KNIME node that gives a column the type that a setting needs. */
final class ConverterAdvice {
  private ConverterAdvice() {}

  /**
   * @param chosen the column that the user chose, or the empty text for the usual ones
   */
  static Optional<String> of(Widget.OneColumn setting, String chosen, DataTableSpec input) {
    Schema schema = CellConversion.schemaOf(input);
    boolean times = setting.filter() == ColumnFilter.TIMES;
    Optional<DataColumnSpec> meant =
        (chosen.isEmpty() ? setting.usual() : List.of(chosen))
            .stream()
                .flatMap(
                    name ->
                        input.stream()
                            .filter(each -> each.getName().strip().equalsIgnoreCase(name)))
                .findFirst();
    if (meant.isPresent()) {
      return meant.flatMap(column -> forColumn(column, setting.filter()));
    } else if (!times || schema.fields().stream().anyMatch(field -> field.type().isTime())) {
      return Optional.empty();
    }
    return input.stream()
        .filter(ConverterAdvice::isLegacyDate)
        .findFirst()
        .flatMap(column -> forColumn(column, setting.filter()))
        .or(
            () ->
                Optional.of(
                    "If the dates are in a text column, convert it with the 'String to Date&Time'"
                        + " node."));
  }

  private static Optional<String> forColumn(DataColumnSpec column, ColumnFilter needed) {
    boolean text = column.getType().equals(StringCell.TYPE);
    String advice = "Convert column '" + column.getName() + "' with the ";
    if (needed == ColumnFilter.TIMES && isLegacyDate(column)) {
      return Optional.of(advice + "'Legacy Date&Time to Date&Time' node.");
    } else if (needed == ColumnFilter.TIMES && text) {
      return Optional.of(advice + "'String to Date&Time' node.");
    }
    return needed == ColumnFilter.NUMBERS && text
        ? Optional.of(advice + "'String to Number' node.")
        : Optional.empty();
  }

  /** By its name, since KNIME may remove the class. */
  private static boolean isLegacyDate(DataColumnSpec column) {
    Class<?> cells = column.getType().getCellClass();
    return cells != null && cells.getSimpleName().equals("DateAndTimeCell");
  }
}
