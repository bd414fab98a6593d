package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;

/** Tells from names and from the first rows which columns hold the stamp, and which part of it. */
public final class TimeColumnDetector {
  private static final String CLOCKS = "(?:local|lst|lt|standard|solar|std|cet|[ecmp]st)*";
  private static final String PATTERN = "(?:[ymdhs]{4,})?";
  private static final String MOMENT = "(?:start|begin|end)(?:ing|s)?";
  private static final Pattern STAMP_NAME =
      named(
          "(?:date|time|stamp|datum|zeit|stempel|data|fecha|hora|dia|day|valid|period|interval|unix"
              + "|epoch|utc|serial|excel|and|ts|dt|month|year|"
              + MOMENT
              + "){0,4}");
  private static final Pattern TIME_NAME =
      named(
          "(?:time|timeday|hour|hr|hh|h|hhmm|hourminute|hora|heure|ora|uur|stunde|(?:uhr)?zeit|)(?:"
              + MOMENT
              + ")?");
  private static final Pattern HOUR_NAME = named("(?:hour|hr|hh|hora|heure|uur|stunde)");
  private static final Map<Part, Pattern> PART_NAMES =
      Map.of(
          Part.YEAR, named("(?:year|yr|yy|yyyy|jahr|jaar|ano|anno|annee)"),
          Part.MONTH, named("(?:month|mo|mon|mm|monat|maand|mes|mois|mese)"),
          Part.DAY, named("(?:day|dy|dd|dayofmonth|daymonth|tag|dag|dia|jour|giorno)"),
          Part.DAY_OF_YEAR, named("(?:doy|dayofyear|dayyear|yday|jday|julianday|julian|daynumber)"),
          Part.MINUTE, named("(?:minutes?|min|mi|mn|minuto)"),
          Part.SECOND, named("(?:seconds?|sec|ss)"));

  private final Grid grid;
  private final List<ColumnName> headings;
  private final List<FirstLines.Row> sample;
  private final int[] dates;
  private final int[] timed;

  public TimeColumnDetector(Grid grid, List<ColumnName> headings) {
    this.grid = grid;
    this.headings = headings;
    this.sample = grid.sample().stream().filter(row -> row.values() > 0).toList();
    this.dates = new int[headings.size()];
    this.timed = new int[headings.size()];
    List<TimestampParser> parsers =
        Arrays.stream(DateOrder.values()).map(TimestampParser::new).toList();
    Timestamp stamp = new Timestamp();
    try (Tokenizer records = grid.head().records(grid.dialect())) {
      RowCells cells = records.cells();
      for (FirstLines.Row row : sample) {
        records.skipTo(row.line());
        records.next();
        for (int c = 0; c < dates.length; c++) {
          for (int p = 0; p < parsers.size() && mayBeDate(row, c); p++) {
            if (parsers.get(p).parse(cells, c, stamp)) {
              dates[c]++;
              timed[c] += stamp.hasTime() && Math.floorMod(stamp.shown(), 86_400_000) != 0 ? 1 : 0;
              break;
            }
          }
        }
      }
    }
  }

  public static boolean isUsualName(ColumnName heading) {
    return !heading.name().isEmpty() && STAMP_NAME.matcher(heading.name()).matches();
  }

  /** The label in a name such as "period_end". */
  public static Optional<TimeLabel> label(ColumnName heading) {
    if (!heading.name().matches(".*" + MOMENT + CLOCKS)) {
      return Optional.empty();
    }
    return Optional.of(heading.name().contains("end") ? TimeLabel.END : TimeLabel.START);
  }

