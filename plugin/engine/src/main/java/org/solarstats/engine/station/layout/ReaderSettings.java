package org.solarstats.engine.station.layout;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.quantity.AutomaticChoice;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.UnitSettings;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.station.time.TimeSettings;

/** The reader's settings, besides {@link TimeSettings} and {@link UnitSettings}. */
public final class ReaderSettings {
  /** Switches a column off. */
  public static final String NONE = "none";

  /** Keeps every column that is not otherwise used. */
  public static final String ALL = "all";

  private static final String FILE_SECTION = "File";
  private static final String SITE = "Site";
  private static final String VALUES = UnitSettings.SECTION;
  private static final String LAYOUT = "Table layout";
  private static final String AUTOMATIC = "Automatic";
  private static final String NAME_OR_NUMBER = "The name of a column, or its number";
  private static final String BY_NAME =
      " A column is given by its name or by its number, counted from 1. By default it is detected. The value 'none' means that no column is used.";

  private static final Map<MeasuredQuantity, Setting<String>> COLUMNS = new ConcurrentHashMap<>();

  public static final Setting<String> FILE =
      Setting.file("file", "File or folder")
          .described(
              "A text file or a workbook, which may be compressed with gzip or zip. The files of a folder are joined into one table.")
          .inSection(FILE_SECTION);

  public static final Setting<String> SHEET =
      name("sheet", "Sheet")
          .described(
              "The sheet of a workbook to read. By default, all sheets with data are joined.")
          .pickedFrom(fromData(1, new Suggestion("", "All sheets")))
          .withPlaceholder("The name of a sheet")
          .inSection(FILE_SECTION)
          .asAdvanced();

  public static final Setting<String> STATION =
      name("station", "Station name")
          .described(
              "The name that is shown in tables and figures. By default it is taken from the data, or else made from the coordinates.")
          .withPlaceholder(AUTOMATIC)
          .inSection(SITE)
          .asAdvanced();

  public static final Setting<String> STATION_COLUMN =
      column(
              "station-column",
              "Station column",
              "The column that identifies the station, if the table holds several stations.")
          .inSection(SITE)
          .asAdvanced();

