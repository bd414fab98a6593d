package org.solarstats.engine.report.analysis;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.figure.Panel;
import org.solarstats.engine.report.page.ReportSection;
import org.solarstats.engine.report.page.ResultRow;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;
import org.solarstats.engine.text.NumberText;

/** Each day's irradiation against the day of the year, under its extraterrestrial limit. */
final class AnnualCycleFigure {
  private static final int DAYS = 366;

  private final DoubleStream.Builder days = DoubleStream.builder();
  private final DoubleStream.Builder irradiation = DoubleStream.builder();
  private final double[] limit = new double[DAYS];

  private AnnualCycleFigure() {
    Arrays.fill(limit, Double.NaN);
  }

  /** Given the rows of the average year. */
  static Figure of(StationRecord record, ReportSection section, List<ResultRow> months) {
    Map<String, List<ResultRow>> stations = ResultRow.groups(months, ResultRow::station);
    List<String> names = stations.keySet().stream().limit(Figure.MOST_PANELS).toList();
    List<AnnualCycleFigure> years = names.stream().map(name -> new AnnualCycleFigure()).toList();
    record
        .daily()
        .rows()
        .scan(
            List.of(Names.STATION, Names.TIME, MonthlyMeans.IRRADIATION, MonthlyMeans.LIMIT),
            batch -> {
              for (int row = 0; row < batch.size(); row++) {
                int station = names.indexOf(batch.column(Names.STATION).text(row));
                if (station >= 0 && !batch.times(Names.TIME).isMissing(row)) {
                  years.get(station).add(batch, row);
                }
              }
            });
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<Layer> layers = years.get(i).layers(stations.getOrDefault(names.get(i), List.of()));
      panels.add(new Panel(stations.size() > 1 ? names.get(i) : "", "", layers));
    }
    return new Figure(
        "daily-irradiation",
        "Daily global irradiation through the year",
        "Each point is one day. The highest points are clear days, and no point should lie above the extraterrestrial irradiation. "
            + section.forEachStation(months, AnnualCycleFigure::clearest),
        "Day of the year",
        "Global irradiation (kWh/m² per day)",
        panels,
        stations.size() - panels.size());
  }

  private static String clearest(List<ResultRow> months) {
    return ResultRow.having(Names.KT, months).stream()
        .max(ResultRow.by(Names.KT))
        .map(
            month ->
                "The monthly clearness index is highest in %s (kt = %s)."
                    .formatted(month.title(Names.MONTH), NumberText.index(month.number(Names.KT))))
        .orElse("");
  }

  private void add(Table batch, int row) {
    TimeColumn times = batch.times(Names.TIME);
    int day =
        LocalDate.ofEpochDay(Math.floorDiv(times.clockMillis(row), 1000L * StationRecord.DAY))
            .getDayOfYear();
    days.add(day);
    irradiation.add(batch.numbers(MonthlyMeans.IRRADIATION)[row]);
    limit[day - 1] = batch.numbers(MonthlyMeans.LIMIT)[row];
  }

  private List<Layer> layers(List<ResultRow> months) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder means = DoubleStream.builder();
    for (ResultRow row : ResultRow.having(MonthlyMeans.IRRADIATION, months)) {
      Month month = Month.of((int) row.number(Names.MONTH));
      double mean = row.number(MonthlyMeans.IRRADIATION);
      int first = month.firstDayOfYear(false);
      x.add(first).add(first + month.minLength() - 1).add(Double.NaN);
      means.add(mean).add(mean).add(Double.NaN);
    }
    int[] known = IntStream.range(0, DAYS).filter(day -> !Double.isNaN(limit[day])).toArray();
    double[] span =
        known.length == 0
            ? new double[0]
            : IntStream.rangeClosed(known[0] + 1, known[known.length - 1] + 1)
                .asDoubleStream()
                .toArray();
    return List.of(
        new Layer.Points("Days", days.build().toArray(), irradiation.build().toArray()),
        new Layer.Line(
            "Monthly means", x.build().toArray(), means.build().toArray(), Layer.Stroke.MODEL),
        new Layer.Line(
            "Extraterrestrial",
            span,
            Arrays.stream(span).map(day -> limit[(int) day - 1]).toArray(),
            Layer.Stroke.GUIDE));
  }
}
