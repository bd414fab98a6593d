package org.solarstats.engine.station.layout;

import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.quantity.QuantityVocabulary;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.MonthNames;
import org.solarstats.engine.station.time.Timestamp;

/** A table whose months, days, hours, years or dates run across the columns. */
final class WideTable {
  private static final int ROWS_SEARCHED = 80;

  private final Grid grid;
  private final Settings settings;
  private final List<WideBlock> blocks;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<String> keyNames = new ArrayList<>();
  private @Nullable PivotedRecords records;

  private WideTable(Grid grid, Settings settings, List<WideBlock> blocks) {
    this.grid = grid;
    this.settings = settings;
    this.blocks = blocks;
  }

  /** Empty if no row is a header of periods. */
  static Optional<Reshaping.Reshaped> of(Grid grid, Optional<TableShape> shape, Settings settings) {
    Optional<PeriodHeader> first =
        grid.head().rows(grid.dialect()).stream()
            .limit(ROWS_SEARCHED)
            .flatMap(row -> PeriodHeader.of(row, shape).stream())
            .findFirst();
    if (first.isEmpty() || (shape.isEmpty() && hasWholeStamps(grid, first.get()))) {
      return Optional.empty();
    }
    WideTable table =
        new WideTable(grid, settings, WideBlock.allOf(grid, first.get().row().line(), shape));
    table.blocks.forEach(table::add);
    return Optional.ofNullable(table.records)
        .map(
            records ->
                new Reshaping.Reshaped(
                    records.grid((int) first.get().row().line() - 1, grid.dialect()),
                    first.get().shape(),
                    "table with the %ss across the columns".formatted(first.get().part()),
                    List.copyOf(table.remarks)));
  }

  /** Beside whole timestamps, numbered columns are sensors or stations. */
  private static boolean hasWholeStamps(Grid grid, PeriodHeader header) {
    String whole =
        header.shape() == TableShape.HOURS_ACROSS
            ? ".*\\d:\\d.*[1-9].*|.*[1-9]0?:\\d.*"
            : "\\d+([-/.])\\d+\\1\\d+.*";
    return grid.sample().stream()
        .filter(row -> row.line() > header.row().line())
        .limit(5)
        .skip(1)
        .anyMatch(
            row ->
                header.firstColumn() > 0
                    && row.text(0).matches(whole)
                    && (header.shape() != TableShape.DAYS_ACROSS
                        || !row.text(0).matches("\\d{4}-\\d\\d-01")));
  }

  private void add(WideBlock stated) {
    WideBlock block = grid.dialect().isAligned() ? aligned(stated) : stated;
    Source source = grid.head().source();
    Optional<String> title =
        block
            .quantity()
            .or(
                () ->
                    blocks.size() > 1
                        ? blocks
                            .get(0)
                            .quantity()
                            .filter(any -> block.year(Optional.empty()).isPresent())
                        : Optional.empty())
            .or(() -> source.sheet().filter(WideBlock::namesQuantity));
    RowLabels labels =
        new RowLabels(
            block.header(),
            block.rows(),
            title.isPresent(),
            settings.get(ReaderSettings.STATION_COLUMN));
    boolean dated =
        labels.has(RowLabels.YEAR)
            || labels.has(RowLabels.DATE)
            || List.of(RowLabels.YEAR, RowLabels.DATE).contains(block.header().part());
    Optional<String> year =
        dated || (blocks.size() == 1 && settings.get(ReaderSettings.YEAR).isPresent())
            ? Optional.empty()
            : block.year(source.sheet());
    year.ifPresent(
        found ->
            remarks.add("The year is taken from the title of the table or the name of its sheet."));
    Map<String, String> names = new HashMap<>();
    for (FirstLines.Row row : block.rows()) {
      Optional<Map<String, String>> found = labels.of(row);
      if (found.isEmpty()) {
        remarks.add("Rows of totals or means in the table are skipped.");
        continue;
      }
      Map<String, String> keys = found.get();
      year.ifPresent(value -> keys.put(RowLabels.YEAR, value));
      String quantity =
          LongTable.withUnit(
              Objects.requireNonNullElse(keys.remove(RowLabels.QUANTITY), ""),
              Objects.requireNonNullElse(keys.remove(RowLabels.UNIT), ""));
      for (PeriodHeader.Period period : block.header().periods()) {
        keys.put(block.header().part(), period.value());
        block
            .columnsOf(period)
            .forEach(
                (column, group) ->
                    add(
                        labels,
                        keys,
                        names.computeIfAbsent(
                            (quantity + " " + group).strip(), own -> name(own, title, block)),
                        row,
                        column));
      }
    }
  }

