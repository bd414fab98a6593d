package org.solarstats.engine.steps.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.solarstats.engine.quality.QualityTest;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.common.RadiationColumns;
import org.solarstats.engine.steps.common.Stations;
import org.solarstats.engine.table.Schema;

/** Irradiance Quality Check. */
public final class IrradianceQualityCheck implements Step {
  private static final String SECTION = "Tests";

  static final Setting<List<QualityTest>> TESTS =
      Setting.choices(
              "tests",
              "Tests that a row must pass",
              "physical,rare,closure,diffuse-ratio,stuck",
              Arrays.stream(QualityTest.values())
                  .map(check -> new Option<>(check, check.spelling(), check.label()))
                  .toList())
          .described(
              "Every test is run and has a column of its own. The tests that are chosen here"
                  + " decide the column 'quality'. Remove the extremely rare limits to keep the"
                  + " highest values under broken cloud.")
          .inSection(SECTION);

  static final Setting<Integer> STUCK_MINUTES =
      Setting.integer("stuck-minutes", "Minimum duration of a stuck value", 120, 1, 100_000)
          .described(
              "A reading counts as stuck if it stays exactly the same for this many minutes"
                  + " of daylight, and for at least five rows. A direct irradiance of zero under"
                  + " cloud does not count.")
          .inSection(SECTION)
          .asAdvanced()
          .inUnit("minutes");

  @Override
  public String command() {
    return "quality";
  }

  @Override
  public String title() {
    return "Irradiance Quality Check";
  }

  @Override
  public String summary() {
    return "Flags doubtful readings, and finds a wrong clock, time label, site or unit.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "quality control",
        "QC",
        "BSRN",
        "QCRad",
        "flag",
        "outlier",
        "closure",
        "limits",
        "time shift",
        "screening",
        "validation");
  }

  @Override
  public String description() {
    return """
        Gives each row pass, fail or not testable in the tests of the Baseline Surface Radiation \
        Network (QCRad): physically possible limits, extremely rare limits, closure of the three \
        components and the diffuse ratio; and in a test for stuck values. No row is removed; the \
        Index Builder and the Irradiance Aggregator can leave out those that fail.

        It also sets each station's whole record against the sun, for the mistakes that leave \
        every row plausible: a wrong sign of longitude or latitude, a clock or zone that is off by \
        30 minutes or more, summer time, a wrong time label and a wrong unit. A warning names the \
        likely mend. The heat map shows the same to the eye.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "table",
            "Station table",
            "Readings with their times and site, with or without geometry."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.appended(
            "flags",
            "Table with flags",
            "The input with a column for each test, and 'quality': fail if any fails, pass if any passes, and else not testable."),
        Port.table(
            "summary",
            "Summary",
            "For each station and test, how many rows pass, fail and are not testable."),
        Port.table(
            "diagnosis",
            "Diagnosis",
            "For each station, whether its clock, unit and latitude are ok, suspect or not testable, and why. The estimate is the minutes by which the radiation lags the sun, or the median clearness index."));
  }

  @Override
  public boolean drawsFigure() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(
            List.<Setting<?>>of(TESTS, STUCK_MINUTES), RadiationColumns.SETTINGS, Stations.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void validate(Settings settings) {
    if (settings.get(TESTS).isEmpty()) {
      throw new InputException(TESTS + " is empty. Choose at least one test.");
    }
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema input = inputs.get(0);
    return new Plan(
        new QualityPass(settings, input).outputs(),
        (rows, monitor) -> new QualityPass(settings, input).run(rows.get(0), monitor));
  }
}
