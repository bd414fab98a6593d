package org.solarstats.engine.station;

import java.util.Optional;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.DateColumnDetector;
import org.solarstats.engine.station.time.IsoTimestamps;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Names;

/** Finds the type of one column from all of its cells. */
final class ColumnTypeDetector {
  /** After so many more texts than other cells, a column is text and needs no explanation. */
  private static final int PLAINLY_TEXT = 1000;

  private final int column;
  private final DecimalMark mark;
  private final Timestamp stamp = new Timestamp();
  private final DateColumnDetector written;

  /** Month 01 must meet month 1 of another table, whereas station 007 keeps its zeros. */
  private final boolean keepsCodes;

  private long numbers;
  private long zoned;
  private long local;
  private long dates;
  private long texts;
  private boolean fractions;
  private long firstTextLine;
  private String firstText = "";

  ColumnTypeDetector(int column, String name, DecimalMark mark) {
    this.written = new DateColumnDetector(column, name);
    this.column = column;
    this.mark = mark;
    this.keepsCodes = !name.equalsIgnoreCase(Names.MONTH);
  }

  DateColumnDetector writtenDates() {
    return written;
  }

  void add(RowCells cells) {
    written.add(cells);
    if (cells.isEmpty(column) || texts > PLAINLY_TEXT + numbers + zoned + local + dates) {
      return;
    }
    if (numbers == 0 && IsoTimestamps.parse(cells, column, stamp)) {
      zoned += stamp.offset() == Timestamp.NO_OFFSET ? 0 : 1;
      local += stamp.offset() == Timestamp.NO_OFFSET && stamp.hasTime() ? 1 : 0;
      dates += stamp.hasTime() ? 0 : 1;
      return;
    }
    double value = cells.number(column, mark);
    if (!Double.isNaN(value) && !(keepsCodes && cells.isCode(column))) {
      numbers++;
      fractions |= value != (int) value;
    } else if (!cells.isMissing(column) && texts++ == 0) {
      firstTextLine = cells.line();
      firstText = cells.shown(column);
    }
  }

  ColumnType type() {
    long unzoned = local + dates;
    if (written.order().isPresent()) {
      return written.type();
    } else if (texts > 0 || Long.signum(numbers) + Long.signum(zoned) + Long.signum(unzoned) > 1) {
      return ColumnType.TEXT;
    } else if (zoned + unzoned > 0) {
      return zoned > 0
          ? ColumnType.ZONED_TIME
          : local > 0 ? ColumnType.LOCAL_TIME : ColumnType.DATE;
    }
    return numbers > 0 && !fractions ? ColumnType.INTEGER : ColumnType.NUMBER;
  }

  /** Why a column that holds numbers or times is text. */
  Optional<String> remark(Source source) {
    if (written.order().isPresent()) {
      return Optional.empty();
    } else if (texts > 0 && numbers + zoned + local + dates > 0) {
      return Optional.of(source.place(firstTextLine) + " holds " + firstText);
    } else if (zoned > 0 && local + dates > 0) {
      return Optional.of("only some of the times in " + source.name() + " have a UTC offset");
    }
    return Optional.empty();
  }
}
