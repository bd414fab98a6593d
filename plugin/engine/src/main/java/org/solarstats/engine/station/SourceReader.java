package org.solarstats.engine.station;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.format.PlainTable;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.DecimalMarkDetector;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.DateOrderDetector;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;

/** Reads one source after another: settles how each writes its dates and numbers, and says so. */
final class SourceReader {
  private final Settings settings;
  private final ParsedRows intake;
  private final ReaderMessages findings;
  private final Monitor monitor;
  private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

  SourceReader(Settings settings, ParsedRows intake, Monitor monitor) {
    this.settings = settings;
    this.intake = intake;
    this.findings = intake.findings;
    this.monitor = monitor;
  }

  /**
   * Reads a source, unless the order of its dates is in doubt: then the question is given back.
   *
   * @param byOthers whether an order that all other sources agree on settles the doubt
   */
  Optional<InputException> read(FileLayout layout, boolean byOthers, DoubleConsumer progress) {
    layout.dateOrder = settings.get(ReaderSettings.DATE_ORDER).or(() -> layout.dateOrder);
    if (layout.dateOrder.isEmpty() && layout.time.has(TimeColumns.Part.STAMP)) {
      DateOrderDetector survey = new DateOrderDetector(layout, monitor);
      if (survey.doubt().isPresent() && !(byOthers && orders.size() == 1)) {
        return survey.doubt();
      } else if (survey.isNeeded()) {
        survey.order().ifPresent(orders::add);
        layout.dateOrder = survey.order().or(() -> orders.stream().findFirst());
      }
    }
    overrule(layout);
    DecimalMark mark =
        settings
            .get(ReaderSettings.DECIMAL_MARK)
            .or(() -> layout.mark)
            .orElseGet(() -> mark(layout));
    describe(layout, mark);
    int known = intake.series.size();
    new RowReader(layout, mark, settings, intake).read(monitor, progress);
    if (settings.get(TimeSettings.ZONE).isPresent()
        && intake.series.stream()
            .skip(known)
            .anyMatch(series -> series.rowsWithOffset == series.rows)) {
      findings.add(
          Item.REMARK,
          "The stamps carry their own offsets, so %s is not used. A wrong clock is mended with %s."
              .formatted(TimeSettings.ZONE, ReaderSettings.TIME_SHIFT));
    }
    return Optional.empty();
  }

  private DecimalMark mark(FileLayout layout) {
    IntStream measured =
        layout.channels.values().stream().flatMap(c -> c.columns().stream()).mapToInt(c -> c);
    IntStream kept = intake.kept.stream().mapToInt(field -> layout.grid.indexOf(field.name()));
    return DecimalMarkDetector.of(
        layout.grid,
        IntStream.concat(measured, kept).filter(column -> column >= 0).toArray(),
        "Set " + ReaderSettings.DECIMAL_MARK + ".",
        monitor);
  }

  private void overrule(FileLayout layout) {
    layout.zone = overruled("zone", layout.zone, settings.get(TimeSettings.ZONE));
    layout.label = overruled("time label", layout.label, settings.get(TimeSettings.LABEL));
    layout.interval = overruled("interval", layout.interval, settings.get(TimeSettings.INTERVAL));
    if (settings.get(TimeSettings.INTERVAL).isPresent()) {
      layout.intervalColumn = -1;
    }
    Optional<RadiationUnit> unit = settings.get(TimeSettings.UNIT);
    layout.channels.replaceAll(
        (quantity, channel) -> {
          if (!quantity.isRadiation() || unit.isEmpty()) {
            return channel;
          }
          var unused =
              overruled(
                  "unit", channel.unit().map(RadiationUnit::label), unit.map(RadiationUnit::label));
          return channel.in(unit.get());
        });
    double minutes = settings.get(ReaderSettings.TIME_SHIFT);
    layout.shift += Math.round(minutes * 60) * Millis.SECOND;
    if (minutes != 0) {
      findings.add(Item.ZONE, "stamps shifted by " + NumberColumn.format(minutes) + " minutes");
    }
    if (settings.get(ReaderSettings.SCALE) != 1) {
      findings.add(
          Item.UNIT,
          "radiation multiplied by " + NumberColumn.format(settings.get(ReaderSettings.SCALE)));
    }
  }

  private <T> Optional<T> overruled(String what, Optional<T> stated, Optional<T> given) {
    if (stated.isPresent() && given.isPresent() && !stated.equals(given)) {
      findings.add(
          Item.WARNING,
          "The %s is set to %s, which is used, but by the file it is %s."
              .formatted(what, spelled(given.get()), spelled(stated.get())));
    }
    return given.or(() -> stated);
  }

  private static String spelled(Object value) {
    return value instanceof TimeLabel
        ? value.toString().toLowerCase(Locale.ROOT)
        : value.toString();
  }

  private void describe(FileLayout layout, DecimalMark mark) {
    Grid grid = layout.grid;
    String dialect = layout.source().isSheet() ? " in a workbook" : " with " + grid.dialect();
    findings.add(
        Item.FORMAT,
        layout.format
            + (layout.unitsInHeadings ? dialect : "")
            + (mark == DecimalMark.COMMA ? ", decimal commas" : ""));
    findings.add(Item.ROWS, layout.source().isSheet() ? "sheets" : "files", 1);
    findings.add(
        Item.COLUMN,
        "time from "
            + names(grid, layout.time.columns())
            + layout.dateOrder.map(order -> " (" + order + ")").orElse(""));
    layout.channels.forEach(
        (quantity, channel) -> {
          findings.add(Item.COLUMN, quantity.column() + " from " + names(grid, channel.columns()));
          if (!quantity.isRadiation()) {
            findings.add(Item.UNIT, quantity.column() + " in " + channel.scale().label());
          }
        });
    List<Integer> unused =
        IntStream.range(0, grid.names().size())
            .filter(c -> !layout.uses(c))
            .filter(c -> intake.kept.stream().noneMatch(field -> grid.indexOf(field.name()) == c))
            .boxed()
            .toList();
    if (!unused.isEmpty()) {
      findings.add(
          Item.SET_ASIDE,
          layout.unitsInHeadings
              ? "the columns " + names(grid, unused)
              : unused.size() + " other columns");
    }
    long titles = grid.preamble().stream().filter(line -> !line.isBlank()).count();
    if (titles > 0 && layout.unitsInHeadings) {
      findings.add(Item.SET_ASIDE, "lines above the table", titles);
    }
    layout.remarks.forEach(remark -> findings.add(Item.REMARK, remark)); layout.warnings.forEach(warning -> findings.add(Item.WARNING, warning));
  }

  private static String names(Grid grid, List<Integer> columns) {
    return PlainTable.listed(columns.stream().map(grid.names()::get).toList());
  }
}
