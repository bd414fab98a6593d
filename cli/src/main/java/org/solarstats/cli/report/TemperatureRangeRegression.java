package org.solarstats.cli.report;

import java.util.List;
import java.util.Optional;
import org.solarstats.cli.report.Regressions.Form;

/** Daily clearness from the day's range of temperature. */
final class TemperatureRangeRegression implements Analysis {
  private static final Form HARGREAVES_SAMANI = new Form("hargreaves-samani", "Hargreaves-Samani");
  private static final Form BRISTOW_CAMPBELL = new Form("bristow-campbell", "Bristow-Campbell");
  private static final List<Form> FORMS =
      List.of(
          HARGREAVES_SAMANI,
          new Form("hargreaves", "Hargreaves, with an intercept"),
          BRISTOW_CAMPBELL);

  @Override
  public String title() {
    return "Daily clearness from the range of temperature";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return TemperatureRegression.withoutExtremes(record)
        .or(record::withoutClearness)
        .or(() -> record.coarserThan(StationRecord.DAY))
        .or(() -> record.shorterThan(14));
  }

  @Override
  public void run(StationRecord record, Section section) {
    Regressions fits = new Regressions(record, section, record.daily(), FORMS);
    section.conclude(fits.line(HARGREAVES_SAMANI, "√ΔT"));
    section.say(
        "Clear days are warm by day and cold by night. With ΔT = Tmax − Tmin in °C, Hargreaves and"
            + " Samani’s form is b √ΔT, and Bristow and Campbell’s is A (1 − exp(−B ΔT^C)).");
    fits.figure(HARGREAVES_SAMANI, "Hargreaves-Samani regression, daily means");
    fits.tables();
  }
}
