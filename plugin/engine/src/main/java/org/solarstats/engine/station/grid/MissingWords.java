package org.solarstats.engine.station.grid;

import java.util.Locale;
import java.util.Set;
import org.solarstats.engine.station.source.Encodings;

/** What programs and people write in a cell that has no value. */
final class MissingWords {
  private static final int LONGEST = 7;

  private static final Set<String> WORDS =
      Set.of(
          "na", "n/a", "n.a.", "nan", "-nan", "nat", "null", "<na>", "\\n", "missing", "#n/a",
          "#nv", "#div/0!", "#value!", "#num!", "#ref!", "#null!", "–", "—");

  private MissingWords() {}

  static boolean has(byte[] bytes, int from, int to) {
    if (bytes[from] >= '0' && bytes[from] <= '9') {
      return false;
    }
    int filler = from;
    while (filler < to && bytes[filler] == bytes[from]) {
      filler++;
    }
    return (filler == to && "-?./*".indexOf(bytes[from]) >= 0)
        || (to - from <= LONGEST
            && WORDS.contains(Encodings.text(bytes, from, to).toLowerCase(Locale.ROOT)));
  }
}
