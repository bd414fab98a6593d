package org.solarstats.engine.station;

import java.util.List;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.Findings.Item;
import org.solarstats.engine.sun.Millis;

/** A pass over the ordered spool for what only all rows together show. */
final class Review {
  // Air temperatures beyond the records, in °C.
  private static final double COLDEST = -95;
  private static final double HOTTEST = 60;

  /** Sunshine may exceed its interval by the rounding to a tenth of an hour. */
  private static final double ROUNDING = 0.051;

  private final Intake intake;
  private final Spool spool;
  private double earliest = Double.POSITIVE_INFINITY;
  private double latest = Double.NEGATIVE_INFINITY;

  private Review(Intake intake) {
    this.intake = intake;
    this.spool = intake.spool;
  }

  /** Draws each series' conclusions. */
  static void conclude(Intake intake, Monitor monitor) {
    Review review = new Review(intake);
    for (int block = 0; block < intake.spool.blocks(); block++) {
      monitor.checkCancelled();
      review.takeStamps(block);
      review.takeValues(block);
    }
    for (Series series : intake.series) {
      Conclusions.draw(series, intake.findings);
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
                  Clock.dateTime((long) review.earliest).toLocalDate(),
                  Clock.dateTime((long) review.latest).toLocalDate()));
    }
  }

  private void takeStamps(int block) {
    double[] stamps = spool.read(block, Spool.STAMP);
    double[] offsets = spool.read(block, Spool.OFFSET);
    spool.forEachRun(
        block,
        Spool.SERIES,
        (number, from, to) -> {
          Series series = intake.series.get(number);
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
    List<Quantity> quantities = intake.quantities;
    for (int i = 0; i < quantities.size(); i++) {
      Quantity quantity = quantities.get(i);
      double[] values = spool.read(block, Spool.VALUES + i);
      spool.forEachRun(
          block,
          Spool.SERIES,
          (number, from, to) -> {
            Series series = intake.series.get(number);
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

  private static boolean isImpossible(Quantity quantity, double value) {
    return quantity == Quantity.SUNSHINE
        ? value < 0
        : quantity.isTemperature() && (value < COLDEST || value > HOTTEST);
  }

  private void checkSunshine(Series series) {
    double hours = series.interval.orElse(Interval.NONE).millis() / (double) Millis.HOUR;
    if (hours > 0 && series.peaks.getOrDefault(Quantity.SUNSHINE, 0.0) > hours + ROUNDING) {
      intake.findings.add(
          Item.WARNING,
          "Some rows have more hours of sunshine than they last. Check %s and %s."
              .formatted(ReaderSettings.SUNSHINE_UNIT, ReaderSettings.MISSING));
    }
  }
}
