package org.solarstats.engine.steps.longterm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.interannual.AnnualSeries;
import org.solarstats.engine.interannual.Homogeneity.Shift;
import org.solarstats.engine.interannual.IntervalEstimate;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.steps.common.AffectedGroups;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.text.NumberText;

/** What a reader must know before quoting a station's statistics. */
enum RecordCaveat {
  YEARS_LEFT_OUT,
  SHORT_RECORD,
  TREND,
  BREAK_IN_RATIO,
  UNSTEADY_RATIO,
  BREAK_IN_TOTALS,
  FILLED_GAPS,
  MISSING_PERCENTILE;

  /** The status of a row without a caveat. */
  static final String NONE = "ok";

  private static final int MOST_RANGES = 8;

  static String status(StationStatistics station) {
    String all =
        Stream.of(values())
            .flatMap(caveat -> caveat.of(station).stream())
            .collect(Collectors.joining(" "));
    return all.isEmpty() ? NONE : all;
  }

  /** Reports each kind of caveat once, for the first station that has it. */
  static void report(List<StationStatistics> stations, Table statistics, Monitor monitor) {
    for (RecordCaveat caveat : values()) {
      int[] affected =
          IntStream.range(0, stations.size())
              .filter(i -> caveat.of(stations.get(i)).isPresent())
              .toArray();
      if (affected.length == 0) {
        continue;
      }
      GroupKey first = GroupKey.of(statistics, List.of(Names.STATION), affected[0]);
      String message =
          caveat.of(stations.get(affected[0])).orElseThrow()
              + caveat.advice()
              + AffectedGroups.sentence(affected.length, stations.size(), first);
      if (caveat == FILLED_GAPS || caveat == MISSING_PERCENTILE) {
        monitor.note(message);
      } else {
        monitor.warn(message);
      }
    }
  }

  private String advice() {
    return switch (this) {
      case YEARS_LEFT_OUT ->
          " Every month of a year must reach %s.".formatted(LongTermSettings.COVERAGE);
      case TREND -> " To use only recent years, set %s.".formatted(LongTermSettings.FIRST_YEAR);
      default -> "";
    };
  }

  private Optional<String> of(StationStatistics station) {
    return switch (this) {
      case YEARS_LEFT_OUT -> yearsLeftOut(station.totals());
      case SHORT_RECORD -> shortRecord(station.annual());
      case TREND -> trend(station);
      case BREAK_IN_RATIO -> breakInRatio(station);
      case UNSTEADY_RATIO -> unsteadyRatio(station);
      case BREAK_IN_TOTALS -> breakInTotals(station);
      case FILLED_GAPS -> filledGaps(station.totals());
      case MISSING_PERCENTILE -> missingPercentile(station);
    };
  }