  public static final Setting<List<String>> TIME_COLUMN =
      list("time-column", "Time columns")
          .described(
              "The column with the timestamps, or the columns with their parts, from the largest part to the smallest. Examples are date and time; year, month, day, hour and minute; or year, day of the year and minute of the day. By default they are detected from their names and values.")
          .pickedFrom(fromData(6, new Suggestion("", AUTOMATIC)))
          .withPlaceholder("Names or numbers of columns, separated by commas")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Optional<TimePattern>> TIME_FORMAT =
      Setting.<Optional<TimePattern>>text(
              "time-format",
              "Timestamp format",
              "",
              text -> text.isEmpty() ? Optional.empty() : Optional.of(new TimePattern(text)))
          .described(
              "The pattern of timestamps that are not recognised automatically. The letters are y (year), M (month), MMM (name of the month), d (day of the month), D (day of the year), H (hour), m (minute) and s (second). Other letters go in single quotes. Several time columns are joined with a space before the pattern is applied.")
          .pickedFrom(TimePattern.COMMON)
          .withPlaceholder("For example, dd.MM.yyyy HH:mm")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Optional<DateOrder>> DATE_ORDER =
      AutomaticChoice.of(
              "date-order",
              "Date order",
              new Option<>(DateOrder.DMY, "dmy", "Day, month, year"),
              new Option<>(DateOrder.MDY, "mdy", "Month, day, year"),
              new Option<>(DateOrder.YMD, "ymd", "Year, month, day"))
          .described(
              "The order of the parts of a date such as 01/02/2024. It is needed only if the dates themselves do not show it.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Optional<Boolean>> SWAPPED_DATES =
      AutomaticChoice.of(
              "swapped-dates",
              "Dates swapped by a spreadsheet",
              new Option<>(true, "yes", "Exchange day and month"),
              new Option<>(false, "no", "Leave them unchanged"))
          .described(
              "A spreadsheet that expects another date order exchanges day and month up to the 12th of each month, and leaves the later dates as text. The exchange can be reversed. By default, reading stops if the dates show this pattern.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<OptionalInt> YEAR =
      Setting.optionalInteger("year", "Year", "", "", 1000, 2999)
          .described(
              "The year of a table that has none, such as one of twelve long-term monthly means.")
          .withPlaceholder(AUTOMATIC)
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Optional<Boolean>> BUDDHIST_YEARS =
      AutomaticChoice.of(
              "era",
              "Era of the years",
              new Option<>(false, "common", "Common Era (2021)"),
              new Option<>(true, "buddhist", "Buddhist Era (2564)"))
          .described(
              "The Buddhist Era, which is used in Thailand, is 543 years ahead of the Common Era. By default, years after 2400 are converted from it, with a warning.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Double> TIME_SHIFT =
      Setting.number("time-shift", "Time shift", 0, -1440, 1440)
          .described(
              "The number of minutes to add to every timestamp, to correct a wrong clock. Use -30 if the clock is 30 minutes fast.")
          .inUnit("minutes")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<DuplicateRule> REPEATED =
      Setting.choice(
              "repeated",
              "Repeated timestamps",
              List.of(
                  new Option<>(DuplicateRule.REFUSE, "refuse", "Stop if their values differ"),
                  new Option<>(DuplicateRule.FIRST, "first", "Keep the first row"),
                  new Option<>(DuplicateRule.LAST, "last", "Keep the last row")))
          .described(
              "What to do if a station has several rows with the same timestamp. Rows that agree in every value are always reduced to one, and counted.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Double> SCALE =
      Setting.number("scale", "Scale factor", 1, 1e-9, 1e9)
          .described(
              "Every radiation value is multiplied by this factor before its unit is converted. An example is the calibration factor 1.357, with which Falayi and Rabiu convert the millilitres of a Gun-Bellani distillate to MJ/m².")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<Optional<Boolean>> ACCUMULATED =
      AutomaticChoice.of(
              "accumulated",
              "Accumulated values",
              new Option<>(true, "day", "Running total of the day"),
              new Option<>(false, "no", "Not accumulated"))
          .described(
              "Whether each radiation value is the total since the start of the day, as in ERA5-Land. The difference from the previous row is then used. By default, reading stops if the values appear to be accumulated.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<List<String>> MISSING =
      list("missing", "Missing-value codes")
          .described(
              "Numbers or words that mark a missing value, separated by commas. The usual codes, such as NA, -999 and 9999, are always recognised.")
          .withPlaceholder("For example, -1, error")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<List<String>> KEEP =
      list("keep", "Other columns to keep")
          .described(
              "Further columns to copy without conversion, such as the values of a clear-sky model, or wind speed for a regression. The value 'all' keeps every other column.")
          .pickedFrom(fromData(8, new Suggestion("", "None"), new Suggestion(ALL, "All columns")))
          .withPlaceholder("Names or numbers of columns, separated by commas")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<Optional<TableShape>> SHAPE =
      AutomaticChoice.of(
              "layout",
              "Layout",
              new Option<>(TableShape.ROWS, "rows", "A row for each timestamp"),
              new Option<>(TableShape.MONTHS_ACROSS, "months-across", "Months across the columns"),
              new Option<>(TableShape.DAYS_ACROSS, "days-across", "Days across the columns"),
              new Option<>(TableShape.HOURS_ACROSS, "hours-across", "Hours across the columns"),
              new Option<>(TableShape.YEARS_ACROSS, "years-across", "Years across the columns"),
              new Option<>(TableShape.LONG, "long", "Long table"))
          .described(
              "How the values are arranged. Most tables have a row for each timestamp and a column for each quantity. In others, the months, days, hours or years run across the columns. A long table has one column of values and one that names the quantity.")
          .inSection(LAYOUT);

  public static final Setting<Boolean> SKIP_BAD_ROWS =
      Setting.choice(
              "bad-rows",
              "Unreadable rows",
              List.of(
                  new Option<>(false, "refuse", "Stop with a message"),
                  new Option<>(true, "skip", "Skip and count them")))
          .described(
              "What to do with a row that has an impossible timestamp, too many cells, or text where a number is expected.")
          .inSection(LAYOUT)
          .asAdvanced();

  public static final Setting<Integer> SKIP_LINES =
      Setting.integer("skip-lines", "Lines to skip at the top", 0, 0, 2000)
          .described(
              "The number of lines at the top that do not belong to the table. Titles are usually recognised without it. If it is set, a network's file is read as an ordinary table.")
          .inSection(LAYOUT)
          .asAdvanced();

  public static final Setting<OptionalInt> HEADER_LINE =
      Setting.optionalInteger("header-line", "Header line", "", "", 0, 400)
          .described(
              "The number of the line with the column names, counted from 1. The value 0 means that there is no header line. If it is set, a network's file is read as an ordinary table.")
          .pickedFrom(
              fromData(1, new Suggestion("", AUTOMATIC), new Suggestion("0", "No header line")))
          .withPlaceholder("The number of a line")
          .inSection(LAYOUT)
          .asAdvanced();

  public static final Setting<Optional<Dialect>> DELIMITER =
      AutomaticChoice.of(
              "delimiter",
              "Delimiter",
              new Option<>(Dialect.COMMA, "comma", "Comma"),
              new Option<>(Dialect.SEMICOLON, "semicolon", "Semicolon"),
              new Option<>(Dialect.TAB, "tab", "Tab"),
              new Option<>(Dialect.BAR, "bar", "Vertical bar"),
              new Option<>(Dialect.SPACES, "space", "Spaces"))
          .described(
              "The character that separates the cells. It does not apply to the files of known networks.")
          .inSection(LAYOUT)
          .asAdvanced();

  public static final Setting<Optional<DecimalMark>> DECIMAL_MARK =
      AutomaticChoice.of(
              "decimal-mark",
              "Decimal mark",
              new Option<>(DecimalMark.POINT, "point", "Point (1,234.5)"),
              new Option<>(DecimalMark.COMMA, "comma", "Comma (1.234,5)"))
          .described(
              "How to read a number such as 1,234. It is needed only if the numbers themselves do not show it.")
          .inSection(LAYOUT)
          .asAdvanced();

  public static final Setting<Optional<Charset>> ENCODING =
      Setting.text("encoding", "Text encoding", "", ReaderSettings::encoding)
          .described(
              "The character encoding of a text file, such as windows-1251 or GBK. Set it if the column names are shown with wrong letters.")
          .pickedFrom(
              PickList.of(
                  new Suggestion("", AUTOMATIC),
                  new Suggestion("UTF-8", "Unicode (UTF-8)"),
                  new Suggestion("windows-1252", "Western European (Windows-1252)"),
                  new Suggestion("windows-1250", "Central European (Windows-1250)"),
                  new Suggestion("windows-1251", "Cyrillic (Windows-1251)"),
                  new Suggestion("windows-1253", "Greek (Windows-1253)"),
                  new Suggestion("windows-1254", "Turkish (Windows-1254)"),
                  new Suggestion("windows-1256", "Arabic (Windows-1256)"),
                  new Suggestion("GB18030", "Simplified Chinese (GB 18030)"),
                  new Suggestion("Big5", "Traditional Chinese (Big5)"),
                  new Suggestion("Shift_JIS", "Japanese (Shift JIS)"),
                  new Suggestion("EUC-KR", "Korean (EUC-KR)"),
                  new Suggestion("TIS-620", "Thai (TIS-620)")))
          .withPlaceholder("For example, ISO-8859-2")
          .inSection(LAYOUT)
          .asAdvanced();

  private ReaderSettings() {}

  /** Those of a file, in the order of the dialog. */
  public static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>(List.of(FILE, SHEET));
    all.addAll(ofColumns());
    all.addAll(
        List.of(
            SHAPE.asAdvanced(),
            SKIP_BAD_ROWS,
            SKIP_LINES,
            HEADER_LINE,
            DELIMITER,
            DECIMAL_MARK,
            ENCODING));
    return List.copyOf(all);
  }

  /** Those that also apply to a table that is already split into cells. */
  public static List<Setting<?>> ofTable() {
    return Stream.concat(
            Stream.<Setting<?>>of(SHAPE, SKIP_BAD_ROWS, SKIP_LINES, DECIMAL_MARK),
            ofColumns().stream())
        .toList();
  }

  private static List<Setting<?>> ofColumns() {
    List<Setting<?>> all = new ArrayList<>();
    Arrays.stream(Coordinate.values()).map(ReaderSettings::of).forEach(all::add);
    all.addAll(List.of(STATION, STATION_COLUMN, TimeSettings.ZONE, TimeSettings.LABEL));
    all.addAll(
        List.of(
            TimeSettings.INTERVAL.asAdvanced(),
            TIME_COLUMN,
            TIME_FORMAT,
            DATE_ORDER,
            SWAPPED_DATES));
    all.addAll(List.of(YEAR, BUDDHIST_YEARS, TIME_SHIFT, REPEATED, TimeSettings.UNIT));
    Arrays.stream(MeasuredQuantity.values()).map(ReaderSettings::columnOf).forEach(all::add);
    all.addAll(List.of(SCALE, ACCUMULATED));
    all.addAll(UnitSettings.all());
    all.addAll(List.of(MISSING, KEEP));
    return List.copyOf(all);
  }

  public static Setting<OptionalDouble> of(Coordinate coordinate) {
    String meaning =
        switch (coordinate) {
          case LATITUDE ->
              "The latitude in decimal degrees. North is positive and south is negative.";
          case LONGITUDE ->
              "The longitude in decimal degrees. East is positive and west is negative.";
          case ALTITUDE -> "The height above sea level in metres.";
        };
    String unit =
        switch (coordinate) {
          case LATITUDE -> "degrees, north positive";
          case LONGITUDE -> "degrees, east positive";
          case ALTITUDE -> "m";
        };
    return coordinate
        .setting()
        .described(meaning + " By default it is taken from the data.")
        .inUnit(unit)
        .withPlaceholder(AUTOMATIC)
        .inSection(SITE);
  }

  public static Setting<String> columnOf(MeasuredQuantity quantity) {
    return COLUMNS.computeIfAbsent(quantity, ReaderSettings::column);
  }

  private static Setting<String> column(MeasuredQuantity quantity) {
    Setting<String> setting =
        column(
                quantity.key() + "-column",
                quantity.title() + " column",
                "The column that becomes " + quantity.column() + " in the station table.")
            .inSection(VALUES);
    return quantity == MeasuredQuantity.GHI ? setting : setting.asAdvanced();
  }

  private static Setting<String> column(String key, String title, String description) {
    return name(key, title)
        .described(description + BY_NAME)
        .pickedFrom(fromData(1, new Suggestion("", AUTOMATIC), new Suggestion(NONE, "None")))
        .withPlaceholder(NAME_OR_NUMBER);
  }

  private static PickList fromData(int mostItems, Suggestion... entries) {
    return new PickList(List.of(entries), true, mostItems);
  }

  private static Setting<String> name(String key, String title) {
    return Setting.text(key, title, "", text -> text);
  }

  private static Setting<List<String>> list(String key, String title) {
    return Setting.text(key, title, "", TextList::split);
  }

  private static Optional<Charset> encoding(String name) {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("an encoding such as UTF-8 or windows-1251", e);
    }
  }
}
