package org.solarstats.engine.station.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.Timeline;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.table.TimeColumn;

/** The station table. Its columns are made from the spool as they are asked for. */
public final class StationRows implements Rows {
  private static final List<Field> LEADING =
      List.of(
          Field.text(Names.STATION),
          Field.number(Names.LATITUDE),
          Field.number(Names.LONGITUDE),
          Field.number(Names.ALTITUDE),
          new Field(Names.TIME, ColumnType.ZONED_TIME),
          Field.number(Names.INTERVAL));

  private final ParsedRows intake;
  private final RowBlocks spool;
  private final Schema schema;
  private final double scale;
  private final Monitor monitor;

  public StationRows(ParsedRows intake, double scale, Monitor monitor) {
    this.intake = intake;
    this.spool = intake.spool;
    this.schema = schema(intake.quantities, intake.kept);
    this.scale = scale;
    this.monitor = monitor;
  }

  public static Schema schema(List<MeasuredQuantity> quantities, List<Field> kept) {
    return Schema.of(LEADING)
        .plus(quantities.stream().map(quantity -> Field.number(quantity.column())).toList())
        .plus(kept);
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public void scan(List<String> columns, Consumer<Table> batches) {
    Schema wanted = schema.select(columns.stream().distinct().toList());
    Map<StationSeries, Timeline> timelines = new HashMap<>();
    ValueConversion conversion = new ValueConversion(scale);
    for (int block = 0; block < spool.blocks(); block++) {
      monitor.checkCancelled();
      batches.accept(new Batch(block, timelines, conversion).table(wanted));
    }
  }

  /** One block's rows, in runs of one series. */
  private final class Batch {
    private record Run(StationSeries series, int from, int to) {}

    private final int block;
    private final int size;
    private final Map<StationSeries, Timeline> timelines;
    private final ValueConversion conversion;
    private final List<Run> runs = new ArrayList<>();
    private final Map<Integer, double[]> coordinates = new HashMap<>();
    private @Nullable TimeColumn times;
    private double[] seconds = {};

    Batch(int block, Map<StationSeries, Timeline> timelines, ValueConversion conversion) {
      this.conversion = conversion;
      this.block = block;
      this.size = spool.size(block);
      this.timelines = timelines;
      spool.forEachRun(
          block,
          RowBlocks.SERIES,
          (number, from, to) -> runs.add(new Run(intake.series.get(number), from, to)));
    }

    Table table(Schema wanted) {
      return new Table(wanted, wanted.names().stream().map(this::column).toList(), size);
    }

    private Column column(String name) {
      return switch (name) {
        case Names.STATION -> stations();
        case Names.LATITUDE -> NumberColumn.of(spool.read(block, RowBlocks.SITE));
        case Names.LONGITUDE -> NumberColumn.of(spool.read(block, RowBlocks.SITE + 1));
        case Names.ALTITUDE -> NumberColumn.of(spool.read(block, RowBlocks.SITE + 2));
        case Names.TIME -> times();
        case Names.INTERVAL -> NumberColumn.of(seconds());
        default -> values(schema.indexOf(name) - LEADING.size(), schema.field(name).type());
      };
    }

    private Column stations() {
      String[] names = new String[size];
      runs.forEach(run -> Arrays.fill(names, run.from(), run.to(), run.series().station.name));
      return new TextColumn(names);
    }

    private Column values(int index, ColumnType type) {
      double[] values = spool.read(block, RowBlocks.VALUES + index);
      if (type == ColumnType.TEXT) {
        @Nullable String[] texts = new String[size];
        for (int row = 0; row < size; row++) {
          texts[row] = Double.isNaN(values[row]) ? null : intake.text((int) values[row]);
        }
        return new TextColumn(texts);
      } else if (index < intake.quantities.size()) {
        runs.forEach(run -> convert(intake.quantities.get(index), run, values));
      }
      return NumberColumn.of(values);
    }

    private void convert(MeasuredQuantity quantity, Run run, double[] values) {
      if (conversion.changes(quantity, run.series())) {
        ValueConversion.Intervals rows =
            new ValueConversion.Intervals(
                times().millis(), seconds(), coordinate(0), coordinate(1));
        conversion.apply(quantity, run.series(), rows, values, run.from(), run.to());
      }
    }

    private double[] coordinate(int index) {
      return coordinates.computeIfAbsent(index, any -> spool.read(block, RowBlocks.SITE + index));
    }

    private double[] seconds() {
      var unused = times();
      return seconds;
    }

    private TimeColumn times() {
      if (times == null) {
        times = new TimeColumn(ColumnType.ZONED_TIME, new long[size], new int[size]);
        seconds = spool.read(block, RowBlocks.INTERVAL);
        double[] stamps = spool.read(block, RowBlocks.STAMP);
        double[] offsets = spool.read(block, RowBlocks.OFFSET);
        Sites sites = new Sites(block);
        for (Run run : runs) {
          place(run, stamps, offsets, sites, times);
        }
      }
      return times;
    }

    private void place(Run run, double[] stamps, double[] offsets, Sites sites, TimeColumn placed) {
      StationSeries series = run.series();
      ClockZone zone = series.zone.orElse(ClockZone.UTC);
      Timeline timeline =
          timelines.computeIfAbsent(series, any -> new Timeline(zone, series.label.orElseThrow()));
      TimeStep interval = series.interval.orElse(TimeStep.NONE);
      for (int row = run.from(); row < run.to(); row++) {
        if (series.hasIntervalColumn && interval.millis() != seconds[row] * Millis.SECOND) {
          interval = new TimeStep(Math.round(seconds[row] * Millis.SECOND));
        }
        long stamp = (long) stamps[row];
        if (series.rowsWithOffset > 0) {
          timeline.placeZoned(stamp, (int) offsets[row], interval);
        } else if (zone instanceof ClockZone.Solar) {
          timeline.placeShown(stamp, interval, sites.at(row, series));
        } else if (interval.isWholeDays()) {
          timeline.placeShown(
              stamp + Millis.SECOND * (long) offsets[row], interval, StationClock.ANYWHERE);
        } else {
          timeline.placeInstant(stamp, interval, StationClock.ANYWHERE);
        }
        placed.millis()[row] = timeline.start();
        placed.offsets()[row] = timeline.offset();
        seconds[row] = timeline.length() / 1000.0;
      }
    }
  }

  /** The sites of a block's rows, which only a solar clock needs. */
  private final class Sites {
    private final int block;
    private double[] longitudes = {};
    private Site site = StationClock.ANYWHERE;

    Sites(int block) {
      this.block = block;
    }

    Site at(int row, StationSeries series) {
      if (longitudes.length == 0) {
        longitudes = spool.read(block, RowBlocks.SITE + 1);
      }
      if (Double.isNaN(longitudes[row])) {
        throw series.source.fault(
            (long) spool.read(block, RowBlocks.LINE)[row],
            "there is no longitude, so the local time is unknown. Fill it in, or set "
                + TimeSettings.ZONE
                + ".");
      } else if (longitudes[row] != site.longitude()) {
        site = new Site(0, longitudes[row], 0);
      }
      return site;
    }
  }
}
