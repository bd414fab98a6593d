package org.solarstats.cli.report;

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
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;

/** Each day's irradiation against the day of the year, under its extraterrestrial limit. */
final class YearFigure {
  private static final int DAYS = 366;

  private final DoubleStream.Builder days = DoubleStream.builder();
  private final DoubleStream.Builder irradiation = DoubleStream.builder();
  private final double[] limit = new double[DAYS];

  private YearFigure() {
    Arrays.fill(limit, Double.NaN);
  }

  /** Given the rows of the average year. */
  static Figure of(StationRecord record, List<Row> months) {
    Map<String, List<Row>> stations = Sentences.groups(months, Row::station);
    List<String> names = stations.keySet().stream().limit(Figure.MOST_PANELS).toList();
    List<YearFigure> years = names.stream().map(name -> new YearFigure()).toList();
    record
        .daily()
        .rows()
        .scan(
            List.of(Names.STATION, Names.TIME, MonthlyMeans.IRRADIATION, MonthlyMeans.LIMIT),
            batch -> {
              for (int row = 0; row < batch.size(); row++) {
                int station = names.indexOf(batch.column(Names.STATION).text(row));
                if (station >= 0) {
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
        "Daily irradiation through the year",
        "Clear days lie along the top of the points, and no day should pass the extraterrestrial curve. "
            + Sentences.forEachStation(months, YearFigure::clearest),
        "Day of the year",
        "Global irradiation (kWh/m² a day)",
        panels,
        stations.size() - panels.size());
  }

  private static String clearest(List<Row> months) {
    return Sentences.having(Names.KT, months).stream()
        .max(Row.by(Names.KT))
        .map(
            month ->
                "The share that reaches the ground is highest in %s, at %s."
                    .formatted(month.title(Names.MONTH), Rounded.percent(month.number(Names.KT))))
        .orElse("No month is complete enough for a mean.");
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

  private List<Layer> layers(List<Row> months) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder means = DoubleStream.builder();
    for (Row row : Sentences.having(MonthlyMeans.IRRADIATION, months)) {
      Month month = Month.of((int) row.number(Names.MONTH));
      double mean = row.number(MonthlyMeans.IRRADIATION);
      int first = month.firstDayOfYear(false);
      x.add(first).add(first + month.minLength() - 1).add(Double.NaN);
      means.add(mean).add(mean).add(Double.NaN);
    }
    int[] known = IntStream.range(0, DAYS).filter(day -> !Double.isNaN(limit[day])).toArray();
    double[] span =
        IntStream.rangeClosed(known[0] + 1, known[known.length - 1] + 1).asDoubleStream().toArray();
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
