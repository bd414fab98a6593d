package org.solarstats.engine.station.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.time.ClockZone;

/** Finds a site in the lines above a table: after its labels, or in the row below them. */
public final class SiteAboveTable {
  private static final String UNIT =
      "\\h*(?:[(\\[](?:m|°[NE]?|deg\\w*|decimal ?\\w+|positive (?:north|east)[^)]*)[)\\]])?";
  private static final String LATITUDE = "(?:lat(?:itude?|itudine)?|breite)\\.?";
  private static final String LONGITUDE = "(?:lon(?:g|gitude?|gitudine)?|länge)\\.?";
  private static final String ALTITUDE = "(?:altitude?|elevation)";
  private static final String SIDE = "(N|S|E|W|north|south|east|west)\\b";

  private SiteAboveTable() {}

  /** Unknown unless both angles are given. */
  public static FileLayout.Place of(Grid grid) {
    double latitude = degrees(grid, LATITUDE);
    double longitude = degrees(grid, LONGITUDE);
    if (Double.isNaN(latitude + longitude)) {
      return inBlock(grid);
    }
    return new FileLayout.Place(
        "",
        latitude,
        longitude,
        HeaderLines.numberAfter(grid, "\\b" + ALTITUDE + UNIT + "(?!.*\\b(?:ft|feet)\\b)"));
  }

  /** The zone in a line such as "Time zone: UTC+1". */
  static Optional<ClockZone> zone(Grid grid) {
    return HeaderLines.find(
            grid,
            "^\\W*time ?(?:zone|reference)[\\h:=,;\"]+(universal time \\(UTC?\\)|(?:UTC|GMT)(?: ?[-+−][\\d:]+)?)\\W*$")
        .flatMap(
            found ->
                ClockZone.Civil.ofOffset(found.group(1).replaceFirst("(?i)universal.*", "UTC")));
  }

  private static FileLayout.Place inBlock(Grid grid) {
    List<FirstLines.Row> rows = grid.head().rows(grid.dialect());
    for (int i = 0; i + 1 < rows.size() && rows.get(i + 1).line() <= grid.preamble().size(); i++) {
      FirstLines.Row labels = rows.get(i);
      FileLayout.Place place =
          HeaderLines.place(
              rows.get(i + 1),
              -1,
              cell(labels, LATITUDE),
              cell(labels, LONGITUDE),
              cell(labels, ALTITUDE));
      boolean aligned =
          !grid.dialect().isAligned() || labels.texts().size() == rows.get(i + 1).texts().size();
      if (aligned && !Double.isNaN(place.latitude() + place.longitude())) {
        return place;
      }
    }
    return FileLayout.Place.UNKNOWN;
  }

  private static int cell(FirstLines.Row labels, String label) {
    return IntStream.range(0, labels.texts().size())
        .filter(c -> labels.text(c).matches("(?i)" + label + UNIT))
        .findFirst()
        .orElse(-1);
  }

  private static double degrees(Grid grid, String label) {
    String start = "\\b" + label + UNIT + "[\\h:=,;\"]+";
    Optional<Matcher> decimal =
        HeaderLines.find(
            grid,
            start
                + "([-+−]?\\d++[.,]\\d++|[-+−]?\\d++(?![.,]\\d))[\\h°º,;\"]*+(?:"
                + SIDE
                + "|$|(?=lon|lat|alt|elev))");
    if (decimal.isPresent()) {
      return signed(HeaderLines.number(decimal.get().group(1)), decimal.get().group(2));
    }
    return HeaderLines.find(
            grid,
            start
                + "(\\d{1,3})\\h*[°º]\\h*(\\d\\d?(?:\\.\\d+)?)\\h*['′’]\\h*(?:(\\d\\d?(?:\\.\\d+)?)[\"″'’”]+)?\\h*"
                + SIDE)
        .map(
            found -> {
              double seconds =
                  3600 * HeaderLines.number(found.group(1))
                      + 60 * HeaderLines.number(found.group(2))
                      + (found.group(3) == null ? 0 : HeaderLines.number(found.group(3)));
              return signed(Math.rint(seconds / 0.36) / 1e4, found.group(4));
            })
        .orElse(Double.NaN);
  }

  private static double signed(double degrees, @Nullable String side) {
    return side != null && side.matches("(?i)[sw].*") ? -Math.abs(degrees) : degrees;
  }
}
