package org.solarstats.engine.steps.index;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.solarstats.engine.index.AirMassClasses;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.RowFunction;
import org.solarstats.engine.step.RowStep;
import org.solarstats.engine.steps.common.FailedRows;
import org.solarstats.engine.steps.common.RadiationColumns;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;

/** Index Builder. */
public final class IndexBuilder implements RowStep {

  static final Setting<OptionalDouble> MAX_ZENITH =
      Setting.optionalNumber("max-zenith", "Largest zenith angle", "85", "none", 1, 90)
          .described(
              "In degrees. With a lower sun the indices are left missing, since they divide one"
                  + " small, uncertain number by another. Assunção takes 75 and Munkhammar 70. It"
                  + " applies to intervals of up to 3 hours, so never to days or months.")
          .inSection(FailedRows.SECTION);

  static final Setting<Double> MIN_G0 =
      Setting.number("min-g0", "Least extraterrestrial irradiance", 0, 0, 1400)
          .described(
              "In W/m². Rows of any length with a smaller g0 count as low sun. It serves for days"
                  + " next to a polar night, when twilight gives a kt far above 1.")
          .inSection(FailedRows.SECTION)
          .asAdvanced();

  static final Setting<AirMassClasses> CLASSES =
      Setting.text(
              "air-mass-classes",
              "Air-mass classes",
              AirMassClasses.STANDARD,
              AirMassClasses::parse)
          .described(
              "Ranges of air mass with commas between them. Each is named by its middle, or by a"
                  + " number of your own, as in 2=1.7-2.5. A row outside them all has no class.")
          .inSection(FailedRows.SECTION)
          .asAdvanced();

  static final Setting<Boolean> FILL =
      Setting.flag("derive-missing", "Derive a missing reading from the other two", false)
          .described(
              "Where a row lacks one of global, beam and diffuse, takes it from global = beam +"
                  + " diffuse, and says how often. One that has no column is always derived.")
          .inSection(RadiationColumns.SECTION)
          .asAdvanced();

  static final Setting<ColumnChoice> CLEAR =
      Setting.optionalColumn(
              "clear-sky-column", "Clear-sky column", ColumnFilter.NUMBERS, Names.GHI_CLEAR)
          .described(
              "Clear-sky global irradiance, in W/m² like g0: that of Extraterrestrial Irradiance,"
                  + " or your own.")
          .inSection(RadiationColumns.SECTION);

  @Override
  public String command() {
    return "index";
  }

  @Override
  public String title() {
    return "Index Builder";
  }

  @Override
  public String summary() {
    return "Adds the clearness, diffuse, beam, clear-sky and sunshine indices, with month and air-mass class.";
  }

  @Override
  public String description() {
    return """
        Adds every index that the table's columns allow. With G, B and D for global, beam and \
        diffuse irradiance on the horizontal, G0 for extraterrestrial and Gc for clear-sky global \
        irradiance: kt = G/G0, kd = D/G0, kb = B/G0, diffuse_fraction = D/G, kc = G/Gc, kc_beam = \
        B/Gc and kc_diffuse = D/Gc; sunshine_fraction is the sunshine over that possible. Any one \
        of G, B and D follows from the other two.

        No value is clipped: clouds that reflect the sun give a real kt above 1. Where an index is \
        missing, index_status says why. For indices over longer intervals, put the Irradiance \
        Aggregator before Extraterrestrial Irradiance; a mean of indices is not the index of the \
        mean.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table("table", "Table with geometry", "Readings, after Extraterrestrial Irradiance."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.appended(
            "indices",
            "Table with indices",
            "The input with its indices, month, air_mass_class and index_status. No row is"
                + " removed."));
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(
            List.<Setting<?>>of(MAX_ZENITH, MIN_G0, CLASSES),
            FailedRows.SETTINGS,
            RadiationColumns.SETTINGS,
            List.<Setting<?>>of(RadiationColumns.BHI, RadiationColumns.SUNSHINE, CLEAR, FILL),
            GeometryColumns.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public RowFunction bind(Settings settings, Schema input) {
    return new IndexFunction(settings, input);
  }
}
