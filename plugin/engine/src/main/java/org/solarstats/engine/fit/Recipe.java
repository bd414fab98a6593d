package org.solarstats.engine.fit;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.text.NumberText;

/**
 * All that it takes to repeat a fit. A model table stores it as text, so the spellings of methods
 * and options are permanent.
 *
 * @param options what the method needs beyond that, such as "bins" or "components"; neither keys
 *     nor values have spaces
 */
public record Recipe(Family family, String method, Domain domain, Map<String, String> options) {
  public Recipe {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public static Recipe of(Family family, String method, Domain domain) {
    return new Recipe(family, method, domain, Map.of());
  }

  public Recipe with(String key, Object value) {
    Map<String, String> all = new HashMap<>(options);
    all.put(key, value.toString());
    return new Recipe(family, method, domain, all);
  }

  public Optional<String> option(String key) {
    return Optional.ofNullable(options.get(key));
  }

  /** All but the method, as in "family=beta lower=0 upper=1 ends=exclude bins=10". */
  public String text() {
    StringJoiner text = new StringJoiner(" ").add("family=" + family.spelling());
    if (Double.isFinite(domain.lower())) {
      text.add("lower=" + NumberText.exact(domain.lower()));
    }
    if (Double.isFinite(domain.upper())) {
      text.add("upper=" + NumberText.exact(domain.upper()));
    }
    text.add("ends=" + domain.ends().spelling());
    options.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }

  /**
   * The recipe of a {@link #text}.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static Recipe parse(String method, String text) {
    Map<String, String> options = new HashMap<>();
    for (String pair : text.strip().split("\\s+", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length != 2) {
        throw new IllegalArgumentException(pair);
      }
      options.put(sides[0], sides[1]);
    }
    Family family =
        Family.spelled(take(options, "family", ""))
            .orElseThrow(() -> new IllegalArgumentException(text));
    Domain domain =
        new Domain(
            Double.parseDouble(take(options, "lower", "-Infinity")),
            Double.parseDouble(take(options, "upper", "Infinity")),
            Domain.Ends.valueOf(take(options, "ends", "exclude").toUpperCase(Locale.ROOT)));
    return new Recipe(family, method, domain, options);
  }

  private static String take(Map<String, String> options, String key, String standard) {
    String value = options.remove(key);
    return value == null ? standard : value;
  }
}
