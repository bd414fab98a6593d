package org.solarstats.engine.station;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.MonthNames;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimestampParser;

/** Counts the lines of a table that have no timestamp, and refuses those that should have one. */
final class UnstampedLines {
  private final FileLayout layout;
  private final Source source;
  private final TimestampParser parser;
  private final LineCount textLines;
  private final LineCount unstamped;

  UnstampedLines(FileLayout layout, TimestampParser parser, ReaderMessages findings) {
    this.layout = layout;
    this.source = layout.source();
    this.parser = parser;
    this.textLines =
        findings.tally(Item.SET_ASIDE, "lines of text, such as footers and repeated headers");
    this.unstamped =
        findings.tally(
            Item.WARNING, "Rows with values but no timestamp, such as totals, were skipped");
  }

  void skipTotals(RowCells cells) {
    unstamped.add(source, cells.line());
  }

  /** A line without a stamp is text. One whose stamp is spoilt is never passed over. */
  void skip(RowCells cells) {
    String text =
        layout.time.columns().stream()
            .map(cells::text)
            .map(RowCells::start)
            .collect(Collectors.joining(" "))
            .strip();
    boolean hasValues =
        layout.channels.values().stream()
            .anyMatch(
                channel -> !Double.isNaN(TimeColumns.number(cells, channel.columns().get(0))));
    // "Total 2021" and "12 rows" are words; "June 31 2021" and "2021-06-21 8:00 EST" are not.
    boolean wordy =
        cells.text(0).startsWith("#")
            || (text.matches("(?s)(\\d+ )?\\W*\\p{L}{3}\\D*(\\d{4}\\D*){0,2}")
                && Arrays.stream(text.split("\\P{L}+", -1))
                    .allMatch(word -> MonthNames.number(word) == 0));
    boolean stampLike =
        !wordy
            && text.chars().anyMatch(Character::isDigit)
            && (hasValues || text.matches("[\\d\\p{Punct} TZ]+"));
    boolean cut = !cells.isTerminated() && cells.count() < layout.grid.names().size();
    if (cut && (stampLike || (text.isEmpty() && cells.count() > 1))) {
      throw source.fault(
          cells.line(),
          "the file ends within a row, so it appears to be truncated. Copy it again, or delete that line.");
    } else if (stampLike) {
      String order = parser.neededOrder() ? " in the order " + parser.order() : "";
      throw source.fault(
          cells.line(),
          "%s is not a valid date and time%s. Correct it, or check %s and %s."
              .formatted(
                  RowCells.shown(text),
                  order,
                  ReaderSettings.TIME_COLUMN,
                  order.isEmpty() ? ReaderSettings.TIME_FORMAT : ReaderSettings.DATE_ORDER));
    }
    (hasValues ? unstamped : textLines).add(source, cells.line());
  }
}
