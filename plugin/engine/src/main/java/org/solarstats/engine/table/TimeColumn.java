package org.solarstats.engine.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * Times or dates. Local times and dates are held as if their clock were UTC, with an offset of 0.
 *
 * @param millis milliseconds since 1970-01-01T00:00Z, or {@link #MISSING}
 * @param offsets each cell's offset from UTC, in seconds
 */
public record TimeColumn(ColumnType type, long[] millis, int[] offsets) implements Column {
  public static final long MISSING = Long.MIN_VALUE;

  public TimeColumn {
    if (!type.isTime() || millis.length != offsets.length) {
      throw new IllegalArgumentException("Not a time type, or not one offset for each time");
    }
  }

  @Override
  public int size() {
    return millis.length;
  }

  @Override
  public boolean isMissing(int row) {
    return millis[row] == MISSING;
  }

  /** What the cell's own clock shows, in milliseconds since it showed 1970-01-01T00:00. */
  public long clockMillis(int row) {
    return millis[row] + 1000L * offsets[row];
  }

  @Override
  public @Nullable Temporal cell(int row) {
    if (isMissing(row)) {
      return null;
    }
    long shown = clockMillis(row);
    LocalDateTime clock =
        LocalDateTime.ofEpochSecond(
            Math.floorDiv(shown, 1000), Math.floorMod(shown, 1000) * 1_000_000, ZoneOffset.UTC);
    return switch (type) {
      case ZONED_TIME -> clock.atOffset(ZoneOffset.ofTotalSeconds(offsets[row]));
      case DATE -> clock.toLocalDate();
      default -> clock;
    };
  }

  @Override
  public String text(int row) {
    Temporal cell = cell(row);
    if (cell == null) {
      return "";
    }
    return switch (type) {
      case ZONED_TIME -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(cell);
      case DATE -> DateTimeFormatter.ISO_LOCAL_DATE.format(cell);
      default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(cell);
    };
  }

  @Override
  public boolean same(int row, int other) {
    return millis[row] == millis[other] && offsets[row] == offsets[other];
  }

  @Override
  public TimeColumn take(int[] rows) {
    long[] takenMillis = new long[rows.length];
    int[] takenOffsets = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      takenMillis[i] = millis[rows[i]];
      takenOffsets[i] = offsets[rows[i]];
    }
    return new TimeColumn(type, takenMillis, takenOffsets);
  }
}
