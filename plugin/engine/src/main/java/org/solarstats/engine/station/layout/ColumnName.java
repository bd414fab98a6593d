package org.solarstats.engine.station.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;

/**
 * What a column's name says. A name counts only when every word in it is known, so that "GHI max",
 * "Clearsky GHI" and "Global (tilted)" are never taken for global horizontal radiation.
 */
public final class ColumnName {
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{Alnum}]+|(?<=\\p{Lower})(?=\\p{Upper})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern UNIT =
      Pattern.compile(
          "(k?w(?:hr?)?|watts?|[km]?j|cal|ly|langleys?)(?:per)?(m2|sqm|cm2)?(?:per)?((?:d|day|dia)1?)?");
  private static final Pattern ZONE =
      Pattern.compile("(?i)(?<![a-z])(?:utc|gmt)(?![a-z])( ?[-+−] ?\\d[\\d:.]*)?");

  private static final Set<String> FILLERS =
      Set.of(
          "avg",
          "average",
          "mean",
          "tot",
          "total",
          "sum",
          "hourly",
          "daily",
          "monthly",
          "measured",
          "observed",
          "obs",
          "in",
          "of",
          "media",
          "diaria",
          "horaria");

  private static final String RADIATION =
      "(?:solar|sol|sw|shortwave|rad|radiation|radiacao|radiacion|rayonnement|irr|irrad|irradiance"
          + "|irradiancia|irradiation|insolation|exposure|strahlung|straling|horizontal|horiz|hor)";
  private static final String AIR = "(?:air|ambient|amb|luft|drybulb|2m)*";
  private static final String TEMPERATURE = AIR + "(?:t|ta|temp|temperatur[ae]?|drybulb)" + AIR;
  private static final String DEGREES = "(?:deg|degrees?|o)?(c|celsius|k|kelvin|f|fahrenheit)?";

  private static final Map<MeasuredQuantity, Pattern> QUANTITIES =
      Arrays.stream(MeasuredQuantity.values())
          .collect(Collectors.toMap(q -> q, q -> Pattern.compile(usualNames(q))));
  private static final Pattern UNSPECIFIED = Pattern.compile(RADIATION + "{1,4}|h|g|rs|sr|srad");
  private static final Pattern TILTED =
      Pattern.compile(".*(tilt|poa|gti|inclin|slope|plane|geneigt|array).*|g[bd]?i");

  private final String text;
  private final String name;
  private final String unitCell;
  private final Optional<RadiationUnit> unit;

  public ColumnName(String fullTitle, String fullUnitCell) {
    String title = RowCells.start(fullTitle);
    String unitCell = RowCells.start(fullUnitCell);
    this.text = title + " " + unitCell;
    List<String> words = words(ZONE.matcher(title).replaceAll(""));
    List<String> unitWords = words(unitCell);
    Optional<RadiationUnit> inName = takeUnit(words);
    this.unitCell = String.join("", unitWords);
    this.unit = unitOf(this.unitCell).or(() -> this.unitCell.isEmpty() ? inName : Optional.empty());
    // The "in" of SW_IN says that the radiation comes down.
    words.removeIf(word -> FILLERS.contains(word) && !(word.equals("in") && words.contains("sw")));
    this.name = String.join("", words);
  }

  public static List<ColumnName> allOf(Grid grid) {
    List<ColumnName> all = new ArrayList<>();
    for (int c = 0; c < grid.names().size(); c++) {
      all.add(new ColumnName(grid.names().get(c), grid.units().get(c)));
    }
    return all;
  }

  /** The radiation unit that a text such as "kW-hr/m^2/day" is. */
  public static Optional<RadiationUnit> unitIn(String text) {
    return unitOf(String.join("", words(text)));
  }

  /** Without its unit, zone, spaces, accents and capitals. */
  public String name() {
    return name;
  }

  public boolean names(MeasuredQuantity quantity) {
    return Objects.requireNonNull(QUANTITIES.get(quantity)).matcher(name).matches();
  }

  /** Whether it names radiation and not which, as "Solar radiation" does. */
  public boolean namesRadiation() {
    return UNSPECIFIED.matcher(name).matches()
        && (unit.isPresent() || (name.length() > 3 && unitCell.isEmpty()));
  }

  public boolean isTilted() {
    return TILTED.matcher(name).matches();
  }

  /** Whether the row of units holds something that is no unit of radiation. */
  public boolean hasForeignUnit() {
    return unit.isEmpty() && !unitCell.isEmpty();
  }

  /** The zone in a name such as "Time (UTC+1)". */
  public Optional<ClockZone> zone() {
    Matcher zone = ZONE.matcher(text);
    return zone.find() ? ClockZone.Civil.ofOffset(zone.group().replace(" ", "")) : Optional.empty();
  }

  /** The column as this quantity, in the unit that the heading gives. */
  public QuantityColumn channel(MeasuredQuantity quantity, int column) {
    QuantityColumn channel = QuantityColumn.of(quantity, column);
    if (quantity.isRadiation()) {
      return unit.map(channel::in).orElse(channel);
    }
    List<String> words = words(text);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return channel.in(
        switch (last) {
          case "min", "mins", "minutes" ->
              quantity.isTemperature() ? UnitConversion.CELSIUS : UnitConversion.MINUTES;
          case "s", "sec", "seconds" ->
              quantity.isTemperature() ? UnitConversion.CELSIUS : UnitConversion.SECONDS;
          case "k", "kelvin", "degk" ->
              quantity.isTemperature() ? UnitConversion.KELVIN : UnitConversion.HOURS;
          case "f", "fahrenheit", "degf", "of" ->
              quantity.isTemperature() ? UnitConversion.FAHRENHEIT : UnitConversion.HOURS;
          default -> channel.scale();
        });
  }

  private static String usualNames(MeasuredQuantity quantity) {
    String any = RADIATION + "{0,4}";
    return switch (quantity) {
      case GHI -> any + "(?:ghi|gh|globale?|glob|glo|swd|swin|swdown|dwsolar|rsds|gsr)" + any;
      case DNI -> any + "(?:dni|bni|gbn|(?:direct|beam|dir)" + any + "n(?:ormal)?)" + any;
      case DHI -> any + "(?:dhi|dif|diff|diffuse?|difusa|gdh)" + any;
      case SUNSHINE ->
          "(?:(?:bright)?sunshine|sunhours|sunhrs|ssd|sonnenschein|insolacao|hours?sunshine)"
              + "(?:duration|dauer|hours?)?(?:h|hrs?|hours?|mins?|minutes|s|sec|seconds)?";
      case CLOUD -> "cloudokta"; case HUMIDITY -> "humiditypercent"; case PRECIPITATION -> "precipitationmm"; case T_MAX -> extreme("max");
      case T_MIN -> extreme("min");
      case T_MEAN -> TEMPERATURE + "(?:mean|avg|med)?" + DEGREES;
    };
  }

  private static String extreme(String which) {
    String word = which + "(?:imum|ima)?";
    return "(?:" + TEMPERATURE + word + "|" + word + TEMPERATURE + ")" + DEGREES;
  }

  private static List<String> words(String text) {
    String plain = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    List<String> words = new ArrayList<>();
    for (String word : BREAK.splitAsStream(plain.replace("%", " percent ")).limit(20).toList()) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  /** Removes the longest run of words after the first that is a unit. */
  private static Optional<RadiationUnit> takeUnit(List<String> words) {
    for (int from = 1; from < words.size(); from++) {
      for (int to = words.size(); to > from; to--) {
        Optional<RadiationUnit> unit = unitOf(String.join("", words.subList(from, to)));
        if (unit.isPresent()) {
          words.subList(from, to).clear();
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<RadiationUnit> unitOf(String joined) {
    Matcher parts = UNIT.matcher(joined);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String amount = parts.group(1).replaceFirst("watts?", "w").replace("hr", "h");
    String area = "cm2".equals(parts.group(2)) ? "/cm2" : "/m2";
    String spelling =
        (amount.startsWith("l") ? "cal/cm2" : amount + area)
            + (parts.group(3) == null ? "" : "/day");
    return Arrays.stream(RadiationUnit.values())
        .filter(unit -> unit.spelling().equalsIgnoreCase(spelling))
        .findFirst();
  }
}
