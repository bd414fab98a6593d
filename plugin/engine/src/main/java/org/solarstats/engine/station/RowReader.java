package org.solarstats.engine.station;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.Findings.Item;
import org.solarstats.engine.station.text.Body;
import org.solarstats.engine.station.text.Cells;
import org.solarstats.engine.station.text.DateOrder;
import org.solarstats.engine.station.text.DecimalMark;
import org.solarstats.engine.station.text.MonthNames;
import org.solarstats.engine.station.text.Source;
import org.solarstats.engine.station.text.Stamp;
import org.solarstats.engine.station.text.StampParser;
import org.solarstats.engine.station.text.Texts;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;

/** The one pass over a source's rows, which parses them into the spool. */
final class RowReader {

  private static final int ROWS_BETWEEN_REPORTS = 1 << 16;

  private record Value(int slot, ValueReader reader) {}

  private record Text(int slot, int column, Texts texts) {}

  private final Layout layout;
  private final Source source;
  private final Intake intake;
  private final SiteReader sites;
  private final StampParser parser;
  private final Stamp stamp = new Stamp();
  private final Value[] values;
  private final Text[] texts;
  private final double[] row;
  private final Tally textLines;
  private final Tally unstamped;
  private final Tally shortRows;
  private long latestInYear = Long.MIN_VALUE;
  private long latest = Long.MIN_VALUE;
  private boolean footer;

  RowReader(Layout layout, DecimalMark mark, Settings settings, Intake intake) {
    this.layout = layout;
    this.source = layout.source();
    this.intake = intake;
    this.sites = new SiteReader(layout, settings, intake);
    this.parser = new StampParser(layout.dateOrder.orElse(DateOrder.DMY));
    this.row = new double[intake.spool.width()];
    Arrays.fill(row, Double.NaN);
    Findings findings = intake.findings;
    List<String> words = settings.get(ReaderSettings.MISSING);
    List<Value> numbers = new ArrayList<>();
    List<Text> others = new ArrayList<>();
    int slot = Spool.VALUES;
    for (Quantity quantity : intake.quantities) {
      Channel channel = layout.channels.get(quantity);
      if (channel != null) {
        numbers.add(
            new Value(
                slot, new ValueReader(quantity.column(), channel, layout, mark, words, findings)));
      } else {
        findings.add(
            Item.WARNING,
            "Files without a column for " + quantity.column() + ", where it is missing",
            1);
      }
      slot++;
    }
    for (Field field : intake.kept) {
      int column = layout.grid.indexOf(field.name());
      if (column >= 0 && field.type() == ColumnType.TEXT) {
        others.add(new Text(slot, column, new Texts()));
      } else if (column >= 0) {
        Channel channel = Channel.of(Quantity.GHI, column).missing(MissingCodes.NEGATIVE);
        numbers.add(
            new Value(slot, new ValueReader(field.name(), channel, layout, mark, words, findings)));
      }
      slot++;
    }
    this.values = numbers.toArray(Value[]::new);
    this.texts = others.toArray(Text[]::new);
    this.textLines =
        findings.tally(Item.SET_ASIDE, "lines of text, such as footers and repeated headers");
    this.unstamped =
        findings.tally(
            Item.WARNING, "Rows with values but no stamp, such as totals, are set aside");
    this.shortRows =
        findings.tally(Item.WARNING, "Rows that end early have the rest taken as missing");
  }

  void read(Monitor monitor, DoubleConsumer progress) {
    boolean terminated = true;
    try (Body body = new Body(layout.grid, monitor)) {
      Cells cells = body.cells();
      for (long count = 1; body.next(); count++) {
        readRow(body, cells);
        terminated = cells.isTerminated();
        if (count % ROWS_BETWEEN_REPORTS == 0) {
          progress.accept(body.share());
        }
      }
    }
    for (SiteReader.Stream stream : sites.streams()) {
      if (stream.clock() != null) {
        stream.clock().doubt().ifPresent(doubt -> intake.findings.add(Item.WARNING, doubt));
      }
    }
    if (layout.ending.isPresent()
        && !layout.ending.get().test().isMet(latestInYear, latest, footer)) {
      String problem = source.name() + " ends before " + layout.ending.get().words();
      if (!terminated || latest == Long.MIN_VALUE) {
        throw new InputException(problem + ", so it is truncated. Copy or download it again.");
      }
      intake.findings.add(
          Item.WARNING, problem + ". Unless it is meant as an excerpt, it is truncated.");
    }
  }