  /** Empty where no column holds dates. */
  public Optional<TimeColumns> find() {
    TimeColumns time = new TimeColumns();
    int stamp = columns().filter(c -> holdsDates(c) && is(c, STAMP_NAME)).findFirst().orElse(-1);
    int year = first(Part.YEAR);
    int month = first(Part.MONTH);
    if (stamp < 0 && year < 0) {
      // Unnamed numbers are dates only in the first column, and if they change: 10384 is a station.
      boolean serial = holdsDates(0) && Arrays.stream(numbers(0)).distinct().count() > 1;
      stamp =
          columns()
              .filter(c -> holdsDates(c) && !holdsNumbers(c))
              .findFirst()
              .orElse(serial ? 0 : -1);
    }
    if (stamp >= 0) {
      int whole =
          columns().filter(c -> timed[c] > 0 && is(c, STAMP_NAME)).findFirst().orElse(stamp);
      time.with(Part.STAMP, whole);
      if (timed[whole] > 0) {
        return Optional.of(time);
      }
    } else if (month >= 0 && (first(Part.DAY) >= 0 || first(Part.DAY_OF_YEAR) < 0)) {
      time.with(Part.YEAR, year).with(Part.MONTH, month).with(Part.DAY, first(Part.DAY));
    } else if (first(Part.DAY_OF_YEAR) >= 0 || (year >= 0 && first(Part.DAY) >= 0)) {
      time.with(Part.YEAR, year)
          .with(
              Part.DAY_OF_YEAR, first(first(Part.DAY_OF_YEAR) >= 0 ? Part.DAY_OF_YEAR : Part.DAY));
    } else {
      return sample.isEmpty()
          ? columns()
              .filter(c -> is(c, STAMP_NAME))
              .mapToObj(c -> time.with(Part.STAMP, c))
              .findFirst()
          : unnamedParts();
    }
    int afterDate = time.column(Part.STAMP) + 1;
    columns()
        .filter(c -> !time.columns().contains(c) && !holdsDates(c))
        .filter(
            c ->
                isTimeOfDay(c)
                    || (c == afterDate
                        && grid.headerLine() == 0
                        && !holdsNumbers(c)
                        && holds(c, FirstLines.Kind.TIME)))
        .findFirst()
        .ifPresent(c -> time.with(timePart(c), c));
    if (time.has(Part.HOUR)) {
      int hour = time.column(Part.HOUR);
      boolean mmFollows =
          hour + 1 < dates.length && headings.get(hour + 1).name().matches("mm(column\\d+)?");
      time.with(Part.MINUTE, mmFollows ? hour + 1 : first(Part.MINUTE));
      time.with(Part.SECOND, time.has(Part.MINUTE) ? first(Part.SECOND) : -1);
    }
    return Optional.of(time);
  }

  /** The columns that a user names, from the largest part to the smallest. */
  public TimeColumns of(List<Integer> chosen) {
    TimeColumns time = new TimeColumns();
    Part expected = Part.STAMP;
    for (int i = 0; i < chosen.size(); i++) {
      int column = chosen.get(i);
      Part part = partByName(column).orElse(expected);
      if (i == 0 && (holdsDates(column) || dates[column] > 0)) {
        part = Part.STAMP;
      } else if (part == Part.STAMP && chosen.size() > 1 && holdsNumbers(column)) {
        part = Part.YEAR;
      } else if (part == Part.MONTH && partByName(column).isEmpty() && isDayOfYear(chosen, i)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.DAY && !time.has(Part.MONTH)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.HOUR || (part == Part.MONTH && time.has(Part.HOUR))) {
        part = part == Part.HOUR ? timePart(column) : Part.MINUTE;
      }
      time.with(part, column);
      expected =
          switch (part) {
            case YEAR -> Part.MONTH;
            case MONTH -> Part.DAY;
            case STAMP, DAY, DAY_OF_YEAR -> Part.HOUR;
            case HOUR -> Part.MINUTE;
            default -> Part.SECOND;
          };
    }
    return time;
  }

  /** Without a header, only year, month, day and what plainly goes on from there is taken. */
  private Optional<TimeColumns> unnamedParts() {
    int[][] ranges = {{1800, 2099}, {1, 12}, {1, 31}, {0, 24}, {0, 59}};
    List<Integer> parts = new ArrayList<>();
    for (int c = 0; c < Math.min(ranges.length, dates.length - 1) && c == parts.size(); c++) {
      int[] range = ranges[c];
      if (holdsNumbers(c)
          && Arrays.stream(numbers(c)).allMatch(v -> v % 1 == 0 && v >= range[0] && v <= range[1])
          && (c < 3 || repeats(c))) {
        parts.add(c);
      }
    }
    return grid.headerLine() == 0 && parts.size() >= 3 ? Optional.of(of(parts)) : Optional.empty();
  }

