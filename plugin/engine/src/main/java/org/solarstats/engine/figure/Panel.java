package org.solarstats.engine.figure;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.NumberColumn;

/**
 * One group's part of a figure.
 *
 * @param note a short line under the title, such as "n = 372, α = 3.24, β = 3.67"; may be empty
 * @param layers from back to front; layers of one label have one colour and one legend entry
 */
public record Panel(String title, String note, List<Layer> layers) {
  /** A group as a paper names it: "Dakar, March" or "Air mass 1.5"; empty without grouping. */
  public static String titleOf(List<String> by, GroupKey group) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < by.size(); i++) {
      Object cell = group.cells().get(i);
      String value =
          cell instanceof Double number ? NumberColumn.format(number) : String.valueOf(cell);
      parts.add(part(by.get(i), value, i == 0));
    }
    return String.join(", ", parts);
  }

  private static String part(String column, String value, boolean first) {
    if (column.equals(Names.MONTH) && value.matches("[1-9]|1[0-2]")) {
      return Month.of(Integer.parseInt(value)).getDisplayName(TextStyle.FULL, Locale.US);
    }
    return switch (column) {
      case Names.STATION ->
          value.matches("\\d+") ? (first ? "Station " : "station ") + value : value;
      case Names.AIR_MASS_CLASS -> (first ? "Air mass " : "air mass ") + value;
      default -> column + " " + value;
    };
  }
}