  /** The name of a new column: the row's own label or else the title, with a title's unit. */
  private String name(String own, Optional<String> title, WideBlock block) {
    String name =
        own.isEmpty()
            ? title.orElse("value")
            : title.isPresent() && own.startsWith("(") ? title.get() + " " + own : own;
    ColumnName heading = new ColumnName(name, "");
    boolean lacksUnit =
        heading.unit().isEmpty()
            && heading.foreignUnit().isEmpty()
            && !QuantityVocabulary.namesOther(heading.words());
    return LongTable.withUnit(
        name,
        block
            .unit()
            .or(() -> blocks.get(0).unit())
            .filter(unit -> lacksUnit)
            .map(RadiationUnit::spelling)
            .orElse(""));
  }

  private void add(
      RowLabels labels, Map<String, String> keys, String name, FirstLines.Row row, int column) {
    if (records == null) {
      keyNames.addAll(keys.keySet());
      records = new PivotedRecords(grid.head(), keyNames.stream().map(labels::headingOf).toList());
    } else if (!keys.keySet().equals(Set.copyOf(keyNames))) {
      throw grid.head()
          .source()
          .fault(
              row.line(),
              "a block has other columns than the first one. Put the blocks in separate files or sheets.");
    }
    double value = HeaderLines.number(row.text(column));
    // A calendar's grid has a cell for 31 April, and fills it with anything but a measurement.
    if ((value > 0 && value < 999) || exists(keys)) {
      records.add(
          keyNames.stream().map(key -> keys.getOrDefault(key, "")).toList(),
          name,
          row.text(column),
          row.line());
    }
  }

  private boolean exists(Map<String, String> keys) {
    double day = HeaderLines.number(keys.getOrDefault(RowLabels.DAY, ""));
    String monthText = keys.getOrDefault(RowLabels.MONTH, "");
    int month = Math.max(MonthNames.number(monthText), (int) HeaderLines.number(monthText));
    double year =
        keys.containsKey(RowLabels.YEAR)
            ? HeaderLines.number(keys.get(RowLabels.YEAR))
            : settings.get(ReaderSettings.YEAR).orElse(2000);
    return !(day > 28)
        || month < 1
        || month > 12
        || day
            <= Month.of(month)
                .length(
                    Year.isLeap((long) year - (year >= Timestamp.FIRST_BUDDHIST_YEAR ? 543 : 0)));
  }

  /** Between spaces, a label may be several cells and a blank leaves no cell. */
  private WideBlock aligned(WideBlock block) {
    PeriodHeader header = block.header();
    int values = header.row().texts().size() - header.firstColumn();
    boolean cornerless = header.firstColumn() == 0 && block.rows().get(0).texts().size() > values;
    int labels = cornerless ? 1 : header.firstColumn();
    List<FirstLines.Row> rows = new ArrayList<>();
    for (FirstLines.Row row : block.rows()) {
      int extra = row.texts().size() - labels - values;
      if (extra < 0 || (extra > 0 && row.kind(extra) != FirstLines.Kind.TEXT)) {
        throw grid.head()
            .source()
            .fault(
                row.line(),
                "there are %s cells where %s are expected, and the spaces do not show which belong to which column. Write NA in the empty cells."
                    .formatted(row.texts().size(), labels + values));
      }
      List<String> texts = new ArrayList<>(row.texts().subList(extra, row.texts().size()));
      texts.set(0, String.join(" ", row.texts().subList(0, extra + 1)));
      rows.add(
          new FirstLines.Row(row.line(), texts, row.kinds().subList(extra, row.kinds().size())));
    }
    if (cornerless) {
      List<PeriodHeader.Period> moved =
          header.periods().stream()
              .map(each -> new PeriodHeader.Period(each.column() + 1, each.value(), each.round()))
              .toList();
      header =
          new PeriodHeader(
              new FirstLines.Row(header.row().line(), List.of(), List.of()),
              header.shape(),
              header.part(),
              moved);
    }
    return new WideBlock(block.titles(), header, block.groups(), rows);
  }
}
