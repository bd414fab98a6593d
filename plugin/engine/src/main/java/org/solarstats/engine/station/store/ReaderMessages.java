package org.solarstats.engine.station.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** What the reader concluded and set aside. Equal findings of many files are counted together. */
public final class ReaderMessages {
  public static final Schema SCHEMA =
      Schema.of(Field.text("item"), Field.text("finding"), Field.integer("count"));

  private static final int MOST_OF_A_KIND = 25;

  /** In the order of the table. */
  public enum Item {
    FORMAT,
    ROWS,
    STATION,
    PERIOD,
    ZONE,
    TIME_LABEL,
    INTERVAL,
    COLUMN,
    UNIT,
    MISSING,
    SET_ASIDE,
    REMARK,
    WARNING;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final Map<Item, Map<String, Long>> found = new EnumMap<>(Item.class);
  private final Map<String, LineCount> tallies = new LinkedHashMap<>();
  private final Map<String, Item> tallied = new LinkedHashMap<>();

  public void add(Item item, String finding) {
    add(item, finding, 0);
  }

  /** A count of 0 is none. */
  public void add(Item item, String finding, long count) {
    Map<String, Long> kind = found.computeIfAbsent(item, any -> new LinkedHashMap<>());
    boolean room = kind.size() < MOST_OF_A_KIND || kind.containsKey(finding);
    kind.merge(room ? finding : "and more of the kind", count, Long::sum);
  }

  /** The one tally of all sources for these lines or cells. It is listed if it counts any. */
  public LineCount tally(Item item, String what) {
    tallied.put(what, item);
    return tallies.computeIfAbsent(what, any -> new LineCount());
  }

  /** Gives the warnings and a few notes, and all findings as a table. */
  public Table report(Monitor monitor) {
    tallied.forEach(
        (what, item) -> {
          LineCount tally = tally(item, what);
          if (tally.count() > 0) {
            add(
                item,
                item == Item.MISSING ? what : what + " (first in " + tally.first() + ")",
                tally.count());
          }
        });
    TableBuilder table = new TableBuilder(SCHEMA);
    found.forEach(
        (item, kind) -> {
          List<String> sentences = new ArrayList<>();
          kind.forEach(
              (finding, count) -> {
                table.add(item.words(), finding, count == 0 ? null : count);
                sentences.add(count == 0 ? finding : finding + ": " + count);
              });
          if (item == Item.WARNING) {
            sentences.forEach(text -> monitor.warn(text.endsWith(".") ? text : text + "."));
          } else if (item == Item.REMARK) {
            sentences.forEach(monitor::note);
          } else {
            String title = item.name().charAt(0) + item.words().substring(1);
            monitor.note(title + ": " + String.join("; ", sentences) + ".");
          }
        });
    return table.build();
  }
}
