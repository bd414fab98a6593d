package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.QuantityVocabulary;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.StatedUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;

/**
 * What a column's heading says. A usual name is one whose every word is known, so that "GHI max"
 * and "Clearsky GHI" are none. Other headings are searched with the {@link QuantityVocabulary}.
 */
public final class ColumnName {
  private static final Pattern ZONE =
      Pattern.compile("(?i)(?<![a-z])(?:utc|gmt)(?![a-z])( ?[-+−] ?\\d[\\d:.]*)?");

  private static final Pattern BRACKETS = Pattern.compile("[(\\[（].*");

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
  private static final Pattern STATION =
      Pattern.compile("(station|site|stn|estacao|estacion)(name|id|code)?|站名|区站号|지점");
  private static final Pattern TILTED =
      Pattern.compile(".*(tilt|poa|gti|inclin|slope|plane|geneigt|array).*|g[bd]?i");

  /** A multiple of a unit, as in "0.01 MJ/m²", or a unit that has no conversion here. */
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile(
          "(?i)(?<![\\w.])(?:0[.,]0*1|10+|10\\^-?\\d)\\h*[*x×]?\\h*[km]?(?:j|wh?|cal)\\h*(?:/|c?m)[^)\\]]*|(?<!\\p{L})(?:mv|[µμu]mol|k?lux|btu|mw(?=.?c?m)|(?:cal/cm.|ly)/min)(?!\\p{L})[^)\\]]*");

  /** In FLUXNET's names, _F says that gaps were filled. It does not mean Fahrenheit. */
  private static final Pattern GAP_FILLED = Pattern.compile(".*_F(_MDS)?_QC|SW_IN_F.*");

  /** Each heading is asked for several times, and a folder's files repeat them. */
  private static final Map<List<String>, ColumnName> RECENT = new ConcurrentHashMap<>();

  private static final int MOST_RECENT = 1000;

  private final String text;
  private final String name;
  private final String unitCell;
  private final Optional<RadiationUnit> unit;
  private final String words;
  private final String addedWords;
  private final String foreignUnit;

  /** The name in its own script, where that is not the Latin one. */
  private final String nativeName;

  public ColumnName(String title, String unitCell) {
    this(title, unitCell, title);
  }

  /** The whole heading also holds what the rows above and below the title say. */
  private ColumnName(String fullTitle, String fullUnitCell, String wholeHeading) {
    String title = RowCells.start(fullTitle);
    String unitText = RowCells.start(fullUnitCell);
    String heading = RowCells.start(wholeHeading);
    this.text = heading + " " + unitText;
    this.words = QuantityVocabulary.words(text);
    this.addedWords =
        heading.equals(title)
            ? ""
            : QuantityVocabulary.words(
                heading.replace(title.replaceFirst(" \\(column \\d+\\)$", ""), " "));
    List<String> own = RadiationUnitText.words(ZONE.matcher(title).replaceAll(""));
    Optional<RadiationUnit> inName =
        RadiationUnitText.takeUnit(own).or(() -> RadiationUnitText.within(heading));
    this.unitCell = String.join("", RadiationUnitText.words(unitText));
    Matcher foreign = FOREIGN_UNIT.matcher(text);
    Optional<RadiationUnit> stated =
        this.unitCell.isEmpty() ? inName : RadiationUnitText.unitOf(this.unitCell);
    this.foreignUnit =
        foreign.find()
            ? foreign.group().strip()
            : stated.isEmpty() && !this.unitCell.isEmpty() ? unitText : "";
    this.unit = foreignUnit.isEmpty() ? stated : Optional.empty();
    // The "in" of SW_IN says that the radiation comes down.
    own.removeIf(word -> FILLERS.contains(word) && !(word.equals("in") && own.contains("sw")));
    this.name = String.join("", own);
    String letters =
        QuantityVocabulary.words(BRACKETS.matcher(title).replaceAll("")).replace(" ", "");
    this.nativeName =
        letters.chars().allMatch(c -> c < 128) && title.indexOf('ı') < 0 ? "" : letters;
  }

