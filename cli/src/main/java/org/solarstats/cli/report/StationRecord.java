package org.solarstats.cli.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/** A file's stations: what they hold, and their indices at the time steps that analyses ask for. */
final class StationRecord {
  static final int HOUR = 3600;
  static final int DAY = 86_400;

  /** The limit of the summary's clearness index, and of Assunção's, in degrees. */
  static final String HIGH_SUN = "75";

  private final Series readings;
  private final Table conclusions;
  private final Store store;
  private final Messages messages;
  private final Series surveyed;
  private final Table survey;
  private final Map<String, Series> means = new HashMap<>();

  /** Reads the file. */
  StationRecord(Map<String, String> readTexts, FileAccess files, Store store, Messages messages) {
    Step read = Steps.named("read");
    List<Rows> tables =
        Outcome.of(read, read.configure(readTexts), List.of(), files, messages.about("")).tables();
    this.readings = new Series(tables.get(0), Call.ofReading(readTexts));
    this.conclusions = tables.get(1).collect();
    // The table of conclusions says the same.
    messages.forgetNotes();
    this.store = store;
    this.messages = messages;
    this.surveyed = indices(readings, Call.of("sun"), HIGH_SUN, messages.about(""));
    this.survey = Survey.of(surveyed.rows());
    if (survey.size() == 0) {
      throw new InputException("The file has no rows of data, so there is nothing to report.");
    }
  }

  Series readings() {
    return readings;
  }

  /** What the reader concluded about the file. */
  Table conclusions() {
    return conclusions;
  }

  /** The indices from which {@link #stations} was counted. */
  Series surveyed() {
    return surveyed;
  }

  /** The rows of the {@link Survey}. */
  List<Row> stations() {
    return Row.allOf(survey);
  }

  /** Seconds from row to row, at the coarsest station. */
  double step() {
    return stations().stream().mapToDouble(row -> row.number(Survey.STEP)).max().orElseThrow();
  }

  /** The days that the rows of the longest record add up to. */
  double days() {
    return stations().stream().mapToDouble(row -> row.number(Survey.DAYS)).max().orElseThrow();
  }

  /** Whether any row has a value in this column. */
  boolean has(String column) {
    String count = Survey.count(column);
    return survey.schema().has(count) && stations().stream().anyMatch(row -> row.number(count) > 0);
  }

  boolean hasRadiation() {
    return has(Names.GHI) || has(Names.DNI) || has(Names.DHI);
  }

  /** Any one of global, beam and diffuse follows from the other two. */
  boolean hasBeamAndDiffuse() {
    return Stream.of(Names.GHI, Names.DNI, Names.DHI).filter(this::has).count() >= 2;
  }

  /** The obstacle to any analysis of the clearness index. */
  Optional<String> withoutClearness() {
    if (has(Names.GHI) || hasBeamAndDiffuse()) {
      return Optional.empty();
    }
    return Optional.of("It needs global radiation, which the file lacks.");
  }

  /** The obstacle to an analysis of rows no longer than this. */
  Optional<String> coarserThan(int seconds) {
    return step() <= seconds
        ? Optional.empty()
        : Optional.of(
            "It needs a time step of at most %s, and the file has %s."
                .formatted(Rounded.step(seconds), Rounded.step(step())));
  }

  /** The obstacle to an analysis that needs this many days. */
  Optional<String> shorterThan(int days) {
    return days() >= days
        ? Optional.empty()
        : Optional.of(
            "It needs at least %s days, and the file has %s."
                .formatted(days, Rounded.count(Math.floor(days()))));
  }

  /** The value of a setting "by": these columns, after the station if there are several. */
  String by(String... columns) {
    Stream<String> station = Stream.of(Names.STATION).limit(survey.size() > 1 ? 1 : 0);
    return String.join(",", Stream.concat(station, Stream.of(columns)).toList());
  }

  /** The wanted step if every station's rows fill it evenly, and otherwise the file's own. */
  double stepNear(int seconds) {
    return isFilledEvenly(seconds) ? seconds : step();
  }

  private boolean isFilledEvenly(double seconds) {
    return stations().stream().allMatch(row -> seconds % row.number(Survey.STEP) == 0);
  }

  /** "5-minute means", "hourly means", "instants 30 minutes apart". */
  String describe(double seconds) {
    if (seconds == step() && stations().get(0).number(Names.INTERVAL) == 0) {
      return "instants " + Rounded.step(seconds) + " apart";
    }
    String length = Rounded.step(seconds).replaceAll("s$", "").replace(' ', '-');
    return Map.of("1-hour", "hourly", "1-day", "daily", "1-month", "monthly")
            .getOrDefault(length, length)
        + " means";
  }

  /**
   * The indices at a step that {@link #stepNear} gave.
   *
   * @param maxZenith in degrees; empty for the Index Builder's default
   */
  Series indices(double seconds, String maxZenith) {
    boolean asItIs = stations().stream().allMatch(row -> row.number(Survey.STEP) == seconds);
    Series rows =
        asItIs || !isFilledEvenly(seconds)
            ? readings
            : means(readings, new TimeStep(Math.round(1000 * seconds)).toString());
    return indices(rows, Call.of("sun"), maxZenith, messages.about(subject(describe(seconds))));
  }

  /** The indices of each day, with its irradiation in kWh/m². */
  Series daily() {
    return withIrradiation(dailyMeans(), "Daily means");
  }

  /** Likewise for "month" or "month-of-year". */
  Series monthly(String period) {
    return withIrradiation(means(dailyMeans(), period), "Monthly means");
  }

  private Series dailyMeans() {
    boolean fine = stations().stream().anyMatch(row -> row.number(Survey.STEP) < DAY);
    return fine ? means(readings, "1d") : readings;
  }

  private Series withIrradiation(Series rows, String subject) {
    Call sun = Call.of("sun").with("irradiation", "kWh/m2");
    return kept(indices(rows, sun, "", messages.about(subject)));
  }

  private Series means(Series rows, String period) {
    Monitor monitor = messages.about("Means over " + period);
    return kept(rows.then(Call.of("aggregate").with("to", period), monitor));
  }

  private Series kept(Series series) {
    return means.computeIfAbsent(series.command(), command -> series.storedIn(store));
  }

  private static Series indices(Series rows, Call sun, String maxZenith, Monitor monitor) {
    return rows.then(sun, monitor).then(Call.of("index").with("max-zenith", maxZenith), monitor);
  }

  private static String subject(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
