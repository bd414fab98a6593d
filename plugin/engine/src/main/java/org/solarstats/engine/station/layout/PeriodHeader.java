package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.time.MonthNames;

/**
 * A row whose cells are consecutive months, days, hours, years or dates.
 *
 * @param part the name of the column that the periods become
 */
record PeriodHeader(FirstLines.Row row, TableShape shape, String part, List<Period> periods) {
  /** A column and its period. The periods may run through again, for another quantity. */
  record Period(int column, String value, int round) {}

  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)(?:m|month|mes|d|day|dia|día|tag|jour|h|hr|hour|hora|v|val|value|y|yr)?[ _]?(\\d{1,4})(?:st|nd|rd|th|h|日|時|时|年)?");
  private static final String INITIALS = "[JEG]FMAM[JG][JL]ASOND";

  /** Without a stated shape, numbers count only if they run through a whole year, month or day. */
  static Optional<PeriodHeader> of(FirstLines.Row row, Optional<TableShape> stated) {
    if (row.texts().size() < 3) {
      return Optional.empty();
    }
    return Stream.<Supplier<Optional<PeriodHeader>>>of(
            () -> monthNames(row),
            () -> initials(row),
            () -> numbers(row, stated),
            () -> times(row))
        .flatMap(kind -> kind.get().stream())
        .filter(
            header ->
                stated.isEmpty() || stated.get() == header.shape || header.part.equals("date"))
        .findFirst();
  }

  int firstColumn() {
    return periods.get(0).column();
  }

  private static Optional<PeriodHeader> monthNames(FirstLines.Row row) {
    List<Period> periods = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    int round = 0;
    int previous = 0;
    for (int c = 0; c < row.texts().size(); c++) {
      int month =
          row.kind(c) == FirstLines.Kind.NUMBER
              ? 0
              : MonthNames.number(RowCells.start(row.text(c)));
      // French abbreviates both June and July to "jui".
      month = row.text(c).equalsIgnoreCase("jui") ? previous + 1 : month;
      if (month > 0 && month != previous) {
        if (!seen.add(month)) {
          seen.retainAll(Set.of(month));
          round++;
        }
        periods.add(new Period(c, String.valueOf(month), round));
        previous = month;
      }
    }
    return periods.size() >= 3
        ? Optional.of(new PeriodHeader(row, TableShape.MONTHS_ACROSS, "month", periods))
        : Optional.empty();
  }

  private static Optional<PeriodHeader> initials(FirstLines.Row row) {
    Matcher letters =
        Pattern.compile(INITIALS)
            .matcher(
                row.texts().stream()
                    .map(text -> text.length() == 1 ? text : " ")
                    .collect(Collectors.joining()));
    return letters.find()
        ? Optional.of(
            new PeriodHeader(
                row,
                TableShape.MONTHS_ACROSS,
                "month",
                IntStream.range(0, 12)
                    .mapToObj(m -> new Period(letters.start() + m, String.valueOf(m + 1), 0))
                    .toList()))
        : Optional.empty();
  }

  private static Optional<PeriodHeader> numbers(FirstLines.Row row, Optional<TableShape> stated) {
    List<Period> periods = new ArrayList<>();
    int last = -1;
    for (int c = 0; c < row.texts().size(); c++) {
      Matcher numbered = NUMBERED.matcher(row.text(c));
      if (numbered.matches()) {
        int number = Integer.parseInt(numbered.group(1));
        if (number != last + 1 && periods.size() >= 3) {
          // A row of data may hold a few consecutive numbers, but a header holds no others.
          return Optional.empty();
        } else if (number != last + 1) {
          periods.clear();
        }
        periods.add(new Period(c, String.valueOf(number), 0));
        last = number;
      }
    }
    int first = last - periods.size() + 1;
    Optional<TableShape> shape = Optional.empty();
    if (periods.size() >= 3 && first >= 1800 && last <= 2650) {
      shape = Optional.of(TableShape.YEARS_ACROSS);
    } else if (periods.size() >= 3 && last <= 31) {
      shape = stated.or(() -> whole(first, periods.size()));
    }
    return shape.map(
        found ->
            new PeriodHeader(
                row,
                found,
                switch (found) {
                  case MONTHS_ACROSS -> "month";
                  case DAYS_ACROSS -> "day";
                  case YEARS_ACROSS -> "year";
                  default -> "hour";
                },
                periods));
  }

  private static Optional<TableShape> whole(int first, int count) {
    if (first == 1 && (count == 12 || count >= 28)) {
      return Optional.of(count == 12 ? TableShape.MONTHS_ACROSS : TableShape.DAYS_ACROSS);
    }
    // Tables of radiation often leave out the hours of the night.
    boolean hours = count == 24 || (first >= 3 && first <= 8 && count >= 10 && first + count <= 23);
    return hours ? Optional.of(TableShape.HOURS_ACROSS) : Optional.empty();
  }

  private static Optional<PeriodHeader> times(FirstLines.Row row) {
    List<Period> periods =
        IntStream.range(0, row.texts().size())
            .filter(c -> row.kind(c) == FirstLines.Kind.TIME)
            .mapToObj(c -> new Period(c, row.text(c), 0))
            .toList();
    if (periods.size() < 5 || row.values() > periods.size()) {
      return Optional.empty();
    }
    return Optional.of(
        periods.get(0).value().matches("\\d\\d?(:|-\\d\\d?$).*")
            ? new PeriodHeader(row, TableShape.HOURS_ACROSS, "time", periods)
            : new PeriodHeader(row, TableShape.DAYS_ACROSS, "date", periods));
  }
}
