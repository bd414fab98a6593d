package org.solarstats.engine.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.solarstats.engine.distribution.Parameter;

/** The columns of a model table, other than its groups and parameters. All are permanent. */
public final class ModelColumns {
  public static final String VARIABLE = "variable";
  public static final String FAMILY = "family";
  public static final String METHOD = "method";
  public static final String STATUS = "status";

  /** A name that tells apart the typed-in models of one group. */
  public static final String MODEL = "model";

  static final String COMPONENT = "component";
  static final String WEIGHT = "weight";
  static final String N = "n";
  static final String N_EXCLUDED = "n_excluded";
  static final String LOG_LIKELIHOOD = "log_likelihood";
  static final String AIC = "aic";
  static final String BIC = "bic";
  static final String SAMPLE_MEAN = "sample_mean";
  static final String SAMPLE_SD = "sample_sd";
  static final String FIT_SETTINGS = "fit_settings";

  private static final Set<String> OWN =
      Set.of(
          VARIABLE,
          FAMILY,
          METHOD,
          STATUS,
          MODEL,
          COMPONENT,
          WEIGHT,
          N,
          N_EXCLUDED,
          LOG_LIKELIHOOD,
          AIC,
          BIC,
          SAMPLE_MEAN,
          SAMPLE_SD,
          FIT_SETTINGS);

  private static final Set<String> REMARKS =
      Set.of(
          "citation",
          "source",
          "reference",
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "description");

  private ModelColumns() {}

  /** A heading as a spreadsheet's user may have typed it, in our spelling. */
  public static String normal(String heading) {
    return heading.strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a model table gives this heading a meaning. */
  static boolean isReserved(String heading) {
    String name = normal(heading);
    return OWN.contains(name)
        || REMARKS.contains(name)
        || Arrays.stream(Parameter.values()).anyMatch(p -> p.column().equals(name));
  }

  /** Whether the column is for a reader, as {@code source} or {@code note} is, in either table. */
  static boolean isRemark(String heading) {
    return REMARKS.contains(normal(heading));
  }

  /** Whether a reserved heading is also an everyday name for a group, such as "location". */
  static boolean mayNameGroup(String heading) {
    String name = normal(heading);
    return name.equals(MODEL) || name.equals(Parameter.LOCATION.column()) || REMARKS.contains(name);
  }
}
