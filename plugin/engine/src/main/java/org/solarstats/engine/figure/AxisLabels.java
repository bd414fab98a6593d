package org.solarstats.engine.figure;

import java.util.Map;
import org.solarstats.engine.table.Names;

/** The quantity and unit of the columns that SolarStats names. */
public final class AxisLabels {
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry(Names.GHI, "Global horizontal irradiance (W/m²)"),
          Map.entry(Names.DNI, "Direct normal irradiance (W/m²)"),
          Map.entry(Names.DHI, "Diffuse horizontal irradiance (W/m²)"),
          Map.entry(Names.SUNSHINE, "Sunshine duration (h)"),
          Map.entry(Names.T_MAX, "Maximum temperature (°C)"),
          Map.entry(Names.T_MIN, "Minimum temperature (°C)"),
          Map.entry(Names.T_MEAN, "Mean temperature (°C)"),
          Map.entry(Names.ZENITH, "Solar zenith angle (°)"),
          Map.entry(Names.AIR_MASS, "Relative air mass"),
          Map.entry(Names.G0, "Extraterrestrial irradiance (W/m²)"),
          Map.entry(Names.KT, "Clearness index kt = G/G0"),
          Map.entry(Names.KD, "Diffuse index kd = D/G0"),
          Map.entry(Names.KB, "Beam index kb = B/G0"),
          Map.entry(Names.DIFFUSE_FRACTION, "Diffuse fraction D/G"),
          Map.entry(Names.KC, "Clear-sky index kc = G/Gc"),
          Map.entry(Names.KC_BEAM, "Beam clear-sky index B/Gc"),
          Map.entry(Names.KC_DIFFUSE, "Diffuse clear-sky index D/Gc"),
          Map.entry(Names.SUNSHINE_FRACTION, "Sunshine fraction n/N"),
          Map.entry("h_wh", "Global irradiation (Wh/m²)"),
          Map.entry("h_kwh", "Global irradiation (kWh/m²)"),
          Map.entry("h_mj", "Global irradiation (MJ/m²)"));

  private AxisLabels() {}

  /** A column's label; the name itself for a column of the user's own. */
  public static String of(String column) {
    return LABELS.getOrDefault(column, column);
  }
}
