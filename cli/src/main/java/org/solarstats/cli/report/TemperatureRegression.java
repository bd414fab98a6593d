package org.solarstats.cli.report;

import java.util.List;
import java.util.Optional;
import org.solarstats.cli.report.Regressions.Form;
import org.solarstats.engine.table.Names;

/** Falayi and Rabiu's lines of monthly clearness on temperature. */
final class TemperatureRegression implements Analysis {
  private static final Form T_MAX = new Form("t-max", "Maximum temperature");
  private static final Form T_MEAN = new Form("t-mean", "Mean temperature");

  @Override
  public String title() {
    return "Monthly clearness from temperature";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return withoutExtremes(record).or(record::withoutClearness).or(() -> record.shorterThan(180));
  }

  static Optional<String> withoutExtremes(StationRecord record) {
    boolean derivable = record.has(Names.T_MEAN) && record.step() <= 3 * StationRecord.HOUR;
    return derivable || (record.has(Names.T_MAX) && record.has(Names.T_MIN))
        ? Optional.empty()
        : Optional.of(
            "It needs each day’s highest and lowest temperature, which the file does not give.");
  }

  @Override
  public void run(StationRecord record, Section section) {
    Regressions fits =
        new Regressions(record, section, record.monthly("month"), List.of(T_MAX, T_MEAN));
    section.conclude(fits.line(T_MAX, "Tmax"));
    section.say(
        "Falayi and Rabiu (2008) predict a month’s kt = H/H0 from the mean of its daily maximum"
            + " temperatures, or from (Tmax + Tmin)/2, in °C. Both follow the seasons, so a line"
            + " holds only for the climate that it was fitted in.");
    fits.figure(T_MAX, "Monthly clearness against maximum temperature");
    fits.tables();
  }
}
