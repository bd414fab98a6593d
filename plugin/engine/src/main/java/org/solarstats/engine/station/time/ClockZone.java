package org.solarstats.engine.station.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The clock that stamps without an offset were read from. */
public sealed interface ClockZone {
  ClockZone UTC = new Civil(ZoneOffset.UTC);

  /** As a reader sees it: "UTC-05:00". */
  String words();

  /** A fixed offset from UTC, or a region's clock with its summer time. */
  record Civil(ZoneId id) implements ClockZone {
    private static final Pattern OFFSET =
        Pattern.compile("(?:UTC|GMT)? ?([-+]?)(\\d{1,2})(?::?([0-5]\\d)|\\.(0|5|25|75)0?)?");

    /** Reads "UTC", "+1", "-0330", "UTC+5:30" and "5.5". East of Greenwich is positive. */
    public static Optional<ClockZone> ofOffset(String text) {
      String plain = text.toUpperCase(Locale.ROOT).replace('−', '-');
      if (plain.matches("UTC?|GMT|Z")) {
        return Optional.of(UTC);
      }
      Matcher offset = OFFSET.matcher(plain);
      if (!offset.matches()) {
        return Optional.empty();
      }
      double hours = Integer.parseInt(offset.group(2));
      hours += offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)) / 60.0;
      hours += offset.group(4) == null ? 0 : Double.parseDouble("0." + offset.group(4));
      return ofHours(offset.group(1).equals("-") ? -hours : hours);
    }

    public static Optional<ClockZone> ofHours(double hours) {
      return Math.abs(hours) <= 14
          ? Optional.of(new Civil(ZoneOffset.ofTotalSeconds(60 * (int) Math.round(hours * 60))))
          : Optional.empty();
    }

    /** Abbreviations are refused: CET may or may not mean summer time, and IST is three zones. */
    static Optional<ClockZone> ofRegion(String text) {
      return ZoneId.getAvailableZoneIds().stream()
          .filter(id -> id.contains("/") && id.equalsIgnoreCase(text.replace(' ', '_')))
          .findFirst()
          .map(id -> new Civil(ZoneId.of(id)));
    }

    @Override
    public String words() {
      return toString().matches("[-+].*") ? "UTC" + this : toString();
    }

    @Override
    public String toString() {
      return id.equals(ZoneOffset.UTC) ? "UTC" : id.getId();
    }
  }

  /** A clock that follows from the site's longitude. */
  enum Solar implements ClockZone {
    /** What a sundial shows. */
    TRUE("true solar time"),
    MEAN("mean solar time"),
    /** Mean solar time to the nearest hour. */
    NAUTICAL("local time by longitude, in whole hours from UTC");

    private final String words;

    Solar(String words) {
      this.words = words;
    }

    @Override
    public String words() {
      return words;
    }

    @Override
    public String toString() {
      return words;
    }
  }
}