  private void readRow(Body body, Cells cells) {
    if (cells.isTotals()) {
      footer = true;
      unstamped.add(source, cells.line());
      return;
    } else if (!layout.time.read(cells, parser, stamp)) {
      setAside(cells);
      return;
    } else if (body.fit()) {
      shortRows.add(source, cells.line());
    }
    footer = false;
    SiteReader.Stream stream = sites.read(cells, row);
    place(stream, cells.line());
    if (layout.intervalColumn >= 0) {
      row[Spool.INTERVAL] = interval(cells);
    }
    for (Value value : values) {
      row[value.slot()] = value.reader().read(cells);
    }
    for (Text text : texts) {
      String cell = text.texts().of(cells, text.column());
      row[text.slot()] = Texts.isMissing(cell) ? Double.NaN : intake.numberOf(cell);
    }
    intake.spool.add(row);
  }

  private void place(SiteReader.Stream stream, long line) {
    Series series = stream.series();
    long shown = stamp.shown();
    long instant = shown;
    if (stamp.offset() != Stamp.NO_OFFSET) {
      instant -= Millis.SECOND * stamp.offset();
      series.rowsWithOffset++;
    } else if (stream.clock() != null) {
      try {
        instant =
            stamp.hasTime()
                ? stream
                    .clock()
                    .instant(shown, Clock.ANYWHERE, series.label.orElse(null) == TimeLabel.END)
                : stream.clock().startOfDay(shown, Clock.ANYWHERE);
      } catch (InputException e) {
        throw source.fault(line, String.valueOf(e.getMessage()));
      }
    }
    series.rows++;
    series.hasTimes |= stamp.hasTime() || layout.datesAreMidnights;
    series.hasHour24 |= stamp.isHour24();
    series.hasMonthsOnly = stamp.isMonth();
    series.hasTimesBesideMidnight = series.hasTimesBesideMidnight || shown % Millis.DAY != 0;
    latest = Math.max(latest, shown);
    long order = instant;
    if (layout.ending.isPresent()) {
      long inYear = withinLeapYear(shown);
      latestInYear = Math.max(latestInYear, inYear);
      order = layout.typicalYear ? inYear : instant;
    }
    intake.ordered &= order > series.station.lastOrder;
    series.station.lastOrder = (double) order;
    row[Spool.STAMP] = (double) (instant + layout.shift);
    row[Spool.OFFSET] = (shown - instant) / 1000.0;
    row[Spool.ORDER] = (double) order;
    row[Spool.SERIES] = series.number;
    row[Spool.LINE] = (double) line;
  }

  /** The same moment in the year 2000; 24:00 stays with the day that it ends. */
  private long withinLeapYear(long shown) {
    LocalDateTime day = Clock.dateTime(stamp.isHour24() ? shown - 1 : shown);
    return shown
        + (day.withYear(2000).toLocalDate().toEpochDay() - day.toLocalDate().toEpochDay())
            * Millis.DAY;
  }

  private double interval(Cells cells) {
    double seconds = TimeColumns.number(cells, layout.intervalColumn);
    if (!(seconds >= 0 && seconds <= 366 * 86_400)) {
      throw source.fault(
          cells.line(),
          "the interval is %s, but it must be seconds from 0 to a year. Correct it, or set %s."
              .formatted(cells.shown(layout.intervalColumn), Timing.INTERVAL));
    }
    return seconds;
  }

  /** A line without a stamp is text. One whose stamp is spoilt is never passed over. */
  private void setAside(Cells cells) {
    String text =
        layout.time.columns().stream()
            .map(cells::text)
            .map(Cells::start)
            .collect(Collectors.joining(" "))
            .strip();
    boolean hasValues =
        layout.channels.values().stream()
            .anyMatch(
                channel -> !Double.isNaN(TimeColumns.number(cells, channel.columns().get(0))));
    // "Total 2021" and "12 rows" are words; "June 31 2021" and "2021-06-21 8:00 EST" are not.
    boolean wordy =
        cells.text(0).startsWith("#")
            || (text.matches("(?s)(\\d+ )?\\W*\\p{L}{3}\\D*(\\d{4}\\D*){0,2}")
                && Arrays.stream(text.split("\\P{L}+", -1))
                    .allMatch(word -> MonthNames.number(word) == 0));
    boolean stampLike =
        !wordy
            && text.chars().anyMatch(Character::isDigit)
            && (hasValues || text.matches("[\\d\\p{Punct} TZ]+"));
    boolean cut = !cells.isTerminated() && cells.count() < layout.grid.names().size();
    if (cut && (stampLike || (text.isEmpty() && cells.count() > 1))) {
      throw source.fault(
          cells.line(),
          "the file ends within a row, so it seems truncated. Copy it again, or delete that line.");
    } else if (stampLike) {
      String order =
          parser.neededOrder() ? " in the order " + layout.dateOrder.orElse(DateOrder.DMY) : "";
      throw source.fault(
          cells.line(),
          "%s is not a date and time%s. Correct it, or check %s%s."
              .formatted(
                  Cells.shown(text),
                  order,
                  ReaderSettings.TIME_COLUMN,
                  order.isEmpty() ? "" : " and " + ReaderSettings.DATE_ORDER));
    }
    footer = true;
    (hasValues ? unstamped : textLines).add(source, cells.line());
  }
}
