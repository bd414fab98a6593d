package org.solarstats.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.solarstats.engine.figure.Panel;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** One row of a result table. */
record Row(Table table, int index) {
  static List<Row> allOf(Table table) {
    return IntStream.range(0, table.size()).mapToObj(index -> new Row(table, index)).toList();
  }

  static Comparator<Row> by(String column) {
    return Comparator.comparingDouble(row -> row.number(column));
  }

  double number(String column) {
    return table.numbers(column)[index];
  }

  String text(String column) {
    return table.column(column).text(index);
  }

  boolean isOk() {
    return text("status").equals("ok");
  }

  /** Empty where the table has one station and does not name it. */
  String station() {
    return table.schema().has(Names.STATION) ? text(Names.STATION) : "";
  }

  /** A grouping cell as a figure names it: "March". */
  String title(String column) {
    return Panel.titleOf(List.of(column), GroupKey.of(table, List.of(column), index));
  }
}
