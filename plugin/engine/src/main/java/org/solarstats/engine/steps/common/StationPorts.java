package org.solarstats.engine.steps.common;

import java.util.List;
import org.solarstats.engine.step.Port;

/** The outputs of the steps that make a station table. */
public final class StationPorts {
  public static final List<Port> OUTPUTS =
      List.of(
          Port.table(
              "station",
              "Station table",
              "The columns station, latitude, longitude, altitude (m), time (the start of the interval) and interval_s (0 for an instantaneous reading). They are followed by the available quantities: ghi, dni and dhi (mean W/m²), sunshine_h, t_max, t_min and t_mean (°C), cloud_okta, humidity_percent and precipitation_mm."),
          Port.table(
              "reading",
              "What was detected",
              "The format, site, time zone, interval, columns and units that were used, and the numbers of rows and values that were skipped or are missing."));

  private StationPorts() {}
}
