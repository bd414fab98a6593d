package org.solarstats.engine.station.store;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.solarstats.engine.station.layout.DuplicateRule;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.sun.Millis;

/** Takes sorted rows, and passes on one for each station and time. */
public final class DuplicateTimestamps implements Consumer<double[]> {
  private final ParsedRows intake;
  private final DuplicateRule rule;
  private final RowBlocks unique;
  private final double[] held;
  private final LineCount equal;
  private final LineCount different;
  private boolean holding;
  private boolean asked;

  public DuplicateTimestamps(ParsedRows intake, DuplicateRule rule) {
    this.intake = intake;
    this.rule = rule;
    this.unique = intake.spool.fresh();
    this.held = new double[unique.width()];
    this.equal =
        intake.findings.tally(
            Item.WARNING,
            "Rows that repeat the timestamp and the values of another row were skipped");
    this.different =
        intake.findings.tally(
            Item.WARNING,
            "Rows that repeat a timestamp with different values were skipped, as set in "
                + ReaderSettings.REPEATED);
  }

  @Override
  public void accept(double[] row) {
    StationSeries series = seriesOf(row);
    if (holding
        && row[RowBlocks.ORDER] == held[RowBlocks.ORDER]
        && series.station.equals(seriesOf(held).station)) {
      if (complement(row)) {
        return;
      } else if (Arrays.equals(
          row, RowBlocks.INTERVAL, row.length, held, RowBlocks.INTERVAL, row.length)) {
        equal.add(series.source, (long) row[RowBlocks.LINE]);
        return;
      } else if (rule == DuplicateRule.REFUSE) {
        if (!asked) {
          intake.findings.ask(series.source, question(row));
        }
        asked = true;
        return;
      }
      double[] dropped = rule == DuplicateRule.FIRST ? row : held;
      different.add(seriesOf(dropped).source, (long) dropped[RowBlocks.LINE]);
      if (rule == DuplicateRule.FIRST) {
        return;
      }
    } else if (holding) {
      unique.add(held);
    }
    System.arraycopy(row, 0, held, 0, row.length);
    holding = true;
  }

  /** The rows that remain, after the last has been taken. */
  public RowBlocks finish() {
    if (holding) {
      unique.add(held);
    }
    unique.flush();
    return unique;
  }

  /** Joins a row from a file or sheet of other quantities to the one that is held. */
  private boolean complement(double[] row) {
    StationSeries series = seriesOf(held);
    if (series.equals(seriesOf(row))
        || !series.isComplementedBy(seriesOf(row))
        || IntStream.range(RowBlocks.VALUES, row.length)
            .anyMatch(slot -> !Double.isNaN(row[slot] + held[slot]) && row[slot] != held[slot])) {
      return false;
    }
    series.adopt(seriesOf(row));
    for (int slot = RowBlocks.VALUES; slot < row.length; slot++) {
      held[slot] = Double.isNaN(held[slot]) ? row[slot] : held[slot];
    }
    return true;
  }

  private String question(double[] row) {
    StationSeries series = seriesOf(row);
    long shown =
        (long)
            (row[RowBlocks.ORDER] == row[RowBlocks.STAMP]
                ? row[RowBlocks.STAMP] + Millis.SECOND * row[RowBlocks.OFFSET]
                : Long.MIN_VALUE);
    return "The timestamp%s is repeated with different values, in %s and in %s. If the clock went back at the end of daylight saving time, set %s to a region such as Europe/Amsterdam. If the rows differ in station or time of day, set %s or %s. Otherwise choose in %s which row to keep."
        .formatted(
            shown == Long.MIN_VALUE
                ? ""
                : " " + StationClock.dateTime(shown).toString().replace('T', ' '),
            seriesOf(held).source.place((long) held[RowBlocks.LINE]),
            series.source.place((long) row[RowBlocks.LINE]),
            TimeSettings.ZONE,
            ReaderSettings.STATION_COLUMN,
            ReaderSettings.TIME_COLUMN,
            ReaderSettings.REPEATED);
  }

  private StationSeries seriesOf(double[] row) {
    return intake.series.get((int) row[RowBlocks.SERIES]);
  }
}
