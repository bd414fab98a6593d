package org.solarstats.engine.station;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.text.DateOrder;
import org.solarstats.engine.station.text.DecimalMark;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Source;

/** What one file's columns and rows mean. Its format fills this in, and settings overrule it. */
final class Layout {
  /** A station's name and site; the empty text and NaN where they are not known. */
  record Place(String name, double latitude, double longitude, double altitude) {
    static final Place UNKNOWN = new Place("", Double.NaN, Double.NaN, Double.NaN);

    double get(Coordinate coordinate) {
      return switch (coordinate) {
        case LATITUDE -> latitude;
        case LONGITUDE -> longitude;
        case ALTITUDE -> altitude;
      };
    }
  }

  /** How a whole file of a format ends. */
  record Ending(String words, Test test) {
    interface Test {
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

  final String format;
  final Grid grid;
  final Map<Quantity, Channel> channels = new EnumMap<>(Quantity.class);
  final Map<Coordinate, Integer> siteColumns = new EnumMap<>(Coordinate.class);

  /** The stations that a header lists, by what the station column holds. */
  final Map<String, Place> places = new HashMap<>();

  /** What a user of this format should know. */
  final List<String> remarks = new ArrayList<>();

  Place place = Place.UNKNOWN;
  int stationColumn = -1;
  int intervalColumn = -1;
  TimeColumns time = new TimeColumns();
  Optional<Zone> zone = Optional.empty();
  Optional<TimeLabel> label = Optional.empty();
  Optional<Interval> interval = Optional.empty();
  Optional<DateOrder> dateOrder = Optional.empty();
  Optional<DecimalMark> mark = Optional.empty();
  Optional<Ending> ending = Optional.empty();

  /** Milliseconds from a stamp to the moment that it stands for. */
  long shift;

  /** Whether the months come from different years, and so stay in the order of the calendar. */
  boolean typicalYear;

  /** Whether a stamp without a time, as a spreadsheet leaves it, is 00:00 and not a whole day. */
  boolean datesAreMidnights;

  /** Whether each column's heading gives its unit, which otherwise the format fixes. */
  boolean unitsInHeadings;

  Layout(String format, Grid grid) {
    this.format = format;
    this.grid = grid;
  }

  Source source() {
    return grid.head().source();
  }

  Layout stamped(Zone clock, TimeLabel moment) {
    zone = Optional.of(clock);
    label = Optional.of(moment);
    return this;
  }

  /** Takes a column by its name, if the file has it. */
  Layout with(Quantity quantity, String name, Scale scale) {
    int column = grid.indexOf(name);
    if (column >= 0) {
      channels.put(quantity, Channel.of(quantity, column).in(scale));
    }
    return this;
  }

  Layout with(Quantity quantity, String name, RadiationUnit unit) {
    with(quantity, name, Scale.AS_GIVEN);
    channels.computeIfPresent(quantity, (same, channel) -> channel.in(unit));
    return this;
  }

  /** Gives every channel the format's own codes in place of the usual ones. */
  Layout missing(double... codes) {
    channels.replaceAll((quantity, channel) -> channel.missing(new MissingCodes(codes)));
    return this;
  }

  boolean uses(int column) {
    return column == stationColumn
        || column == intervalColumn
        || siteColumns.containsValue(column)
        || time.columns().contains(column)
        || channels.values().stream().anyMatch(channel -> channel.columns().contains(column));
  }
}