  private static ColumnName of(String title, String unitCell, String heading) {
    if (RECENT.size() >= MOST_RECENT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(
        List.of(RowCells.start(title), RowCells.start(unitCell), RowCells.start(heading)),
        key -> new ColumnName(title, unitCell, heading));
  }

  public static List<ColumnName> allOf(Grid grid) {
    boolean fluxnet = grid.names().stream().anyMatch(GAP_FILLED.asMatchPredicate());
    UnaryOperator<String> plain = title -> fluxnet ? title.replaceFirst("_F(_MDS)?$", "") : title;
    return IntStream.range(0, grid.names().size())
        .mapToObj(
            c ->
                of(
                    plain.apply(
                        (grid.names().get(c).equals("column " + (c + 1))
                                ? grid.titles()
                                : grid.names())
                            .get(c)),
                    grid.units().get(c),
                    plain.apply(grid.titles().get(c))))
        .toList();
  }

  /** The radiation unit that a text such as "kW-hr/m^2/day" is. */
  public static Optional<RadiationUnit> unitIn(String text) {
    return RadiationUnitText.unitOf(String.join("", RadiationUnitText.words(text)));
  }

  /** Without its unit, zone, spaces, accents and capitals. */
  public String name() {
    return name;
  }

  /** Whether a text is the name of a time or of a quantity, and so likely to be in a header. */
  public static boolean isKnown(String text) {
    ColumnName heading = of(text, "", text);
    return TimeColumnNames.isStamp(heading)
        || Arrays.stream(MeasuredQuantity.values()).anyMatch(heading::names)
        || (!heading.nativeName.isEmpty() && heading.namesAny());
  }

  public boolean namesStation() {
    return is(STATION);
  }

  boolean isNamed() {
    return !name.isEmpty() || !nativeName.isEmpty();
  }

  /** Whether the name is one of these, in its own script. */
  boolean is(Pattern names) {
    return names.matcher(nativeName.isEmpty() ? name : nativeName).matches();
  }

  /** As the {@link QuantityVocabulary} takes the whole heading. */
  String words() {
    return words;
  }

  Optional<RadiationUnit> unit() {
    return unit;
  }

  /** Whether it is a usual name of the quantity. */
  public boolean names(MeasuredQuantity quantity) {
    return Objects.requireNonNull(QUANTITIES.get(quantity)).matcher(name).matches()
        && !QuantityVocabulary.excludes(quantity, addedWords)
        && !(!nativeName.isEmpty() && QuantityVocabulary.excludes(quantity, words));
  }

  /** Whether the quantity's name is among the words of the heading. */
  boolean mentions(MeasuredQuantity quantity) {
    return QuantityVocabulary.names(quantity, words, unit.isPresent())
        || (quantity == MeasuredQuantity.SUNSHINE && StatedUnit.namesSunshineRatio(text));
  }

  boolean mentionsRadiation() {
    return QuantityVocabulary.namesRadiation(words, unit.isPresent());
  }

  /** Whether it names any quantity of the station table. */
  public boolean namesAny() {
    return namesRadiation()
        || mentionsRadiation()
        || Arrays.stream(MeasuredQuantity.values())
            .anyMatch(quantity -> names(quantity) || mentions(quantity));
  }

  /** Whether it names radiation and not which, as "Solar radiation" does. */
  public boolean namesRadiation() {
    return UNSPECIFIED.matcher(name).matches()
        && !QuantityVocabulary.excludes(MeasuredQuantity.GHI, addedWords)
        && (unit.isPresent() || (name.length() > 3 && unitCell.isEmpty()));
  }

  public boolean isTilted() {
    return TILTED.matcher(name).matches();
  }

  /** The stated unit if it is no known unit of radiation; otherwise empty. */
  String foreignUnit() {
    return foreignUnit;
  }

  /** The stated unit of a quantity other than radiation. */
  Optional<UnitConversion> scale(MeasuredQuantity quantity) {
    return StatedUnit.of(quantity, text);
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
    return scale(quantity).map(channel::in).orElse(channel);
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
      case CLOUD -> "cloudokta";
      case HUMIDITY -> "humiditypercent";
      case PRECIPITATION -> "precipitationmm";
      case T_MAX -> extreme("max");
      case T_MIN -> extreme("min");
      case T_MEAN -> TEMPERATURE + "(?:mean|avg|med)?" + DEGREES;
    };
  }

  private static String extreme(String which) {
    String word = which + "(?:imum|ima)?";
    return "(?:" + TEMPERATURE + word + "|" + word + TEMPERATURE + ")" + DEGREES;
  }
}
