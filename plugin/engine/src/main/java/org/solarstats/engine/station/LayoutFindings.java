package org.solarstats.engine.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.layout.TableShape;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.text.NumberText;

/** Tells the user how a source is read: its format, its columns, and what is skipped. */
final class LayoutFindings {
  private LayoutFindings() {}

  static void report(FileLayout layout, DecimalMark mark, ParsedRows intake) {
    Grid grid = layout.grid;
    ReaderMessages findings = intake.findings;
    boolean sheet = layout.source().isSheet();
    boolean delimited = layout.unitsInHeadings && !sheet && layout.shape == TableShape.ROWS;
    findings.add(
        Item.FORMAT,
        layout.format
            + (delimited ? " with " + grid.dialect() : "")
            + (mark == DecimalMark.COMMA ? ", decimal commas" : ""));
    findings.add(Item.ROWS, sheet ? "sheets" : "files", 1);
    findings.detect(
        ReaderSettings.SHAPE, ReaderSettings.SHAPE.labelOf(layout.shape.name().replace('_', '-')));
    findings.detect(ReaderSettings.DECIMAL_MARK, mark == DecimalMark.COMMA ? "comma" : "point");
    if (delimited) {
      findings.detect(ReaderSettings.DELIMITER, grid.dialect().toString());
      findings.detect(
          ReaderSettings.HEADER_LINE,
          grid.headerLine() == 0 ? "no header line" : "line " + grid.headerLine());
    }
    Optional<String> written = layout.time.pattern().map(TimePattern::toString);
    written.ifPresent(pattern -> findings.detect(ReaderSettings.TIME_FORMAT, pattern));
    layout.dateOrder.ifPresent(
        order -> findings.detect(ReaderSettings.DATE_ORDER, order.toString()));
    findings.add(
        Item.COLUMN,
        "time from "
            + grid.namesOf(layout.time.columns())
            + written
                .or(() -> layout.dateOrder.map(DateOrder::toString))
                .map(how -> " (" + how + ")")
                .orElse(""));
    findings.detect(ReaderSettings.TIME_COLUMN, bareNames(grid, layout.time.columns()));
    findings.detect(
        ReaderSettings.STATION_COLUMN,
        layout.stationColumn < 0 ? "none" : grid.names().get(layout.stationColumn));
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      QuantityColumn channel = layout.channels.get(quantity);
      if (layout.inDoubt.contains(quantity)) {
        findings.detect(ReaderSettings.columnOf(quantity), "several are possible");
      } else if (channel != null) {
        findings.add(Item.COLUMN, quantity.column() + " from " + grid.namesOf(channel.columns()));
        findings.detect(ReaderSettings.columnOf(quantity), bareNames(grid, channel.columns()));
      } else if (!intake.quantities.contains(quantity)) {
        findings.detect(ReaderSettings.columnOf(quantity), "none found");
      }
    }
    reportSkipped(layout, intake);
    layout.remarks.forEach(remark -> findings.add(Item.REMARK, remark));
    layout.warnings.forEach(warning -> findings.add(Item.WARNING, warning));
  }

  private static void reportSkipped(FileLayout layout, ParsedRows intake) {
    Grid grid = layout.grid;
    List<Integer> unused =
        IntStream.range(0, grid.names().size())
            .filter(c -> !layout.uses(c))
            .filter(c -> intake.kept.stream().noneMatch(field -> grid.indexOf(field.name()) == c))
            .boxed()
            .toList();
    if (!unused.isEmpty()) {
      intake.findings.add(
          Item.SET_ASIDE,
          layout.unitsInHeadings
              ? "the columns " + grid.namesOf(unused)
              : NumberText.counted(unused.size(), "other column"));
    }
    long titles = grid.preamble().stream().filter(line -> !line.isBlank()).count();
    if (titles > 0 && layout.unitsInHeadings) {
      intake.findings.add(Item.SET_ASIDE, "lines above the table", titles);
    }
  }

  private static String bareNames(Grid grid, List<Integer> columns) {
    return columns.stream().map(grid.names()::get).collect(Collectors.joining(", "));
  }
}