  private static Optional<String> yearsLeftOut(StationTotals totals) {
    List<PeriodTotal> years = totals.years();
    List<String> ranges = new ArrayList<>();
    int count = 0;
    for (int from = 0, to = 0; from < years.size(); from = ++to) {
      while (to < years.size() && !years.get(to).isKnown()) {
        to++;
      }
      if (to > from) {
        count += to - from;
        int first = totals.firstYear() + from;
        ranges.add(to - from == 1 ? "" + first : first + " to " + (totals.firstYear() + to - 1));
      }
    }
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s of %s %s incomplete and left out (%s%s)."
            .formatted(
                NumberText.count(count),
                NumberText.counted(years.size(), "calendar year"),
                count == 1 ? "is" : "are",
                ranges.stream().limit(MOST_RANGES).collect(Collectors.joining(", ")),
                ranges.size() > MOST_RANGES ? " and others" : ""));
  }

  private static Optional<String> shortRecord(AnnualSeries annual) {
    if (StationStatistics.isTestable(annual)) {
      return Optional.empty();
    } else if (annual.size() >= StationStatistics.YEARS_FOR_TESTS) {
      return Optional.of("All years have the same total, so trends and breaks are not tested.");
    }
    return Optional.of(
        ("The record has %s. The standard deviation, intervals and percentiles need at least"
                + " %s, and trends and breaks need %s.")
            .formatted(
                NumberText.counted(annual.size(), "complete year"),
                NumberText.count(StationStatistics.YEARS_FOR_PERCENTILES),
                NumberText.count(StationStatistics.YEARS_FOR_TESTS)));
  }

  private static Optional<String> trend(StationStatistics station) {
    return station
        .trend()
        .filter(trend -> trend.p() < station.simulation().significance())
        .map(
            trend ->
                ("The annual totals have a trend of %s per decade. The mean, the percentiles and"
                        + " their intervals therefore describe the years of the record, not future years.")
                    .formatted(SeriesBreaks.signed(station.changePerDecade().value())));
  }

  private static Optional<String> breakInRatio(StationStatistics station) {
    String breaks =
        ratios(station)
            .flatMap(
                ratio ->
                    ratio.found().stream()
                        .map(
                            shift ->
                                "The %s changes by %s."
                                    .formatted(ratio.kind().words, SeriesBreaks.describe(shift))))
            .collect(Collectors.joining(" "));
    return breaks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            breaks
                + " One of the instruments may have changed or drifted, or the turbidity of the air"
                + " may have changed. Check the history of the station before you quote its trend"
                + " or percentiles.");
  }

  private static Optional<String> unsteadyRatio(StationStatistics station) {
    double significance = station.simulation().significance();
    return ratios(station)
        .filter(ratio -> ratio.tests().filter(tests -> tests.isDoubtful(significance)).isPresent())
        .map(ratio -> ratio.kind().words)
        .reduce((first, second) -> first + " and in the " + second)
        .map(
            names ->
                ("In the %s, high or low values persist for years, although no single break is significant."
                        + " An instrument may have drifted or changed more than once. See the figure of the breaks.")
                    .formatted(names));
  }

  private static Optional<String> breakInTotals(StationStatistics station) {
    return station
        .breaks()
        .get(0)
        .found()
        .map(
            shift ->
                "The level of the annual totals changes by %s, either suddenly or gradually. %s"
                    .formatted(SeriesBreaks.describe(shift), cause(station, shift)));
  }

  /** The sensor is cleared only if a ratio shows less than half of the totals' change. */
  private static String cause(StationStatistics station, Shift shift) {
    List<String> sentences = new ArrayList<>();
    for (SeriesBreaks ratio : ratios(station).filter(each -> each.tests().isPresent()).toList()) {
      double change = ratio.series().changeAfter(shift.lastYear());
      if (!Double.isNaN(change)) {
        sentences.add(
            "Between the same two periods, the %s changes by %s, %s."
                .formatted(
                    ratio.kind().words,
                    SeriesBreaks.signed(change),
                    change / shift.change() < 0.5
                        ? "which points to the climate as the main cause"
                        : "so the sensor may be the main cause"));
      }
    }
    return sentences.isEmpty()
        ? "Without sunshine duration or a reference for both periods, a change of sensor cannot be"
            + " distinguished from a change of climate."
        : String.join(" ", sentences);
  }

  private static Stream<SeriesBreaks> ratios(StationStatistics station) {
    return station.breaks().stream().skip(1);
  }

  private static Optional<String> filledGaps(StationTotals totals) {
    long filled = totals.years().stream().filter(PeriodTotal::isFilled).count();
    return filled == 0
        ? Optional.empty()
        : Optional.of(
            "In %s, small gaps were filled by assuming the same conditions as in the rest of the %s."
                .formatted(
                    NumberText.counted((double) filled, "year"),
                    totals.hasMonths() ? "month" : "year"));
  }

  private static Optional<String> missingPercentile(StationStatistics station) {
    IntervalEstimate p90 = station.ofOneYear(90, false).total();
    if (station.normal().isEmpty() || !Double.isNaN(p90.lower())) {
      return Optional.empty();
    }
    return Optional.of(
        "The record has too few independent years for %s, so use the fitted P90."
            .formatted(
                Double.isNaN(p90.value())
                    ? "an empirical P90"
                    : "a lower confidence limit of the empirical P90"));
  }
}
