package org.solarstats.engine.station.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Suggestion;

/** The time zones that a dialog lists: the fixed offsets first, since most loggers keep one. */
final class ZoneList {
  /** The offsets of standard time that are not whole hours, in minutes. */
  private static final int[] PART_HOURS = {-570, -210, 210, 270, 330, 345, 390, 525, 570, 630, 765};

  private static final Pattern REGION =
      Pattern.compile(
          "(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*");

  static final PickList ZONES = new PickList(entries(), false, 1);

  private ZoneList() {}

  private static List<Suggestion> entries() {
    List<Suggestion> entries = new ArrayList<>();
    entries.add(new Suggestion("", "Automatic"));
    entries.add(new Suggestion("UTC", "UTC"));
    IntStream wholeHours = IntStream.rangeClosed(-12, 14).filter(h -> h != 0).map(h -> 60 * h);
    IntStream.concat(wholeHours, IntStream.of(PART_HOURS))
        .sorted()
        .mapToObj(minutes -> ZoneOffset.ofTotalSeconds(60 * minutes).getId())
        .forEach(offset -> entries.add(new Suggestion(offset, "UTC" + offset + " all year")));
    entries.add(new Suggestion("solar", "True solar time"));
    entries.add(new Suggestion("mean-solar", "Mean solar time"));
    ZoneId.getAvailableZoneIds().stream()
        .filter(REGION.asMatchPredicate())
        .sorted()
        .forEach(id -> entries.add(new Suggestion(id, id.replace('_', ' '))));
    return entries;
  }
}
