package org.solarstats.engine.station.layout;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeSettings;

/** The reader's settings, besides those of {@link TimeSettings}. */
public final class ReaderSettings {
  /** Switches a column off. */
  public static final String NONE = "none";

  private static final String FILE_SECTION = "File";
  private static final String SITE = "Site";
  private static final String VALUES = "Values";
  private static final String TEXT = "Text layout";
  private static final String BY_NAME =
      " Give its name or its number, counted from 1; none leaves it out. If empty, it is found by"
          + " its usual names.";

  public static final Setting<String> FILE =
      Setting.file("file", "File or folder")
          .described(
              "A text file or an xlsx workbook, which may be packed with gzip or zip, or a folder"
                  + " whose files are joined into one table.")
          .inSection(FILE_SECTION);

  public static final Setting<String> SHEET =
      name("sheet", "Sheet")
          .described(
              "The one sheet of a workbook to read. If empty, all that hold data are joined.")
          .inSection(FILE_SECTION)
          .asAdvanced();

  public static final Setting<String> STATION =
      name("station", "Station name")
          .described("For tables and figures. If empty, it is the file's, or else the coordinates.")
          .inSection(SITE);

  public static final Setting<String> STATION_COLUMN =
      name("station-column", "Station column")
          .described("The column that tells stations apart, where many share a file." + BY_NAME)
          .inSection(SITE)
          .asAdvanced();

