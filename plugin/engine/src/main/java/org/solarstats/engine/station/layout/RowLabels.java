package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.time.MonthNames;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.table.Names;

/** The columns of a wide table that are not its periods, and what each says of its row. */
final class RowLabels {
  static final String STATION = "station";
  static final String YEAR = "year";
  static final String MONTH = "month";
  static final String DAY = "day";
  static final String DATE = "date";
  static final String QUANTITY = "quantity";
  static final String UNIT = "unit";
  private static final String DAY_OF_YEAR = "doy";
  private static final List<String> TIMES = List.of(DATE, YEAR, MONTH, DAY, DAY_OF_YEAR, "hour");

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, String> above = new HashMap<>();
  private String stationHeading = STATION;

  /**
   * Tells the columns apart by their names and their values.
   *
   * @param titled whether a title names the quantity, so that unknown texts are stations
   * @param stationColumn the user's choice, or the empty text
   */
  RowLabels(PeriodHeader header, List<FirstLines.Row> rows, boolean titled, String stationColumn) {
    int unknown = -1;
    int last = header.periods().get(header.periods().size() - 1).column();
    int width = Math.max(header.firstColumn(), header.row().texts().size());
    for (int c = 0; c < width; c++) {
      ColumnName heading = new ColumnName(header.row().text(c), "");
      ColumnSample values = new ColumnSample(rows, c);
      // After the periods come annual means, which only a name tells from a label.
      boolean labels =
          heading.namesStation()
              || heading.is(LongTable.QUANTITY)
              || heading.is(LongTable.UNIT)
              || (TimeColumnNames.is(heading, TimeColumns.Part.YEAR)
                  && values.holdsYears()
                  && !has(YEAR));
      boolean chosen =
          !stationColumn.isEmpty()
              && (header.row().text(c).equalsIgnoreCase(stationColumn)
                  || stationColumn.equals(String.valueOf(c + 1)));
      if (c >= header.firstColumn() && (c <= last || !(labels || chosen))) {
        continue;
      }
      stationHeading = chosen ? stationColumn : stationHeading;
      String role = chosen ? STATION : role(heading, values, header);
      if (chosen || (!role.isEmpty() && !columns.containsKey(role))) {
        columns.put(role, c);
      } else if (role.isEmpty()
          && unknown < 0
          && (values.holds(FirstLines.Kind.TEXT) || heading.name().matches(".*(id|code)"))) {
        unknown = c;
      }
    }
    if (unknown >= 0) {
      boolean stations = titled || has(QUANTITY) || has(Names.LATITUDE);
      columns.putIfAbsent(stations ? STATION : QUANTITY, unknown);
    }
  }

  private String role(ColumnName heading, ColumnSample values, PeriodHeader header) {
    Optional<Coordinate> coordinate =
        Arrays.stream(Coordinate.values()).filter(each -> each.isNamed(heading.name())).findFirst();
    // The corner cell often names the periods to its right, and not the cells below it.
    Predicate<TimeColumns.Part> named =
        part -> TimeColumnNames.is(heading, part) && values.holdsNumbers();
    boolean counts = values.counts() && !heading.is(TimeColumnNames.IDENTIFIER);
    if (heading.namesStation() || coordinate.isPresent()) {
      return coordinate.map(Coordinate::column).orElse(STATION);
    } else if (heading.is(LongTable.UNIT)) {
      return UNIT;
    } else if (heading.is(LongTable.QUANTITY)
        || (values.holds(FirstLines.Kind.TEXT) && LongTable.namesQuantities(values))) {
      return QUANTITY;
    } else if (!header.part().equals(YEAR)
        && (named.test(TimeColumns.Part.YEAR)
            || (values.holdsYears() && !heading.is(TimeColumnNames.IDENTIFIER)))) {
      return YEAR;
    } else if (!header.part().equals(MONTH)
        && (values.holdsMonthNames()
            || named.test(TimeColumns.Part.MONTH)
            || (!has(MONTH)
                && counts
                && values.isWithin(1, 12)
                && !named.test(TimeColumns.Part.DAY)
                && !header.part().equals(DATE)))) {
      return MONTH;
    } else if (named.test(TimeColumns.Part.DAY_OF_YEAR)
        || (named.test(TimeColumns.Part.DAY) && values.max() > 31)) {
      return DAY_OF_YEAR;
    } else if (!header.part().equals(DAY)
        && (named.test(TimeColumns.Part.DAY)
            || (counts && values.isWithin(1, 31) && values.max() >= 28))) {
      return DAY;
    } else if (heading.isNamed()
        && heading.is(TimeColumnNames.TIME)
        && !values.holds(FirstLines.Kind.TEXT)
        && header.shape() != TableShape.HOURS_ACROSS) {
      return "hour";
    }
    return values.holds(FirstLines.Kind.TIME)
            || (TimeColumnNames.isStamp(heading) && values.max() > 9999)
        ? DATE
        : "";
  }

  /** The name of a role's new column. The setting that chose the stations must still find them. */
  String headingOf(String role) {
    return role.equals(STATION) ? stationHeading : role;
  }

  boolean has(String role) {
    return columns.containsKey(role);
  }

  /**
   * What a row's labels say, by role. A blank cell repeats the one above it. Empty for a row of
   * totals or means, which has a word where a time belongs, or no label at all.
   */
  Optional<Map<String, String>> of(FirstLines.Row row) {
    boolean summary =
        columns.entrySet().stream()
                .anyMatch(
                    label ->
                        TIMES.contains(label.getKey())
                            && row.kind(label.getValue()) == FirstLines.Kind.TEXT
                            && MonthNames.number(row.text(label.getValue())) == 0)
            || (has(STATION)
                && row.text(columns.getOrDefault(STATION, -1))
                    .matches("(?i)total|sum|mean|average"));
    if (summary
        || (!columns.isEmpty()
            && columns.values().stream().allMatch(column -> row.text(column).isEmpty()))) {
      return Optional.empty();
    }
    Map<String, String> labels = new LinkedHashMap<>();
    columns.forEach(
        (role, column) ->
            labels.put(
                role,
                row.text(column).isEmpty() && !role.equals(UNIT)
                    ? above.getOrDefault(role, "")
                    : row.text(column)));
    above.putAll(labels);
    return Optional.of(labels);
  }
}
