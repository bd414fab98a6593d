package org.solarstats.engine.station;

import java.util.Arrays;
import java.util.function.Consumer;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.Findings.Item;
import org.solarstats.engine.sun.Millis;

/** Takes sorted rows, and passes on one for each station and time. */
final class Repeats implements Consumer<double[]> {
  /** What to do with rows of one time whose values differ. */
  enum Rule {
    REFUSE,
    FIRST,
    LAST
  }

  private final Intake intake;
  private final Rule rule;
  private final Spool unique;
  private final double[] held;
  private final Tally equal;
  private final Tally different;
  private boolean holding;

  Repeats(Intake intake, Rule rule) {
    this.intake = intake;
    this.rule = rule;
    this.unique = intake.spool.fresh();
    this.held = new double[unique.width()];
    this.equal =
        intake.findings.tally(
            Item.WARNING,
            "Rows that repeat another's stamp and values are set aside, whatever "
                + ReaderSettings.REPEATED
                + " is");
    this.different =
        intake.findings.tally(
            Item.WARNING,
            "Rows that repeat a stamp with other values are set aside, as "
                + ReaderSettings.REPEATED
                + " says");
  }

  @Override
  public void accept(double[] row) {
    Series series = seriesOf(row);
    if (holding
        && row[Spool.ORDER] == held[Spool.ORDER]
        && series.station.equals(seriesOf(held).station)) {
      if (Arrays.equals(row, Spool.INTERVAL, row.length, held, Spool.INTERVAL, row.length)) {
        equal.add(series.source, (long) row[Spool.LINE]);
        return;
      } else if (rule == Rule.REFUSE) {
        throw refusal(row);
      }
      double[] dropped = rule == Rule.FIRST ? row : held;
      different.add(seriesOf(dropped).source, (long) dropped[Spool.LINE]);
      if (rule == Rule.FIRST) {
        return;
      }
    } else if (holding) {
      unique.add(held);
    }
    System.arraycopy(row, 0, held, 0, row.length);
    holding = true;
  }

  /** The rows that remain, after the last has been taken. */
  Spool finish() {
    if (holding) {
      unique.add(held);
    }
    unique.flush();
    return unique;
  }

  private InputException refusal(double[] row) {
    Series series = seriesOf(row);
    long shown =
        (long)
            (row[Spool.ORDER] == row[Spool.STAMP]
                ? row[Spool.STAMP] + Millis.SECOND * row[Spool.OFFSET]
                : Long.MIN_VALUE);
    return new InputException(
        ("The stamp%s is repeated with other values, in %s and in %s. If the clock went back from"
                + " summer time, set %s to a region such as Europe/Amsterdam. If the rows differ in"
                + " station or time of day, set %s or %s. Otherwise choose with %s which row to keep.")
            .formatted(
                shown == Long.MIN_VALUE
                    ? ""
                    : " " + Clock.dateTime(shown).toString().replace('T', ' '),
                seriesOf(held).source.place((long) held[Spool.LINE]),
                series.source.place((long) row[Spool.LINE]),
                Timing.ZONE,
                ReaderSettings.STATION_COLUMN,
                ReaderSettings.TIME_COLUMN,
                ReaderSettings.REPEATED));
  }

  private Series seriesOf(double[] row) {
    return intake.series.get((int) row[Spool.SERIES]);
  }
}
