package org.solarstats.engine.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.text.NumberText;

/** Numbers the groups of a table from 0, in the order in which its batches bring them. */
public final class GroupIndex {
  /** The number of a row that lacks a grouping cell. */
  public static final int NONE = -1;

  private static final int MOST_GROUPS = 100_000;

  private final List<String> by;
  private final Map<GroupKey, Integer> numbers = new HashMap<>();
  private final List<GroupKey> keys = new ArrayList<>();

  /** Without columns there is one group, even for an empty table. */
  public GroupIndex(List<String> by) {
    this.by = List.copyOf(by);
    if (by.isEmpty()) {
      numberOf(GroupKey.ALL);
    }
  }

  /** The group number of each row of a batch. */
  public int[] assign(Table batch) {
    Column[] columns = by.stream().map(batch::column).toArray(Column[]::new);
    int[] groups = new int[batch.size()];
    for (int row = 0; row < groups.length; row++) {
      // Records come in long runs of one group, so most rows need no key.
      boolean continues = row > 0;
      for (int c = 0; continues && c < columns.length; c++) {
        continues = columns[c].same(row, row - 1);
      }
      groups[row] = continues ? groups[row - 1] : numberOf(GroupKey.of(batch, by, row));
    }
    return groups;
  }

  /** The groups seen so far, by number. */
  public List<GroupKey> keys() {
    return Collections.unmodifiableList(keys);
  }

  private int numberOf(GroupKey key) {
    if (key.hasMissing()) {
      return NONE;
    }
    Integer known = numbers.putIfAbsent(key, keys.size());
    if (known != null) {
      return known;
    }
    if (keys.size() == MOST_GROUPS) {
      throw new InputException(
          ("Grouping by %s gives more than %s groups. Group by columns with fewer values, such"
                  + " as station or month.")
              .formatted(String.join(", ", by), NumberText.count(MOST_GROUPS)));
    }
    keys.add(key);
    return keys.size() - 1;
  }
}
