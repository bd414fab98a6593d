package org.solarstats.engine.station.store;

import java.util.List;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;

/** A pass over the ordered spool for what only all rows together show. */
public final class RecordChecks {
  // Air temperatures beyond the records, in °C.
  private static final double COLDEST = -95;
  private static final double HOTTEST = 60;

  /** Sunshine may exceed its interval by the rounding to a tenth of an hour. */
  private static final double ROUNDING = 0.051;

  private final ParsedRows intake;
  private final RowBlocks spool;
  private double earliest = Double.POSITIVE_INFINITY;
  private double latest = Double.NEGATIVE_INFINITY;

  private RecordChecks(ParsedRows intake) {
    this.intake = intake;
    this.spool = intake.spool;
  }

  /** Draws each series' conclusions. */
  public static void conclude(ParsedRows intake, Monitor monitor) {
    RecordChecks review = new RecordChecks(intake);
    for (int block = 0; block < intake.spool.blocks(); block++) {
      monitor.checkCancelled();
      review.takeStamps(block);
      review.takeValues(block);
    }
    for (StationSeries series : intake.series) {
      SeriesMetadata.draw(series, intake.findings);
      review.checkSunshine(series);
    }
    intake.findings.add(Item.ROWS, "read", intake.spool.rows());
    if (intake.spool.rows() == 0) {
      intake.findings.add(Item.WARNING, "There are no rows of data.");
    } else {
      intake.findings.add(
          Item.PERIOD,
          "stamps from %s to %s"
              .formatted(
                  StationClock.dateTime((long) review.earliest).toLocalDate(),
                  StationClock.dateTime((long) review.latest).toLocalDate()));
    }
  }

  private void takeStamps(int block) {
    double[] stamps = spool.read(block, RowBlocks.STAMP);
    double[] offsets = spool.read(block, RowBlocks.OFFSET);
    spool.forEachRun(
        block,
        RowBlocks.SERIES,
        (number, from, to) -> {
          StationSeries series = intake.series.get(number);
          for (int row = from; row < to; row++) {
            series.spacing.add((long) stamps[row]);
            series.station.spacing.add((long) stamps[row]);
            double shown = stamps[row] + Millis.SECOND * offsets[row];
            earliest = shown < earliest ? shown : earliest;
            latest = shown > latest ? shown : latest;
          }
        });
  }

  private void takeValues(int block) {
    List<MeasuredQuantity> quantities = intake.quantities;
    for (int i = 0; i < quantities.size(); i++) {
      MeasuredQuantity quantity = quantities.get(i);
      double[] values = spool.read(block, RowBlocks.VALUES + i);
      spool.forEachRun(
          block,
          RowBlocks.SERIES,
          (number, from, to) -> {
            StationSeries series = intake.series.get(number);
            double peak = 0;
            long impossible = 0;
            for (int row = from; row < to; row++) {
              peak = values[row] > peak ? values[row] : peak;
              impossible += isImpossible(quantity, values[row]) ? 1 : 0;
            }
            series.peaks.merge(quantity, peak, Math::max);
            if (impossible > 0) {
              intake.findings.add(
                  Item.WARNING,
                  "Check %s and %s. Values of %s that cannot occur, and are kept"
                      .formatted(
                          quantity.isTemperature()
                              ? ReaderSettings.TEMPERATURE_UNIT
                              : ReaderSettings.SUNSHINE_UNIT,
                          ReaderSettings.MISSING,
                          quantity.column()),
                  impossible);
            }
          });
    }
  }

  private static boolean isImpossible(MeasuredQuantity quantity, double value) {
    return quantity == MeasuredQuantity.SUNSHINE
        ? value < 0
        : quantity.isTemperature() && (value < COLDEST || value > HOTTEST);
  }

  private void checkSunshine(StationSeries series) {
    double hours = series.interval.orElse(TimeStep.NONE).millis() / (double) Millis.HOUR;
    if (hours > 0 && series.peaks.getOrDefault(MeasuredQuantity.SUNSHINE, 0.0) > hours + ROUNDING) {
      intake.findings.add(
          Item.WARNING,
          "Some rows have more hours of sunshine than they last. Check %s and %s."
              .formatted(ReaderSettings.SUNSHINE_UNIT, ReaderSettings.MISSING));
    }
  }
}
