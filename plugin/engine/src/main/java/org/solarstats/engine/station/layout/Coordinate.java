package org.solarstats.engine.station.layout;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.table.Names;

/** One of a site's three numbers. */
public enum Coordinate {
  LATITUDE(Names.LATITUDE, -90, 90, "lat(itude?)?(deg(rees)?)?(n|north)?"),
  /** Degrees east from 180 to 360 are taken as west. */
  LONGITUDE(Names.LONGITUDE, -180, 360, "(lon|lng|long|longitude?)(deg(rees)?)?(e|east)?"),
  ALTITUDE(Names.ALTITUDE, -500, 9000, "(alt(itude?)?|elev(ation)?)(m|masl)?");

  private final String column;
  private final int least;
  private final int most;
  private final Pattern usualNames;

  Coordinate(String column, int least, int most, String usualNames) {
    this.column = column;
    this.least = least;
    this.most = most;
    this.usualNames = Pattern.compile(usualNames);
  }

  public String column() {
    return column;
  }

  /** Whether a name, without unit, spaces and capitals, is a usual one for its column. */
  public boolean isNamed(String name) {
    return usualNames.matcher(name).matches();
  }

  Setting<OptionalDouble> setting() {
    String title = Character.toUpperCase(column.charAt(0)) + column.substring(1);
    return Setting.optionalNumber(column, title, "", "", least, most);
  }

  public boolean allows(double value) {
    return value >= least && value <= most;
  }

  public String range() {
    return "from " + least + " to " + most;
  }

  public double normal(double value) {
    return this == LONGITUDE && value > 180 ? Math.round((value - 360) * 1e9) / 1e9 : value;
  }
}
