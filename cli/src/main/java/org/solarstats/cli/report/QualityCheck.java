package org.solarstats.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tests of each row, and the diagnosis of clock, site and unit. */
final class QualityCheck implements Analysis {
  private static final Map<String, String> FAILURES =
      Map.of(
          "physical", "a reading is beyond the physically possible limits",
          "rare",
              "a reading is beyond the extremely rare limits, as a night offset below −2 W/m² is",
          "closure", "global is not the sum of beam and diffuse",
          "diffuse-ratio", "diffuse exceeds global",
          "stuck", "a reading is stuck at one value");

  private static final String OVERALL = "all";
  private static final String BY_DAY = "all, sun up";
  private static final String FAILED = "n_fail";
  private static final String SHARE = "share_failed";

  @Override
  public String title() {
    return "Quality check";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record.hasRadiation()
        ? Optional.empty()
        : Optional.of("The file has no radiation to check.");
  }

  @Override
  public void run(StationRecord record, Section section) {
    Results check = section.check("quality", record.readings(), Call.of("quality"));
    List<Row> tests = check.rows("summary");
    List<Row> diagnoses = check.rows("diagnosis");

    section.conclude(
        Sentences.forEachStation(
            tests,
            own -> diagnosis(Sentences.ofStation(own.get(0), diagnoses)) + " " + failures(own)));
    boolean anyFailed = tests.stream().anyMatch(row -> isOverall(row) && row.number(FAILED) > 0);
    if (anyFailed) {
      section.say(
          "Failed rows stay in the analyses below, since clouds can take a real reading past a limit."
              + " To leave them out, put “--then quality” after “read” in a section’s command, and"
              + " give --leave-out-failed to the first “aggregate” or “index” after it.");
    }
    if (record.step() < StationRecord.DAY) {
      section.figure(
          check,
          "heat-map",
          "Radiation by day and time of day",
          Sentences.forEachStation(diagnoses, own -> own.get(0).text("message")));
    }
    section.table(
        "What the data say about the clock, the unit and the site.",
        diagnoses,
        Cell.words("Check", row -> row.text("check")),
        Cell.words("Result", row -> row.text("status")),
        Cell.words("Reason", row -> row.text("message")));
    section.table(
        "Each test’s count of rows. A row that a test does not apply to, as at night, is not"
            + " testable, which is no failure. "
            + Sentences.forEachStation(tests, QualityCheck::commonest),
        tests,
        Cell.words("Test", row -> row.text("test")),
        Cell.words("Readings", row -> row.text("readings")),
        Cell.count("Pass", "n_pass"),
        Cell.count("Fail", FAILED),
        Cell.count("Not testable", "n_not_testable"),
        Cell.number("Share that fails", SHARE, Rounded::percent));
    if (anyFailed && record.step() < StationRecord.DAY) {
      section.figure(
          check,
          "failures",
          "Failed rows by day and time of day",
          Sentences.forEachStation(tests, QualityCheck::commonest));
    }
  }

  private static String diagnosis(List<Row> checks) {
    List<String> suspect = having("suspect", checks);
    if (!suspect.isEmpty()) {
      return "The data cast doubt on the %s: see the warnings, and trust nothing below until that is settled."
          .formatted(Sentences.list(suspect));
    }
    List<String> sound = having("ok", checks);
    return sound.isEmpty()
        ? "The clock, the unit and the site could not be tested."
        : "Nothing casts doubt on the " + Sentences.list(sound) + ".";
  }

  private static List<String> having(String status, List<Row> checks) {
    return checks.stream()
        .filter(row -> row.text("status").equals(status))
        .map(row -> row.text("check"))
        .toList();
  }

  private static String failures(List<Row> tests) {
    Row all = named(OVERALL, tests);
    Row byDay = named(BY_DAY, tests);
    if (Double.isNaN(all.number(SHARE))) {
      return "No row could be tested.";
    }
    if (all.number(FAILED) == 0) {
      return "None of the " + tested(all) + " that could be tested fails.";
    }
    double atNight = all.number(FAILED) - byDay.number(FAILED);
    return "With the sun up, %s of %s failed (%s)%s. %s"
        .formatted(
            Rounded.count(byDay.number(FAILED)),
            tested(byDay),
            Rounded.percent(byDay.number(SHARE)),
            atNight == 0 ? "" : "; at night,  " + Rounded.count(atNight) + " more",
            commonest(tests));
  }

  private static String tested(Row test) {
    return Rounded.counted(test.number("n_pass") + test.number(FAILED), "row");
  }

  private static Row named(String name, List<Row> tests) {
    return tests.stream().filter(test -> test.text("test").equals(name)).findFirst().orElseThrow();
  }

  private static String commonest(List<Row> tests) {
    return tests.stream()
        .filter(row -> !isOverall(row) && row.number(FAILED) > 0)
        .max(Row.by(FAILED))
        .map(
            row ->
                "Most often, %s (%s: %s)."
                    .formatted(
                        FAILURES.getOrDefault(row.text("test"), row.text("test")),
                        row.text("readings"),
                        Rounded.counted(row.number(FAILED), "row")))
        .orElse("No row fails.");
  }

  private static boolean isOverall(Row test) {
    return List.of(OVERALL, BY_DAY).contains(test.text("test"));
  }
}