  /** Whether the columns before this one fail to tell the rows apart. */
  private boolean repeats(int column) {
    return sample.stream()
            .map(row -> row.texts().stream().limit(column).toList())
            .distinct()
            .count()
        < sample.size();
  }

  private boolean isDayOfYear(List<Integer> chosen, int index) {
    return max(chosen.get(index)) > 12
        || (index + 1 < chosen.size()
            && Arrays.stream(numbers(chosen.get(index + 1))).anyMatch(v -> v < 1 || v > 31));
  }

  private boolean isTimeOfDay(int column) {
    String name = headings.get(column).name();
    boolean plain = name.length() > 1 || headings.get(column).zone().isPresent();
    return is(column, TIME_NAME)
        && (holdsNumbers(column) ? plain : holds(column, FirstLines.Kind.TIME));
  }

  private Part timePart(int column) {
    if (!holdsNumbers(column)) {
      return Part.CLOCK;
    }
    double[] values = numbers(column);
    List<String> texts = sample.stream().map(row -> row.text(column)).toList();
    if (Arrays.stream(values).allMatch(value -> value % 1 == 0)) {
      if (texts.stream().anyMatch(text -> text.matches("\\d{5,6}"))) {
        return Part.CLOCK;
      }
      boolean hhmm = max(column) > 24 || texts.stream().anyMatch(text -> text.matches("\\d{3,4}"));
      return hhmm || headings.get(column).name().contains("hhmm") ? Part.HHMM : Part.HOUR;
    } else if (max(column) <= 1 && !is(column, HOUR_NAME)) {
      return Part.SHARE_OF_DAY;
    }
    int[] hundredths = Arrays.stream(values).mapToInt(v -> (int) Math.rint(v % 1 * 100)).toArray();
    boolean minutes =
        texts.stream().allMatch(text -> text.matches("\\d+([.,]\\d\\d?)?"))
            && Arrays.stream(hundredths).allMatch(part -> part < 60)
            && Arrays.stream(hundredths).anyMatch(part -> part % 25 != 0);
    return minutes ? Part.HOUR_POINT_MINUTE : Part.HOUR;
  }

  private Optional<Part> partByName(int column) {
    return PART_NAMES.keySet().stream().sorted().filter(part -> isPart(column, part)).findFirst();
  }

  private int first(Part part) {
    return columns().filter(c -> isPart(c, part) && !holdsDates(c)).findFirst().orElse(-1);
  }

  private boolean isPart(int column, Part part) {
    Pattern names = PART_NAMES.get(part);
    return names != null && !headings.get(column).name().isEmpty() && is(column, names);
  }

  private boolean mayBeDate(FirstLines.Row row, int column) {
    return row.kind(column) == FirstLines.Kind.TIME
        || (row.kind(column) == FirstLines.Kind.NUMBER && row.text(column).length() >= 5);
  }

  private boolean holdsDates(int column) {
    return 2 * dates[column] > sample.size();
  }

  private boolean holdsNumbers(int column) {
    return holds(column, FirstLines.Kind.NUMBER);
  }

  private boolean holds(int column, FirstLines.Kind kind) {
    return 2 * sample.stream().filter(row -> row.kind(column) == kind).count() > sample.size();
  }

  private double[] numbers(int column) {
    return sample.stream()
        .filter(row -> row.kind(column) == FirstLines.Kind.NUMBER)
        .mapToDouble(row -> HeaderLines.number(row.text(column)))
        .toArray();
  }

  private double max(int column) {
    return Arrays.stream(numbers(column)).max().orElse(0);
  }

  private boolean is(int column, Pattern names) {
    return grid.headerLine() > 0 && names.matcher(headings.get(column).name()).matches();
  }

  private IntStream columns() {
    return IntStream.range(0, dates.length);
  }

  private static Pattern named(String names) {
    return Pattern.compile(CLOCKS + names + CLOCKS + PATTERN + CLOCKS);
  }
}
