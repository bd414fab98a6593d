package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.MissingCodes;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/** What one file's columns and rows mean. Its format fills this in, and settings overrule it. */
public final class FileLayout {
  /** A station's name and site; the empty text and NaN where they are not known. */
  public record Place(String name, double latitude, double longitude, double altitude) {
    public static final Place UNKNOWN = new Place("", Double.NaN, Double.NaN, Double.NaN);

    public double get(Coordinate coordinate) {
      return switch (coordinate) {
        case LATITUDE -> latitude;
        case LONGITUDE -> longitude;
        case ALTITUDE -> altitude;
      };
    }
  }

  /** How a whole file of a format ends. */
  public record Ending(String words, Test test) {
    public interface Test {
      /**
       * Whether the file is whole.
       *
       * @param latest the stamp that is furthest into its year, as the clock showed it
       * @param last the latest stamp
       * @param footer whether lines of text follow the last row
       */
      boolean isMet(long latest, long last, boolean footer);
    }
  }

  public final String format;
  public final Grid grid;
  public final Map<MeasuredQuantity, QuantityColumn> channels =
      new EnumMap<>(MeasuredQuantity.class);
  public final Map<Coordinate, Integer> siteColumns = new EnumMap<>(Coordinate.class);

  /** The stations that a header lists, by what the station column holds. */
  public final Map<String, Place> places = new HashMap<>();

  /** What a user of this format should know. */
  public final List<String> remarks = new ArrayList<>();

  /** What may make the values wrong. */
  public final List<String> warnings = new ArrayList<>();

  /**
   * What the user must still say, in whole sentences. A stand-in lets a preview go on meanwhile.
   */
  public final List<String> questions = new ArrayList<>();

  /**
   * The quantities other than radiation whose unit nothing states, so that the values must show it.
   */
  public final Set<MeasuredQuantity> assumedUnits = EnumSet.noneOf(MeasuredQuantity.class);

  /**
   * The quantities that no usual name or setting gives, so that the table is usable without them.
   */
  public final Set<MeasuredQuantity> guessed = EnumSet.noneOf(MeasuredQuantity.class);

  /** The quantities that several columns may be, of which the user has been told. */
  public final Set<MeasuredQuantity> inDoubt = EnumSet.noneOf(MeasuredQuantity.class);

  /** Why the source is no station's table, if it lacks timestamps or values. */
  public Optional<String> lack = Optional.empty();

  /** Whether the site is only a stand-in, since it is among the questions. */
  public boolean lacksSite;

  /** How the source is arranged. The grid always has a row for each timestamp. */
  public TableShape shape = TableShape.ROWS;

  public Place place = Place.UNKNOWN;
  public int stationColumn = -1;
  public int intervalColumn = -1;
  public TimeColumns time = new TimeColumns();
  public Optional<ClockZone> zone = Optional.empty();
  public Optional<TimeLabel> label = Optional.empty();
  public Optional<TimeStep> interval = Optional.empty();
  public Optional<DateOrder> dateOrder = Optional.empty();
  public Optional<DecimalMark> mark = Optional.empty();
  public Optional<Ending> ending = Optional.empty();

  /** Milliseconds from a stamp to the moment that it stands for. */
  public long shift;

  /** Whether the months come from different years, and so stay in the order of the calendar. */
  public boolean typicalYear;

  /** Whether a stamp without a time, as a spreadsheet leaves it, is 00:00 and not a whole day. */
  public boolean datesAreMidnights;

  /** Whether each column's heading gives its unit, which otherwise the format fixes. */
  public boolean unitsInHeadings;

  public FileLayout(String format, Grid grid) {
    this.format = format;
    this.grid = grid;
  }

  /**
   * Refuses a source that is no station's table, and shows how it was split.
   *
   * @throws NoTableException if it lacks timestamps or values
   */
  public FileLayout usable() {
    if (lack.isPresent()) {
      throw new NoTableException(lack.get() + " " + grid.excerpt());
    }
    return this;
  }

  public Source source() {
    return grid.head().source();
  }

  public FileLayout stamped(ClockZone clock, TimeLabel moment) {
    zone = Optional.of(clock);
    label = Optional.of(moment);
    return this;
  }

  /** Takes a column by its name, if the file has it. */
  public FileLayout with(MeasuredQuantity quantity, String name, UnitConversion scale) {
    int column = grid.indexOf(name);
    if (column >= 0) {
      channels.put(quantity, QuantityColumn.of(quantity, column).in(scale));
    }
    return this;
  }

  public FileLayout with(MeasuredQuantity quantity, String name, RadiationUnit unit) {
    with(quantity, name, UnitConversion.AS_GIVEN);
    channels.computeIfPresent(quantity, (same, channel) -> channel.in(unit));
    return this;
  }

  /** Gives every channel the format's own codes in place of the usual ones. */
  public FileLayout missing(double... codes) {
    channels.replaceAll((quantity, channel) -> channel.missing(new MissingCodes(codes)));
    return this;
  }

  public boolean uses(int column) {
    return column == stationColumn
        || column == intervalColumn
        || siteColumns.containsValue(column)
        || time.uses(column)
        || channels.values().stream().anyMatch(channel -> channel.columns().contains(column));
  }
}
