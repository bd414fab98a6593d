package org.solarstats.engine.station.layout;

import java.util.OptionalDouble;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.table.Names;

/** One of a site's three numbers. */
public enum Coordinate {
  LATITUDE(Names.LATITUDE, -90, 90),
  /** Degrees east from 180 to 360 are taken as west. */
  LONGITUDE(Names.LONGITUDE, -180, 360),
  ALTITUDE(Names.ALTITUDE, -500, 9000);

  private final String column;
  private final int least;
  private final int most;

  Coordinate(String column, int least, int most) {
    this.column = column;
    this.least = least;
    this.most = most;
  }

  public String column() {
    return column;
  }

  /** The usual names of its column, without unit, spaces and capitals. */
  public String usualNames() {
    return switch (this) {
      case LATITUDE -> "lat(itude?)?(deg(rees)?)?(n|north)?";
      case LONGITUDE -> "(lon|lng|long|longitude?)(deg(rees)?)?(e|east)?";
      case ALTITUDE -> "(alt(itude?)?|elev(ation)?)(m|masl)?";
    };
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
