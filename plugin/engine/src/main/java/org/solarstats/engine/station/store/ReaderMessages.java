package org.solarstats.engine.station.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;
import org.solarstats.engine.text.NumberText;

/** What the reader concluded and set aside. Equal findings of many files are counted together. */
public final class ReaderMessages {
  public static final Schema SCHEMA =
      Schema.of(Field.text("item"), Field.text("finding"), Field.integer("count"));

  private static final int MOST_OF_A_KIND = 25;
  private static final int MOST_QUESTIONS = 8;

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

    /** As a heading for the findings. */
    public String title() {
      return switch (this) {
        case ZONE -> "Time zone";
        case TIME_LABEL -> "Timestamps";
        case COLUMN -> "Columns";
        case UNIT -> "Units";
        case MISSING -> "Missing values";
        case SET_ASIDE -> "Skipped";
        default -> name().charAt(0) + words().substring(1);
      };
    }

    /** As the table stores it. */
    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final Map<Item, Map<String, Long>> found = new EnumMap<>(Item.class);
  private final Map<String, LineCount> tallies = new LinkedHashMap<>();
  private final Map<String, Item> tallied = new LinkedHashMap<>();
  private final Set<String> questions = new LinkedHashSet<>();
  private final Map<String, String> detected = new HashMap<>();
  private @Nullable Source asking;
  private boolean blocked;

  /** Notes what the user must still say. Reading goes on, so that all questions come at once. */
  public void ask(Source source, String question) {
    if (asking == null) {
      asking = source;
    }
    if (!blocked && questions.size() < MOST_QUESTIONS) {
      questions.add(question);
    }
  }

  /**
   * Notes a question whose answer changes all that is found later, so that nothing more is asked.
   */
  public void askFirst(Source source, String question) {
    ask(source, question);
    blocked = true;
  }

  public List<String> questions() {
    return List.copyOf(questions);
  }

  public Optional<InputException> openQuestions() {
    return Optional.ofNullable(asking).map(source -> refusal(source, questions()));
  }

  public static InputException refusal(Source source, List<String> questions) {
    return new InputException(
        "More information is needed to read " + source.name() + ". " + String.join(" ", questions));
  }

  /** Notes, in words, the value that a setting has if it is left at its default. */
  public void detect(Setting<?> setting, String value) {
    detected.merge(setting.key(), value, (first, other) -> first.equals(other) ? first : "varies");
  }

  /** By the key of the setting. */
  public Map<String, String> detected() {
    return detected;
  }

  /** The findings of one kind so far, without their counts. */
  public List<String> of(Item item) {
    return List.copyOf(found.getOrDefault(item, Map.of()).keySet());
  }

  public void add(Item item, String finding) {
    add(item, finding, 0);
  }

  /** A count of 0 is none. */
  public void add(Item item, String finding, long count) {
    Map<String, Long> kind = found.computeIfAbsent(item, any -> new LinkedHashMap<>());
    boolean room = kind.size() < MOST_OF_A_KIND || kind.containsKey(finding);
    kind.merge(room ? finding : "and others of this kind", count, Long::sum);
  }

  /** The one tally of all sources for these lines or cells. It is listed if it counts any. */
  public LineCount tally(Item item, String what) {
    tallied.put(what, item);
    return tallies.computeIfAbsent(what, any -> new LineCount());
  }

  /** Adds the tallies to the findings. It is called once, after the last row. */
  public void listTallies() {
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
  }

  /** Gives the warnings and a few notes, and all findings as a table. */
  public Table report(Monitor monitor) {
    TableBuilder table = new TableBuilder(SCHEMA);
    found.forEach(
        (item, kind) -> {
          List<String> sentences = new ArrayList<>();
          kind.forEach(
              (finding, count) -> {
                table.add(item.words(), finding, count == 0 ? null : count);
                sentences.add(
                    count == 0 ? finding : finding + ": " + NumberText.count((double) count));
              });
          if (item == Item.WARNING) {
            sentences.forEach(text -> monitor.warn(text.endsWith(".") ? text : text + "."));
          } else if (item == Item.REMARK) {
            sentences.forEach(monitor::note);
          } else {
            monitor.note(item.title() + ": " + String.join("; ", sentences) + ".");
          }
        });
    return table.build();
  }
}
