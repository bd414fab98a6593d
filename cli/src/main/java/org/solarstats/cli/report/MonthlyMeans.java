package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** The average year, month by month. */
final class MonthlyMeans implements Analysis {
  static final String IRRADIATION = "h_kwh";
  static final String LIMIT = "h0_kwh";

  @Override
  public String title() {
    return "Monthly means";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return record.withoutClearness().or(() -> record.shorterThan(28));
  }

  @Override
  public void run(StationRecord record, Section section) {
    if (record.step() <= StationRecord.DAY) {
      section.save("daily", record.daily());
    }
    section.save("monthly", record.monthly("month"));
    Series averageYear = record.monthly("month-of-year");
    section.save("average-year", averageYear);
    Table year = averageYear.rows().collect();
    List<Row> months = Row.allOf(year);
    if (record.step() <= StationRecord.DAY) {
      section.figure(YearFigure.of(record, months));
    }
    section.conclude(Sentences.forEachStation(months, MonthlyMeans::sentence));
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.words("Month", row -> row.title(Names.MONTH)));
    for (Map.Entry<String, Cell> cell :
        List.of(
            Map.entry(IRRADIATION, Cell.number("H", IRRADIATION, v -> Rounded.decimals(v, 2))),
            Map.entry(LIMIT, Cell.number("H0", LIMIT, v -> Rounded.decimals(v, 2))),
            Map.entry(Names.KT, Cell.index("kt = H/H0", Names.KT)),
            Map.entry(
                Names.DIFFUSE_FRACTION, Cell.index("Diffuse fraction", Names.DIFFUSE_FRACTION)),
            Map.entry(
                Names.SUNSHINE_FRACTION, Cell.index("Sunshine fraction", Names.SUNSHINE_FRACTION)),
            Map.entry(
                Names.T_MAX, Cell.number("Tmax (°C)", Names.T_MAX, v -> Rounded.decimals(v, 1))),
            Map.entry(
                Names.T_MIN, Cell.number("Tmin (°C)", Names.T_MIN, v -> Rounded.decimals(v, 1))))) {
      if (year.schema().has(cell.getKey())) {
        cells.add(cell.getValue());
      }
    }
    section.table(
        "Global irradiation H and extraterrestrial irradiation H0 on the horizontal, in kWh/m² a day, over all years."
            + " Each index is a ratio of sums. A month with too many gaps has no value. "
            + Sentences.forEachStation(months, MonthlyMeans::cloudiest),
        months,
        cells.toArray(Cell[]::new));
  }

  private static String sentence(List<Row> all) {
    List<Row> months = Sentences.having(IRRADIATION, all);
    if (months.isEmpty()) {
      return "No month is complete enough for a mean.";
    }
    Row most = Collections.max(months, Row.by(IRRADIATION));
    Row least = Collections.min(months, Row.by(IRRADIATION));
    String highest = "%s kWh/m² a day in %s".formatted(kwh(most), most.title(Names.MONTH));
    if (months.size() == 1) {
      return "Global irradiation averages " + highest + ".";
    }
    String range =
        "Global irradiation ranges from %s in %s to %s"
            .formatted(kwh(least), least.title(Names.MONTH), highest);
    double year =
        months.stream()
            .mapToDouble(m -> m.number(IRRADIATION) * m.number(Names.INTERVAL) / StationRecord.DAY)
            .sum();
    return range
        + (months.size() == 12
            ? ", and adds up to " + Rounded.count(year) + " kWh/m² a year."
            : ".");
  }

  private static String cloudiest(List<Row> months) {
    return Sentences.having(Names.KT, months).stream()
        .min(Row.by(Names.KT))
        .map(
            month ->
                "The lowest kt is %s, in %s."
                    .formatted(Rounded.index(month.number(Names.KT)), month.title(Names.MONTH)))
        .orElse("No month has a kt.");
  }

  private static String kwh(Row month) {
    return Rounded.decimals(month.number(IRRADIATION), 2);
  }
}
