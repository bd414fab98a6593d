package org.solarstats.engine.station.quantity;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words by which a heading names a quantity, in the field's main languages, and those that show
 * it to be something else: a maximum, a clear-sky model, a tilted plane or a quality flag. All
 * methods take the heading as {@link #words} gives it.
 */
public final class QuantityVocabulary {
  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=[\\p{IsHan}\\p{IsHangul}])(?=\\p{Alnum})|(?<=\\p{Alnum})(?=[\\p{IsHan}\\p{IsHangul}])");

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern MINUTES = Pattern.compile(" \\d+ ?min(?= )");

  private static final String STATISTICS =
      "std\\w*|st ?dev|dev|deviation|sigma|variance|flags?|qc\\w*|qf|qflag|qn|quality|qual\\w*|status|source|uncert\\w*|count|error|anomal\\w*|range|code|bias";
  private static final String STATISTICS_EAST = "品質|均質|質量|质量|现象|現象|플래그|時分|起時|시각";
  private static final String MAX = "max\\w*|hi|high(?:est)?|maks\\w*|макс\\p{L}*";
  private static final String MIN = "min|mini[mn]\\w*|lo|low(?:est)?|мин\\p{L}*";
  private static final String AIR =
      "air|aire|ar|aria|amb\\w*|luft\\w*|dry|drybulb|tdry|tair|tamb|airt\\w*|t2m|2 ?m|abrigo|out|outdoor|outside|воздуха";
  private static final String TEMPERATURE =
      "temp\\w*|t|ta|tas|tc|tt|tdry|tair|tamb|t2m?|airt\\w*|dry ?bulb|lufttemp\\w*|sicaklik|suhu|температур\\p{L}*";
  private static final String TEMPERATURE_EAST = "気温|气温|氣溫|기온";

  private static final Pattern GLOBAL =
      any(
          "ghi\\d*|ghor|glob\\w*|glot?|swgdn|glb|rglob|gsr|igh|swd\\d?|sw ?(?:in|down|dn|dwn)|swdw\\w*|dw solar|dswrf|rsds|ssrd|sdown|k ?down|(?:incoming|downward|downwelling|incident) (?:short ?wave|sw|solar)|short ?wave (?:in|down\\w*|incoming|radiation)|gre000\\w+|cglo|kuresel|суммарн\\p{L}*",
          "全天日射|全天空日射|总辐|總輻|전천일사");
  private static final Pattern RADIATION =
      any(
          "sol(?:ar)? ?rad\\w*|srad|radn|slr\\w*|radia\\w*|irrad\\w*|strahl|\\w*strahlung|\\w*straling|rayonnement|pyrano\\w*|irraggiamento|radyasyon|isinim\\w*|promieniowanie|solar exposure|радиац\\p{L}*",
          "日射|辐射|輻射|辐照|일사");

  /** These mean radiation only alone or with its unit. */
  private static final Pattern RADIATION_SYMBOL =
      any("solar|rad|irr|insolation|insolacion|pyr|rs|rg|sr|gh|gr|qg|qq|hg|sis|gso|sw", "");

  private static final Pattern NORMAL =
      any(
          "dni\\d*|bni|gbn|dirn|(?:direct\\w*|direkt\\w*|direta|beam|dir) .*normale?|normale? .*(?:direct\\w*|beam)|pyrhelio\\w*",
          "法線面直達|法向直|법선면");
  private static final Pattern DIRECT =
      any(
          "dni\\d*|bni|bhi|dir|direct\\w*|direkt\\w*|direta|diretta|beam|прям\\p{L}*",
          "直達|直达|直接|直射|직달");
  private static final Pattern DIFFUSE =
      any("dhi\\d*|dif|diff|dif+us\\w*|difh|hd|рассеян\\p{L}*", "散乱|散射|산란");
  private static final Pattern NOT_RADIATION =
      any(
          STATISTICS
              + "|"
              + MAX
              + "|"
              + MIN
              + "|sd|peak|clear\\w*|clr\\w*|cs\\w{0,3}|toa|top|ext|extra\\w*|etrn?|h[o0]|g[o0]|ra|rso|pot|potential|theor\\w*|tilt\\w*|poa|gti|plane|inclin\\w*|slope|vertical|facing|(?:north|south|east|west)(?= $| \\d| k?w )|\\d+ (?:north|south|east|west)|track\\w*|net\\w*|rn|liquida|neta|up|up[w]\\w*|out|outgoing|refle\\w*|albedo|uv\\w*|ultraviol\\w*|par|ppfd|photo\\w*|long ?wave|lw\\w*|ir|infrared|thermal|terrestrial|atmo\\w*|gegenstrahlung|illum\\w*|lux|index|ratio|fraction|percent|volt\\w*|temp\\w*|angle|zenith|azimuth|elevation|deg|time|hours|duration|forecast\\w*|predict\\w*|estim\\w*|calc\\w*|model\\w*|simul\\w*|power|heat",
          STATISTICS_EAST + "|最大|最小|最高|净|淨|反射|紫外|长波|傾斜|倾斜|경사|최대|최다");

  private static final Pattern SUNSHINE =
      any(
          "sunshine\\w*|sun ?(?:shine|abs|hours?|hrs?|h|dur\\w*)|hours? (?:of )?sun|ssd|ssh|bssh?|sdur|sonnen(?:schein|stunden)\\w*|zonneschijn\\w*|insolacao|ensoleillement|h?eliofan\\w*|soleggiamento|bril[hl]o solar|horas? (?:de )?sol|guneslenme|penyinaran|(?:insolation|insolacion) (?:.* )?(?:h|hrs?|hours?|horas?|heures?)|duree .*insolation|сияни\\p{L}*",
          "日照|일조");
  private static final Pattern NOT_SUNSHINE = any(STATISTICS + "|sensor", STATISTICS_EAST);
  private static final Pattern POSSIBLE =
      any(MAX + "|possible|potential|theor\\w*|astronom\\w*|day ?length", "可照|가조");
  private static final Pattern RELATIVE = any("percent\\w*|relative|fraction|ratio", "率|율");

  private static final Pattern HIGHEST = any(MAX + "|tmax\\w*|tx|tmx|maxt|tasmax", "最高|최고");
  private static final Pattern LOWEST = any(MIN + "|tmin\\w*|tn|tmn|mint|tasmin", "最低|최저");
  private static final String TEMPERATURE_SYMBOL =
      "tmax\\w*|tmin\\w*|tx|tn|tmx|tmn|maxt|mint|tasmax|tasmin|tmean|tavg|tave|tmed\\w*|tmoy";
  private static final Pattern ANY_TEMPERATURE =
      any(TEMPERATURE + "|" + TEMPERATURE_SYMBOL, TEMPERATURE_EAST);
  private static final Pattern OF_AIR = any(AIR + "|" + TEMPERATURE_SYMBOL, TEMPERATURE_EAST);
  private static final Pattern ONLY_TEMPERATURE =
      Pattern.compile(
          "(?: (?:"
              + TEMPERATURE
              + "|"
              + MAX
              + "|"
              + MIN
              + "|mean|av\\w*|med\\w*|moy\\w*|mittel|ortalama|daily|monthly|degrees?|deg\\w?|celsius|o?[cfk]|d[aeou]|of|in|the|table|\\d+|средн\\p{L}*))+ ");
  private static final Pattern NOT_AIR =
      any(
          STATISTICS
              + "|sd|soil|suelo|ground|surface|dew\\w*|wet\\w*|orvalho|rocio|panel|module|cell|logger|water|sea|case|body|dome|internal|sky|apparent|grass|time|date|pressure|density|mass|boden\\w*|erdboden\\w*",
          STATISTICS_EAST + "|露点");

  private static final Pattern CLOUD =
      any(
          "cloud\\w*|tcc|clt|o[kc]tas?|nebulos\\w*|nubos\\w*|bewolk\\w*|bedeckung\\w*|nuvolos\\w*|bulutluluk|облачн\\p{L}*",
          "雲量|云量|운량");
  private static final Pattern HUMIDITY =
      any(
          "rh\\d*m?|rhum|rel ?hum\\w*|hum|humid\\w*|hurs|\\w*feuchte?|\\w*feuchtigkeit|umid\\w*|humedad|nem|kelembaban|влажн\\p{L}*",
          "湿度|濕度|습도");
  private static final Pattern PRECIPITATION =
      any(
          "precip(?!itable)\\w*|rain(?:fall)?|prcp|prec|ppt|prectot\\w*|niederschlag\\w*|neerslag|chuva|lluvia|pluie|pioggia|yagis|hujan|осадк\\p{L}*",
          "降水|降雨|강수");
  private static final Pattern NOT_AUXILIARY =
      any(
          STATISTICS
              + "|"
              + MAX
              + "|"
              + MIN
              + "|sd|type|base|height|ceiling|mid\\w*|opa\\w+|optical|top|specific|absolute?|soil|suelo|internal|logger|prob\\w*|duration|hours|days|intensity|ac?cum\\w*|cum\\w*|snow|temp\\w*|index|water",
          STATISTICS_EAST + "|最大|最小|최대|최소|중하층|低云");

  private static final Pattern STATISTIC =
      any(STATISTICS + "|" + MAX + "|" + MIN + "|t ?m[xn]", STATISTICS_EAST);

  private static final Pattern OTHER =
      any(
          "wind\\w*|w[sd]\\d*m?|gust|speed|press\\w*|baro\\w*|hpa|kpa|mbar|vp|vpd|vapou?r|evap\\w*|et[o0]?|pet|snow\\w*|swe|visib\\w*|batt\\w*|record|k[td]|day ?l\\w*|viento|vento|vent|mm|m s|id|no",
          "風|风|気圧|气压|풍속|기압");

  private QuantityVocabulary() {}

  /** In lower case and without accents, with a space before and after each word. */
  public static String words(String heading) {
    String plain =
        ACCENT
            .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD))
            .replaceAll("")
            .replace('ı', 'i')
            .replace("%", " percent ")
            .replace("°", " deg ");
    String spaced =
        BREAK
            .splitAsStream(Normalizer.normalize(plain, Normalizer.Form.NFC))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" ", " ", " "));
    // In "10 min mean", min is no minimum.
    return MINUTES.matcher(spaced.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /**
   * Whether a heading names this quantity and nothing speaks against it.
   *
   * @param radiationUnit whether the heading holds a unit of radiation
   */
  public static boolean names(MeasuredQuantity quantity, String words, boolean radiationUnit) {
    return !excludes(quantity, words)
        && (quantity.isRadiation() || !radiationUnit)
        && switch (quantity) {
          case GHI -> has(GLOBAL, words);
          case DNI -> has(NORMAL, words);
          case DHI -> has(DIFFUSE, words);
          case SUNSHINE -> has(SUNSHINE, words);
          case T_MAX -> isAirTemperature(words) && has(HIGHEST, words);
          case T_MIN -> isAirTemperature(words) && has(LOWEST, words);
          case T_MEAN -> isAirTemperature(words);
          case CLOUD -> has(CLOUD, words);
          case HUMIDITY -> has(HUMIDITY, words);
          case PRECIPITATION -> has(PRECIPITATION, words);
        };
  }

  /**
   * Whether a heading names radiation without saying which component, as "Solar radiation" does.
   */
  public static boolean namesRadiation(String words, boolean radiationUnit) {
    return !excludes(MeasuredQuantity.GHI, words)
        && (has(RADIATION, words)
            || (has(RADIATION_SYMBOL, words) && (radiationUnit || !words.strip().contains(" "))));
  }

  /** Whether it names direct radiation and not the plane, which may be horizontal. */
  public static boolean namesDirect(String words) {
    return has(DIRECT, words)
        && !has(NORMAL, words)
        && !has(NOT_RADIATION, words)
        && !has(OTHER, words)
        && !words.matches(".* (bhi|dir|direction|direccion|hori\\w*) .*");
  }

  /** Whether a word shows that the column is not this quantity. */
  public static boolean excludes(MeasuredQuantity quantity, String words) {
    return switch (quantity) {
      case GHI -> has(NOT_RADIATION, words) || has(DIRECT, words) || has(DIFFUSE, words);
      case DNI -> has(NOT_RADIATION, words) || has(DIFFUSE, words);
      case DHI -> has(NOT_RADIATION, words) || has(DIRECT, words);
      case SUNSHINE -> has(NOT_SUNSHINE, words) || (has(POSSIBLE, words) && !has(RELATIVE, words));
      case T_MAX -> has(NOT_AIR, words) || has(LOWEST, words);
      case T_MIN -> has(NOT_AIR, words) || has(HIGHEST, words);
      case T_MEAN -> has(NOT_AIR, words) || has(HIGHEST, words) || has(LOWEST, words);
      case CLOUD, HUMIDITY, PRECIPITATION -> has(NOT_AUXILIARY, words);
    };
  }

  /**
   * Whether it names an extreme, its time, a spread or a flag, which no setting could make a mean.
   */
  public static boolean namesStatistic(String words) {
    return has(STATISTIC, words);
  }

  /** Whether it names any quantity that is certainly not radiation. */
  public static boolean namesOther(String words) {
    return Stream.of(
            OTHER, SUNSHINE, ANY_TEMPERATURE, HIGHEST, LOWEST, CLOUD, HUMIDITY, PRECIPITATION)
        .anyMatch(names -> has(names, words));
  }

  /** A bare "temperature" among unknown words may be that of an instrument. */
  private static boolean isAirTemperature(String words) {
    return has(ANY_TEMPERATURE, words)
        && (has(OF_AIR, words) || ONLY_TEMPERATURE.matcher(words).matches());
  }

  private static boolean has(Pattern names, String words) {
    return names.matcher(words).find();
  }

  /** Whole words, and parts of words in the scripts that have no spaces. */
  private static Pattern any(String whole, String parts) {
    return Pattern.compile(" (?:" + whole + ") " + (parts.isEmpty() ? "" : "|" + parts));
  }
}
