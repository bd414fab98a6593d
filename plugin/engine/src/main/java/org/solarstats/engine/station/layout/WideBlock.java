package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.quantity.RadiationUnit;

/** One of a wide table's blocks: the titles above it, its header of periods, and its rows. */
record WideBlock(
    List<String> titles,
    PeriodHeader header,
    Optional<FirstLines.Row> groups,
    List<FirstLines.Row> rows) {
  private static final Pattern YEAR =
      Pattern.compile("(?<![\\d.])(?:19|20)\\d\\d(?![\\d.]\\d|\\d)");

  /** The first header, and each further header or title of a quantity or year, begins a block. */
  static List<WideBlock> allOf(Grid grid, long firstLine, Optional<TableShape> shape) {
    List<WideBlock> blocks = new ArrayList<>();
    List<FirstLines.Row> texts = new ArrayList<>();
    long cells = 0;
    try (Tokenizer records = new Tokenizer(grid.head().source(), grid.dialect(), message -> {})) {
      records.skipTo(grid.head().rows(grid.dialect()).get(0).line());
      while (records.next()) {
        FirstLines.Row row = grid.head().row(records.cells());
        Optional<PeriodHeader> header =
            row.line() < firstLine ? Optional.empty() : PeriodHeader.of(row, shape);
        WideBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (header.isPresent()
            && (last == null || last.header.part().equals(header.get().part()))) {
          blocks.add(begin(texts, header.get()));
        } else if (last == null || isTitle(row)) {
          texts.add(row);
        } else if (last.rows.isEmpty()
            && texts.size() == 1
            && last.isHeadingOfGroups(texts.get(0))) {
          blocks.set(
              blocks.size() - 1,
              new WideBlock(
                  last.titles,
                  last.header,
                  Optional.of(texts.remove(0)),
                  new ArrayList<>(List.of(row))));
        } else {
          if (texts.stream()
              .map(WideBlock::joined)
              .anyMatch(text -> namesQuantity(text) || YEAR.matcher(text).find())) {
            last = begin(texts, last.header);
            blocks.add(last);
          }
          texts.clear();
          last.rows.add(row);
        }
        cells += 4L * row.texts().size();
        if (cells > PivotedRecords.MOST_CELLS) {
          throw PivotedRecords.tooLarge(grid.head().source());
        }
      }
    }
    blocks.removeIf(block -> block.rows.isEmpty());
    return blocks;
  }

  private static WideBlock begin(List<FirstLines.Row> texts, PeriodHeader header) {
    boolean rounds = header.periods().get(header.periods().size() - 1).round() > 0;
    Optional<FirstLines.Row> groups =
        rounds && !texts.isEmpty() ? Optional.of(texts.remove(texts.size() - 1)) : Optional.empty();
    List<String> titles = new ArrayList<>(texts.stream().map(WideBlock::joined).toList());
    titles.add(header.firstColumn() > 0 ? header.row().text(0) : "");
    texts.clear();
    return new WideBlock(titles, header, groups, new ArrayList<>());
  }

  private static boolean isTitle(FirstLines.Row row) {
    return row.values() == 0
        || (row.values() == 1 && joined(row).matches("(?i)(year|ano|año|année|jahr)\\W*\\d{4}"));
  }

  /** Whether a row below the header names several quantities under each period. */
  private boolean isHeadingOfGroups(FirstLines.Row row) {
    int first = header.firstColumn();
    return groups.isEmpty()
        && header.periods().get(1).column() > first + 1
        && !row.text(first).isEmpty()
        && !row.text(first + 1).isEmpty();
  }

  private static String joined(FirstLines.Row row) {
    return RowCells.start(
        row.texts().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(" ")));
  }

  static boolean namesQuantity(String text) {
    return new ColumnName(text, "").namesAny();
  }

  /** The year of the nearest text that names exactly one. */
  Optional<String> year(Optional<String> sheet) {
    List<String> texts = new ArrayList<>(titles);
    Collections.reverse(texts);
    sheet.ifPresent(texts::add);
    return texts.stream()
        .map(text -> YEAR.matcher(text).results().map(found -> found.group()).toList())
        .filter(years -> !years.isEmpty())
        .findFirst()
        .filter(years -> years.size() == 1)
        .map(years -> years.get(0));
  }

  /** The nearest title that names a quantity, without its year. */
  Optional<String> quantity() {
    return titles.stream()
        .filter(WideBlock::namesQuantity)
        .reduce((upper, lower) -> lower)
        .map(title -> YEAR.matcher(title).replaceAll("").strip());
  }

  /** The unit of radiation that the nearest title states. */
  Optional<RadiationUnit> unit() {
    return titles.stream()
        .flatMap(title -> RadiationUnitText.within(title).stream())
        .reduce((upper, lower) -> lower);
  }

  /** The columns of a period, each with what a second row of headings says of it. */
  Map<Integer, String> columnsOf(PeriodHeader.Period period) {
    if (groups.isEmpty()) {
      return Map.of(period.column(), period.round() == 0 ? "" : "block " + (period.round() + 1));
    }
    FirstLines.Row names = groups.get();
    Map<Integer, String> columns = new TreeMap<>();
    if (names.line() > header.row().line()) {
      int width = header.periods().get(1).column() - header.firstColumn();
      IntStream.range(period.column(), period.column() + width)
          .forEach(c -> columns.put(c, names.text(c)));
    } else {
      int[] round =
          header.periods().stream()
              .filter(each -> each.round() == period.round())
              .mapToInt(PeriodHeader.Period::column)
              .toArray();
      columns.put(
          period.column(),
          Arrays.stream(round)
              .mapToObj(names::text)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("block " + (period.round() + 1)));
    }
    return columns;
  }
}
