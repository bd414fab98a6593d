package org.solarstats.engine.index;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Why an index is missing. A row's reasons are the bits of one number. */
public enum MissingReason {
  NO_GEOMETRY("no time or site"),
  NIGHT("night"),
  LOW_SUN("low sun"),
  FAILED_QUALITY("failed quality check"),
  NO_GLOBAL("global missing"),
  NO_BEAM("beam missing"),
  NO_DIFFUSE("diffuse missing"),
  GLOBAL_NOT_POSITIVE("global not above zero"),
  NO_CLEAR_SKY("no clear-sky value"),
  NO_SUNSHINE("sunshine missing"),
  NO_POSSIBLE_SUNSHINE("possible sunshine unknown");

  private static final int OF_WHOLE_ROW =
      NO_GEOMETRY.bit() | NIGHT.bit() | LOW_SUN.bit() | FAILED_QUALITY.bit();

  private final String text;

  MissingReason(String text) {
    this.text = text;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  /** Whether a row with these reasons has no index at all. */
  static boolean rulesOutRow(int reasons) {
    return (reasons & OF_WHOLE_ROW) != 0;
  }

  /** "ok", or the reasons with semicolons between them. */
  public static String describe(int reasons) {
    return reasons == 0
        ? "ok"
        : Arrays.stream(values())
            .filter(reason -> (reasons & reason.bit()) != 0)
            .map(reason -> reason.text)
            .collect(Collectors.joining("; "));
  }
}
