package org.solarstats.engine.station;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.MissingCodes;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;

/** Reads one column of numbers, and counts each kind of cell that gives none. */
final class ValueReader {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,3})[:h]([0-5]\\d)(?::([0-5]\\d))?");

  /** Yearbooks mark estimates so. */
  private static final Pattern ANNOTATED =
      Pattern.compile("(-?\\d{1,9}(?:([.,])\\d{1,9})?) ?[*#]{1,2}");

  private final Source source;
  private final List<String> names;
  private final int column;
  private final int[] moreColumns;
  private final int flag;
  private final int factor;
  private final UnitConversion scale;
  private final MissingCodes codes;
  private final List<String> words;
  private final DecimalMark mark;
  private final LineCount empty;
  private final LineCount coded;
  private final LineCount bad;
  private final LineCount doubtful;
  private final LineCount unknown;
  private final LineCount marked;
  private @Nullable MeasuredQuantity quantity;
  private boolean lenient;

  /**
   * A reader for one source.
   *
   * @param name the column's name in the station table
   * @param words the user's own numbers and words for no value
   */
  ValueReader(
      String name,
      QuantityColumn channel,
      FileLayout layout,
      DecimalMark mark,
      List<String> words,
      ReaderMessages findings) {
    this.source = layout.source();
    this.names = layout.grid.names();
    this.column = channel.columns().get(0);
    this.moreColumns = channel.columns().stream().skip(1).mapToInt(c -> c).toArray();
    this.flag = channel.flag();
    this.factor = channel.factor();
    this.scale = channel.scale();
    this.codes =
        channel
            .codes()
            .and(
                words.stream().mapToDouble(HeaderLines::number).filter(Double::isFinite).toArray());
    this.words = words;
    this.mark = mark;
    this.empty = findings.tally(Item.MISSING, name + ", empty or a word such as NA");
    this.coded = findings.tally(Item.MISSING, name + ", a missing-value code");
    this.bad = findings.tally(Item.MISSING, name + ", flagged as bad by the network");
    this.doubtful =
        findings.tally(
            Item.WARNING, "Values of " + name + " that the network flags as doubtful were kept");
    this.unknown =
        findings.tally(
            Item.WARNING,
            "Cells of " + name + " with text instead of a number were taken as missing");
    this.marked =
        findings.tally(
            Item.WARNING, "Values of " + name + " marked with * or # were read without the mark");
  }

  /**
   * Also reads the ways in which this quantity is written without a plain number.
   *
   * @param textIsMissing whether other text is counted as missing, and does not stop the reading
   */
  ValueReader of(MeasuredQuantity measured, boolean textIsMissing) {
    quantity = measured;
    lenient = textIsMissing;
    return this;
  }

  /** NaN where it is missing. */
  double read(RowCells cells) {
    double value = cells.number(column, mark);
    if (Double.isNaN(value) && !cells.isMissing(column)) {
      double written = inWords(cells.text(column));
      if (!Double.isNaN(written)) {
        return written;
      }
      Matcher annotated = ANNOTATED.matcher(cells.text(column));
      if (annotated.matches()
          && words.stream().noneMatch(annotated.group()::equalsIgnoreCase)
          && (annotated.group(2) == null
              || annotated.group(2).equals(mark == DecimalMark.POINT ? "." : ","))) {
        value = HeaderLines.number(annotated.group(1));
        marked.add(source, cells.line());
      }
    }
    value = checked(value, cells, column);
    for (int i = 0; i < moreColumns.length && !Double.isNaN(value); i++) {
      value += cell(cells, moreColumns[i]);
    }
    if (factor >= 0 && !Double.isNaN(value)) {
      value *= cell(cells, factor);
    }
    if (flag >= 0 && !Double.isNaN(value)) {
      double level = cells.number(flag, mark);
      if (level == 1) {
        bad.add(source, cells.line());
        return Double.NaN;
      } else if (level > 1) {
        doubtful.add(source, cells.line());
      }
    }
    return scale.convert(value);
  }

  /** Sunshine as 4:30, and a trace of precipitation, in the station table's unit. */
  private double inWords(String text) {
    if (quantity == MeasuredQuantity.PRECIPITATION) {
      return text.matches("(?i)t|tr\\.?|trace|ip") ? 0 : Double.NaN;
    }
    Matcher duration = DURATION.matcher(text);
    if (quantity != MeasuredQuantity.SUNSHINE || scale.isShareOfDaylight() || !duration.matches()) {
      return Double.NaN;
    }
    return Integer.parseInt(duration.group(1))
        + Integer.parseInt(duration.group(2)) / 60.0
        + (duration.group(3) == null ? 0 : Integer.parseInt(duration.group(3)) / 3600.0);
  }

  private double cell(RowCells cells, int cell) {
    return checked(cells.number(cell, mark), cells, cell);
  }

  private double checked(double value, RowCells cells, int cell) {
    if (Double.isNaN(value)) {
      noNumber(cells, cell);
    } else if (codes.has(value)) {
      coded.add(source, cells.line());
      return Double.NaN;
    }
    return value;
  }

  private void noNumber(RowCells cells, int cell) {
    if (cells.isMissing(cell)) {
      empty.add(source, cells.line());
    } else if (words.stream().anyMatch(cells.text(cell)::equalsIgnoreCase)) {
      coded.add(source, cells.line());
    } else if (lenient) {
      unknown.add(source, cells.line());
    } else {
      String mend =
          DecimalMark.shownBy(cells, cell).isPresent()
              ? "has a different decimal mark from the numbers before it. Correct it, or set "
                  + ReaderSettings.DECIMAL_MARK
              : "is not a number. Correct it or, if it marks a missing value, add it to "
                  + ReaderSettings.MISSING;
      throw source.fault(
          cells.line(),
          "%s in column %s %s."
              .formatted(cells.shown(cell), RowCells.shown(names.get(cell)), mend));
    }
  }
}
