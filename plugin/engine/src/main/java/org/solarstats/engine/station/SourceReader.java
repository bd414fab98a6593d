package org.solarstats.engine.station;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.DecimalMarkDetector;
import org.solarstats.engine.station.layout.DateOrderDetector;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;

/** Reads one source after another, once it has settled how each writes its dates and numbers. */
final class SourceReader {
  private final Settings settings;
  private final ParsedRows intake;
  private final ReaderMessages findings;
  private final Monitor monitor;
  private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

  SourceReader(Settings settings, ParsedRows intake, Monitor monitor) {
    this.settings = settings;
    this.intake = intake;
    this.findings = intake.findings;
    this.monitor = monitor;
    intake.accumulated = settings.get(ReaderSettings.ACCUMULATED);
    intake.scale = settings.get(ReaderSettings.SCALE);
  }

  /**
   * Reads a source, unless it is better read later.
   *
   * @param mayWait whether other sources may still settle an ambiguous order of day and month
   */
  boolean read(FileLayout layout, boolean mayWait, DoubleConsumer progress) {
    layout.questions.forEach(question -> findings.ask(layout.source(), question));
    layout.dateOrder = settings.get(ReaderSettings.DATE_ORDER).or(() -> layout.dateOrder);
    DateOrder order = layout.dateOrder.orElse(DateOrder.DMY);
    if (layout.dateOrder.isEmpty()
        && layout.time.has(TimeColumns.Part.STAMP)
        && layout.time.pattern().isEmpty()) {
      DateOrderDetector survey = new DateOrderDetector(layout, monitor);
      if (survey.doubt().isPresent() && mayWait) {
        return false;
      } else if (survey.doubt().isPresent() && orders.size() != 1) {
        askUnlessExcerpt(layout, survey.doubt().get());
      } else if (survey.isNeeded()) {
        survey.order().ifPresent(orders::add);
        layout.dateOrder = survey.order().or(() -> orders.stream().findFirst());
      }
      order = layout.dateOrder.orElse(survey.likeliest());
    }
    overrule(layout);
    DecimalMark mark =
        settings
            .get(ReaderSettings.DECIMAL_MARK)
            .or(() -> layout.mark)
            .orElseGet(() -> mark(layout));
    LayoutFindings.report(layout, mark, intake);
    int known = intake.series.size();
    new RowReader(layout, order, mark, settings, intake).read(monitor, progress);
    if (settings.get(TimeSettings.ZONE).isPresent()
        && intake.series.stream()
            .skip(known)
            .anyMatch(series -> series.rowsWithOffset == series.rows)) {
      findings.add(
          Item.REMARK,
          "The timestamps have their own offsets from UTC, so %s is not used. A wrong clock can be corrected with %s."
              .formatted(TimeSettings.ZONE, ReaderSettings.TIME_SHIFT));
    }
    return true;
  }

  /** The rows after an excerpt may settle what it leaves open. */
  private void askUnlessExcerpt(FileLayout layout, InputException doubt) {
    if (!intake.isExcerpt) {
      findings.ask(layout.source(), String.valueOf(doubt.getMessage()));
    }
  }

  private DecimalMark mark(FileLayout layout) {

    IntStream measured =
        layout.channels.values().stream().flatMap(c -> c.columns().stream()).mapToInt(c -> c);
    IntStream kept = intake.kept.stream().mapToInt(field -> layout.grid.indexOf(field.name()));
    try {
      return DecimalMarkDetector.of(
          layout.grid,
          IntStream.concat(measured, kept).filter(column -> column >= 0).toArray(),
          "Set " + ReaderSettings.DECIMAL_MARK + ".",
          monitor);
    } catch (InputException doubt) {
      askUnlessExcerpt(layout, doubt);
      return DecimalMark.POINT;
    }
  }

  private void overrule(FileLayout layout) {
    layout.zone = overruled(TimeSettings.ZONE, layout.zone, ClockZone::words);
    layout.label = overruled(TimeSettings.LABEL, layout.label, TimeLabel::words);
    layout.interval = overruled(TimeSettings.INTERVAL, layout.interval, TimeStep::words);
    if (settings.get(TimeSettings.INTERVAL).isPresent()) {
      layout.intervalColumn = -1;
    }
    layout.channels.replaceAll(
        (quantity, channel) ->
            quantity.isRadiation()
                ? overruled(TimeSettings.UNIT, channel.unit(), RadiationUnit::label)
                    .map(channel::in)
                    .orElse(channel)
                : channel);
    double minutes = settings.get(ReaderSettings.TIME_SHIFT);
    layout.shift += Math.round(minutes * 60) * Millis.SECOND;
    if (minutes != 0) {
      findings.add(Item.ZONE, "timestamps shifted by " + NumberColumn.format(minutes) + " minutes");
    }
    if (settings.get(ReaderSettings.SCALE) != 1) {
      findings.add(
          Item.UNIT,
          "radiation multiplied by " + NumberColumn.format(settings.get(ReaderSettings.SCALE)));
    }
  }

  private <T> Optional<T> overruled(
      Setting<Optional<T>> setting, Optional<T> stated, Function<T, String> words) {
    Optional<T> given = settings.get(setting);
    if (stated.isPresent() && given.isPresent() && !stated.equals(given)) {
      findings.add(
          Item.WARNING,
          "%s is set to %s, but the file indicates %s. The setting is used."
              .formatted(setting, words.apply(given.get()), words.apply(stated.get())));
    }
    return given.or(() -> stated);
  }
}
