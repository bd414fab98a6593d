package org.solarstats.engine.quality;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The verdict of every test on every row, in a byte a row: 16 MB for 30 years of minutes. */
@SuppressWarnings("EnumOrdinal") // The codes are never stored.
public final class Flags {
  private static final int PAGE = 1 << 16;
  private static final QualityFlag[] VERDICTS = QualityFlag.values();

  /** A row's code is its five verdicts as the digits of a number in base 3. */
  private static final int[] PLACES = {1, 3, 9, 27, 81};

  private static final int CODES = 243;

  private final List<byte[]> pages = new ArrayList<>();

  /** Joins a verdict to those that the test has given the row, which begins as not testable. */
  void add(long row, QualityTest check, QualityFlag verdict) {
    while (pages.size() <= row / PAGE) {
      pages.add(new byte[PAGE]);
    }
    byte[] page = pages.get((int) (row / PAGE));
    int at = (int) (row % PAGE);
    int code = Byte.toUnsignedInt(page[at]);
    QualityFlag before = verdict(code, check);
    int rise = before.and(verdict).ordinal() - before.ordinal();
    page[at] = (byte) (code + rise * PLACES[check.ordinal()]);
  }

  /** A row's verdicts as one number. */
  public int code(long row) {
    return row / PAGE < pages.size()
        ? Byte.toUnsignedInt(pages.get((int) (row / PAGE))[(int) (row % PAGE)])
        : 0;
  }

  /** The verdict of these tests together, for each code. */
  public static QualityFlag[] together(Collection<QualityTest> checks) {
    QualityFlag[] verdicts = new QualityFlag[CODES];
    for (int code = 0; code < CODES; code++) {
      verdicts[code] = QualityFlag.NOT_TESTABLE;
      for (QualityTest check : checks) {
        verdicts[code] = verdicts[code].and(verdict(code, check));
      }
    }
    return verdicts;
  }

  private static QualityFlag verdict(int code, QualityTest check) {
    return VERDICTS[code / PLACES[check.ordinal()] % 3];
  }
}