  public static final Setting<List<String>> TIME_COLUMN =
      list("time-column", "Time columns")
          .described(
              "The column of the stamps, or several with commas between them, from the largest part"
                  + " to the smallest: date,time or year,month,day,hour,minute or year,doy,hhmm."
                  + " Give names or numbers, counted from 1. If empty, they are found by their"
                  + " names and content.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Optional<DateOrder>> DATE_ORDER =
      automatic(
              "date-order",
              "Date order",
              new Option<>(DateOrder.DMY, "dmy", "Day, month, year"),
              new Option<>(DateOrder.MDY, "mdy", "Month, day, year"),
              new Option<>(DateOrder.YMD, "ymd", "Year, month, day"))
          .described("How to read 01/02/2024. It is needed only if no date in the file settles it.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<OptionalInt> YEAR =
      Setting.optionalInteger("year", "Year", "", "", 1000, 2999)
          .described("For a table without years, such as one of twelve long-term monthly means.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Double> TIME_SHIFT =
      Setting.number("time-shift", "Time shift (minutes)", 0, -1440, 1440)
          .described("Added to every stamp, to mend a wrong clock: -30 if it is 30 minutes fast.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<DuplicateRule> REPEATED =
      Setting.choice(
              "repeated",
              "Repeated stamps",
              List.of(
                  new Option<>(DuplicateRule.REFUSE, "refuse", "Stop if their values differ"),
                  new Option<>(DuplicateRule.FIRST, "first", "Keep the first row"),
                  new Option<>(DuplicateRule.LAST, "last", "Keep the last row")))
          .described(
              "What to do where a station has several rows for one time. Of rows that agree in"
                  + " every value, one is always kept and the rest are counted.")
          .inSection(TimeSettings.SECTION)
          .asAdvanced();

  public static final Setting<Double> SCALE =
      Setting.number("scale", "Scale factor", 1, 1e-9, 1e9)
          .described(
              "Multiplies every radiation value, before its unit is converted: a calibration"
                  + " factor, such as the 1.357 that turns the millilitres of a Gun-Bellani"
                  + " distillate into MJ/m² in Falayi and Rabiu's work.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<Optional<UnitConversion>> SUNSHINE_UNIT =
      automatic(
              "sunshine-unit",
              "Sunshine unit",
              new Option<>(UnitConversion.HOURS, "h", "Hours"),
              new Option<>(UnitConversion.MINUTES, "min", "Minutes"),
              new Option<>(UnitConversion.SECONDS, "s", "Seconds"))
          .described("The unit of sunshine duration. Where the file names none, it is hours.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<Optional<UnitConversion>> TEMPERATURE_UNIT =
      automatic(
              "temperature-unit",
              "Temperature unit",
              new Option<>(UnitConversion.CELSIUS, "C", "°C"),
              new Option<>(UnitConversion.KELVIN, "K", "Kelvin"),
              new Option<>(UnitConversion.FAHRENHEIT, "F", "°F"))
          .described("The unit of the temperatures. Where the file names none, it is °C.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<List<String>> MISSING =
      list("missing", "Missing-value codes")
          .described(
              "Numbers or words that stand for no value, with commas between them. They add to the"
                  + " usual ones, such as NA, -999 and 9999.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<List<String>> KEEP =
      list("keep", "Other columns to keep")
          .described(
              "Columns to pass on without conversion, with commas between them, or all: a clear-sky"
                  + " model's values, say, or humidity for a regression.")
          .inSection(VALUES)
          .asAdvanced();

  public static final Setting<Optional<Dialect>> DELIMITER =
      automatic(
              "delimiter",
              "Delimiter",
              new Option<>(Dialect.COMMA, "comma", "Comma"),
              new Option<>(Dialect.SEMICOLON, "semicolon", "Semicolon"),
              new Option<>(Dialect.TAB, "tab", "Tab"),
              new Option<>(Dialect.BAR, "bar", "Vertical bar"),
              new Option<>(Dialect.SPACES, "space", "Spaces"))
          .described("What separates the cells, in a table of no known network.")
          .inSection(TEXT)
          .asAdvanced();

  public static final Setting<Optional<DecimalMark>> DECIMAL_MARK =
      automatic(
              "decimal-mark",
              "Decimal mark",
              new Option<>(DecimalMark.POINT, "point", "Point (1,234.5)"),
              new Option<>(DecimalMark.COMMA, "comma", "Comma (1.234,5)"))
          .described("How to read 1,234. It is needed only if no number in the file settles it.")
          .inSection(TEXT)
          .asAdvanced();

  public static final Setting<OptionalInt> HEADER_LINE =
      Setting.optionalInteger("header-line", "Header line", "", "", 0, 400)
          .described(
              "The line with the columns' names, counted from 1, or 0 if there is none. Giving it"
                  + " also makes a network's file be read as an ordinary table.")
          .inSection(TEXT)
          .asAdvanced();

  public static final Setting<Optional<Charset>> ENCODING =
      Setting.text("encoding", "Encoding", "", ReaderSettings::encoding)
          .described(
              "Such as windows-1251 or GBK. UTF-8, UTF-16, Latin-1 and Windows-1252 are found"
                  + " without it.")
          .inSection(TEXT)
          .asAdvanced();

  private ReaderSettings() {}

  public static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>(List.of(FILE, SHEET, STATION));
    Arrays.stream(Coordinate.values()).map(ReaderSettings::of).forEach(all::add);
    all.addAll(
        List.of(
            STATION_COLUMN,
            TimeSettings.ZONE,
            TimeSettings.LABEL,
            TimeSettings.INTERVAL,
            TIME_COLUMN));
    all.addAll(List.of(DATE_ORDER, YEAR, TIME_SHIFT, REPEATED, TimeSettings.UNIT));
    Arrays.stream(MeasuredQuantity.values()).map(ReaderSettings::columnOf).forEach(all::add);
    all.addAll(List.of(SCALE, SUNSHINE_UNIT, TEMPERATURE_UNIT, MISSING, KEEP));
    all.addAll(List.of(DELIMITER, DECIMAL_MARK, HEADER_LINE, ENCODING));
    return List.copyOf(all);
  }

  public static Setting<OptionalDouble> of(Coordinate coordinate) {
    String unit =
        switch (coordinate) {
          case LATITUDE -> "degrees, north positive and south negative";
          case LONGITUDE -> "degrees, east positive and west negative";
          case ALTITUDE -> "metres above sea level";
        };
    return coordinate
        .setting()
        .described("In " + unit + ". Leave it empty if the file gives it.")
        .inSection(SITE);
  }

  public static Setting<String> columnOf(MeasuredQuantity quantity) {
    Setting<String> setting =
        name(quantity.key() + "-column", quantity.title() + " column")
            .described("The file's column for " + quantity.column() + "." + BY_NAME)
            .inSection(VALUES);
    return quantity.isRadiation() ? setting : setting.asAdvanced();
  }

  private static Setting<String> name(String key, String title) {
    return Setting.text(key, title, "", text -> text);
  }

  private static Setting<List<String>> list(String key, String title) {
    return Setting.text(key, title, "", TextList::split);
  }

  @SafeVarargs
  private static <T> Setting<Optional<T>> automatic(String key, String title, Option<T>... given) {
    List<Option<Optional<T>>> options = new ArrayList<>();
    options.add(new Option<>(Optional.empty(), "auto", "As the file shows"));
    for (Option<T> option : given) {
      options.add(new Option<>(Optional.of(option.value()), option.spelling(), option.label()));
    }
    return Setting.choice(key, title, options);
  }

  private static Optional<Charset> encoding(String name) {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("an encoding such as UTF-8 or windows-1251", e);
    }
  }
}
