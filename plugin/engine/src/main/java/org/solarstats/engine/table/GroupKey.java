package org.solarstats.engine.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row's cells in the grouping columns. Keys are equal when their texts are, so that month 1 of a
 * typed-in model matches month 1.0 or "1" of the data.
 */
public final class GroupKey implements Comparable<GroupKey> {
  /** The only group of a table that is not grouped. */
  public static final GroupKey ALL = new GroupKey(List.of(), List.of(), List.of());

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

  private final List<String> columns;
  private final List<@Nullable Object> cells;
  private final List<String> texts;

  private GroupKey(List<String> columns, List<@Nullable Object> cells, List<String> texts) {
    this.columns = columns;
    this.cells = Collections.unmodifiableList(cells);
    this.texts = texts;
  }

  public static GroupKey of(Table table, List<String> columns, int row) {
    List<@Nullable Object> cells = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (String name : columns) {
      cells.add(table.column(name).cell(row));
      texts.add(table.column(name).text(row));
    }
    return new GroupKey(columns, cells, texts);
  }

  public List<@Nullable Object> cells() {
    return cells;
  }

  public boolean hasMissing() {
    return texts.contains("");
  }

  /** Names the group's random stream: its results stay the same when other groups come or go. */
  public long streamName() {
    return texts.hashCode();
  }

  /** Numbers in numeric order, before other text in alphabetical order. */
  @Override
  public int compareTo(GroupKey other) {
    for (int i = 0; i < texts.size(); i++) {
      String mine = texts.get(i);
      String theirs = other.texts.get(i);
      if (!mine.equals(theirs)) {
        int order = Double.compare(numberOrNaN(mine), numberOrNaN(theirs));
        return order != 0 ? order : mine.compareTo(theirs);
      }
    }
    return 0;
  }

  private static double numberOrNaN(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupKey key && texts.equals(key.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  /** For messages and panel titles: "station Dakar, month 3", or "all rows". */
  @Override
  public String toString() {
    return columns.isEmpty()
        ? "all rows"
        : IntStream.range(0, columns.size())
            .mapToObj(i -> columns.get(i) + " " + texts.get(i))
            .collect(Collectors.joining(", "));
  }
}
