package org.solarstats.engine.steps.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.station.StationPreview;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.layout.TableShape;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Guidance.Notice;

/** Shows a preview of a station's data in the dialog of a step that reads them. */
public final class ReaderGuidance {
  private static final List<Item> SUMMARY =
      List.of(
          Item.FORMAT,
          Item.STATION,
          Item.ZONE,
          Item.TIME_LABEL,
          Item.INTERVAL,
          Item.COLUMN,
          Item.UNIT);
  private static final int MOST_COLUMNS = 500;
  private static final int MOST_LINES = 30;
  private static final int MOST_WARNINGS = 3;
  private static final int LONGEST_LABEL = 60;

  private ReaderGuidance() {}

  /**
   * The notices, lists and detected values of a dialog.
   *
   * @param declared the step's settings
   */
  public static Guidance of(StationPreview preview, List<Setting<?>> declared, Settings settings) {
    Map<String, List<Suggestion>> suggestions = new HashMap<>();
    suggestions.put(
        ReaderSettings.SHEET.key(),
        preview.sheets().stream().map(sheet -> new Suggestion(sheet, sheet)).toList());
    preview
        .layout()
        .ifPresent(
            layout -> {
              List<Suggestion> columns = columns(layout.grid);
              Stream.concat(
                      Arrays.stream(MeasuredQuantity.values()).map(ReaderSettings::columnOf),
                      Stream.of(
                          ReaderSettings.STATION_COLUMN,
                          ReaderSettings.TIME_COLUMN,
                          ReaderSettings.KEEP))
                  .forEach(setting -> suggestions.put(setting.key(), columns));
              suggestions.put(ReaderSettings.HEADER_LINE.key(), lines(layout.grid));
            });
    // What a setting decided must not be shown as what would be detected without it.
    Settings defaults = Settings.of(declared, Map.of());
    Map<String, String> detected = new HashMap<>();
    for (Setting<?> setting : declared) {
      String value = preview.findings().detected().get(setting.key());
      if (value != null && settings.get(setting).equals(defaults.get(setting))) {
        detected.put(setting.key(), shortened(value));
      }
    }
    return new Guidance(notices(preview), suggestions, detected);
  }

  private static List<Notice> notices(StationPreview preview) {
    if (preview.isTooLarge()) {
      return List.of(
          new Notice(
              false,
              "No preview",
              "The workbook or archive is too large for a preview. Execute the node to see what is detected and what is still needed."));
    }
    List<Notice> notices = new ArrayList<>();
    List<String> open =
        Stream.concat(preview.questions().stream(), preview.faults().stream()).toList();
    if (!open.isEmpty()) {
      notices.add(
          new Notice(
              true,
              preview.faults().isEmpty()
                  ? "More information is needed"
                  : "The data cannot be read yet",
              open.size() == 1
                  ? open.get(0)
                  : IntStream.range(0, open.size())
                      .mapToObj(i -> "(" + (i + 1) + ") " + open.get(i))
                      .collect(Collectors.joining(" "))));
    }
    List<String> warnings = preview.findings().of(Item.WARNING);
    if (!warnings.isEmpty()) {
      notices.add(
          new Notice(
              true,
              "Please check",
              warnings.stream()
                  .limit(MOST_WARNINGS)
                  .map(text -> text.endsWith(".") ? text : text + ".")
                  .collect(Collectors.joining(" "))));
    }
    String summary =
        SUMMARY.stream()
            .filter(item -> !preview.findings().of(item).isEmpty())
            .map(
                item ->
                    item.title()
                        + ": "
                        + listed(preview.findings().of(item), item == Item.STATION ? 3 : 12)
                        + ".")
            .collect(Collectors.joining(" "));
    if (!summary.isEmpty()) {
      notices.add(
          new Notice(
              false, preview.isWhole() ? "Detected" : "Detected in the first rows", summary));
    }
    preview
        .layout()
        .ifPresent(
            layout -> {
              boolean asWritten = layout.shape == TableShape.ROWS;
              notices.add(
                  new Notice(
                      false,
                      asWritten ? "Columns" : "Columns after rearranging",
                      Grid.shown(layout.grid.titles())));
              List<FirstLines.Row> rows = layout.grid.sample();
              for (int i = 0; i < Math.min(2, rows.size()); i++) {
                notices.add(
                    new Notice(
                        false,
                        i == 0 ? "First row" : "Second row",
                        Grid.shown(rows.get(i).texts())));
              }
            });
    return notices;
  }

  private static String listed(List<String> findings, int most) {
    return findings.stream().limit(most).collect(Collectors.joining("; "))
        + (findings.size() > most ? "; and others" : "");
  }

  /** A column's example is a value other than zero, since a record of radiation begins at night. */
  private static List<Suggestion> columns(Grid grid) {
    List<FirstLines.Row> rows = grid.sample();
    return IntStream.range(0, Math.min(MOST_COLUMNS, grid.names().size()))
        .mapToObj(
            column -> {
              List<String> cells =
                  rows.stream()
                      .filter(row -> row.kind(column) != FirstLines.Kind.MISSING)
                      .map(row -> row.text(column))
                      .toList();
              Optional<String> example =
                  cells.stream()
                      .filter(cell -> !cell.matches("-.*|0[.,]?0*"))
                      .findFirst()
                      .or(() -> cells.stream().findFirst());
              String unit = grid.units().get(column);
              return new Suggestion(
                  grid.names().get(column),
                  shortened(grid.titles().get(column) + (unit.isEmpty() ? "" : " [" + unit + "]"))
                      + example.map(cell -> ", e.g. " + shortened(cell)).orElse(""));
            })
        .toList();
  }

  private static List<Suggestion> lines(Grid grid) {
    List<String> lines = grid.head().lines();
    long last = Math.min(Math.min(lines.size(), 400), Math.max(MOST_LINES, grid.dataLine()));
    return IntStream.range(0, (int) last)
        .filter(i -> !lines.get(i).isBlank())
        .mapToObj(
            i ->
                new Suggestion(
                    String.valueOf(i + 1),
                    "Line " + (i + 1) + ": " + shortened(lines.get(i).strip())))
        .toList();
  }

  private static String shortened(String text) {
    return (text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL - 1) + "…" : text)
        .replaceAll("\\p{Cc}", " ");
  }
}
