package org.solarstats.cli.report;

import java.util.List;
import java.util.Optional;
import org.solarstats.cli.report.Regressions.Form;
import org.solarstats.engine.table.Names;

/** The Ångström-Prescott equation, and its quadratic and cubic forms. */
final class SunshineRegression implements Analysis {
  private static final Form LINEAR = new Form("angstrom-prescott", "Linear");
  private static final List<Form> FORMS =
      List.of(
          LINEAR, new Form("angstrom-quadratic", "Quadratic"), new Form("angstrom-cubic", "Cubic"));

  @Override
  public String title() {
    return "Clearness from sunshine";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    if (!record.has(Names.SUNSHINE)
        && !(record.has(Names.DNI) && record.step() <= StationRecord.HOUR)) {
      return Optional.of(
          "It needs sunshine duration, or direct normal irradiance at least every hour, which the file lacks.");
    }
    return record.withoutClearness().or(() -> record.shorterThan(14));
  }

  @Override
  public void run(StationRecord record, Section section) {
    String means = record.describe(Math.max(record.step(), StationRecord.DAY));
    Regressions fits = new Regressions(record, section, record.daily(), FORMS);
    section.conclude(fits.line(LINEAR, "n/N"));
    section.say(
        "The Ångström-Prescott equation predicts kt = H/H0 from the sunshine fraction n/N, here for "
            + means
            + "."
            + (record.has(Names.SUNSHINE)
                ? ""
                : " The file has no sunshine duration, so it is the time with direct normal"
                    + " irradiance above 120 W/m²; a sunshine recorder may give other coefficients."));
    // Some networks calculate their sunshine from their radiation, which their reader remarks on.
    Row.allOf(record.conclusions()).stream()
        .filter(
            row -> row.text("item").equals("remark") && row.text("finding").contains("sunshine"))
        .forEach(row -> section.say(row.text("finding")));
    fits.figure(LINEAR, "Ångström-Prescott regression, " + means);
    fits.tables();
  }
}
