package org.solarstats.engine.station.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines.Kind;
import org.solarstats.engine.station.grid.FirstLines.Row;
import org.solarstats.engine.station.source.NoTableException;

/**
 * Finds the dialect, the header and the row of units. The columns that mostly hold numbers or times
 * tell a row of data from the rows above it, which hold text there.
 */
public final class GridFinder {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[\\[(].*[\\])]|.*(m[²2]|m\\^?-2|m\\^2|m⁻²|[°º%]).*|deg.*|[cfkhms]|min|hours?|hrs?|m/s|mm"
              + "|[hk]pa|mbar|utc.*|ts|rn|[ymdhs]+([-/.: ][ymdhs]+)+");

  private final FirstLines head;
  private final Dialect dialect;
  private final List<Row> rows;
  private final int width;

  /** The columns of numbers or times. */
  private final int[] typed;

  private final int firstData;

  private GridFinder(FirstLines head, Dialect dialect) {
    this.head = head;
    this.dialect = dialect;
    this.rows = head.rows(dialect);
    this.width = commonestWidth();
    List<Row> full = rows.stream().filter(row -> isFull(row) && row.values() > 0).toList();
    this.typed = IntStream.range(0, width).filter(column -> isTyped(full, column)).toArray();
    this.firstData = firstData();
  }

  /**
   * The table in a head.
   *
   * @param headerLine the header's line if it is known; 0 says that there is none
   * @param known which texts are usual names of columns, to tell the header from a title
   */
  public static Grid find(
      FirstLines head, Optional<Dialect> dialect, OptionalInt headerLine, Predicate<String> known) {
    GridFinder best = new GridFinder(head, dialect.orElse(Dialect.COMMA));
    // No dialect scores 1 without its delimiter, so a clean table with commas needs no other trial.
    boolean plain =
        dialect.isEmpty()
            && !head.has(Dialect.TAB.delimiter())
            && !head.has(Dialect.SEMICOLON.delimiter())
            && best.score() >= 1;
    if (dialect.isEmpty() && !head.source().isSheet() && !plain) {
      double bestScore = -1;
      for (Dialect other : Dialect.values()) {
        // These two are always tried, since a file without them is then one column.
        boolean always = other == Dialect.SEMICOLON || other == Dialect.COMMA;
        if (bestScore < 1 && (always || head.has(other.delimiter()))) {
          GridFinder finder = new GridFinder(head, other);
          double score = finder.score();
          if (score > bestScore) {
            best = finder;
            bestScore = score;
          }
        }
      }
    }
    if (best.rows.isEmpty()) {
      throw new NoTableException(head.source().name() + " is empty.");
    }
    return best.grid(
        headerLine.isPresent() ? best.rowAt(headerLine.getAsInt()) : best.header(known));
  }

  /**
   * A table whose names are not known. A first line that is as good a header as any is the header,
   * since the rows below it may well begin with text where later ones hold numbers.
   */
  public static Grid find(FirstLines head) {
    List<Row> rows = head.rows(Dialect.COMMA);
    int width = rows.isEmpty() ? 0 : rows.get(0).texts().size();
    boolean plain =
        width > 1
            && rows.get(0).count(Kind.TEXT) == width
            && rows.get(0).texts().stream().noneMatch(name -> name.matches("(?s).*([;\\t].*|:)"))
            && rows.stream().allMatch(row -> row.texts().size() == width);
    return plain
        ? new GridFinder(head, Dialect.COMMA).grid(0)
        : find(head, Optional.empty(), OptionalInt.empty(), name -> false);
  }

  /** Near 1 where the rows are equally wide, hold values and not scraps, and suit a header. */
  private double score() {
    List<Row> body = rows.subList(Math.min(firstData, rows.size()), rows.size());
    double clean = 0;
    int full = 0;
    for (Row row : body) {
      full += row.texts().size() == width ? 1 : 0;
      clean += row.values() / (double) Math.max(1, row.values() + row.count(Kind.TEXT));
    }
    int header = header(name -> false);
    double suited = header < 0 ? 0.5 : suits(rows.get(header)) ? 1 : 0.3;
    if (header < 0 && firstData > 0) {
      suited = 0.3;
    }
    double even = body.isEmpty() ? 1 : 0.5 + 0.5 * full / body.size();
    double values = body.isEmpty() ? 0 : clean / body.size();
    // Blanks occur within cells too, so they count for less than a delimiter, and alone for little.
    double kind = dialect.isAligned() ? (typed.length == 0 ? 0.3 : 0.9) : width > 1 ? 1 : 0.85;
    return (values + (width > 1 ? 0.2 : 0.1)) * suited * even * kind;
  }

  private boolean suits(Row header) {
    int size = header.texts().size() - (header.text(0).equals("#") ? 1 : 0);
    return (dialect.isAligned() || width == 1) ? size == width : size >= width - 1 && size > 1;
  }

  /** Rows count by the values in them, so that a long preamble does not outweigh a short table. */
  private int commonestWidth() {
    Map<Integer, Double> weights = new TreeMap<>(Collections.reverseOrder());
    rows.forEach(row -> weights.merge(row.texts().size(), row.values() + 0.01, Double::sum));
    return weights.isEmpty()
        ? 0
        : Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private boolean isFull(Row row) {
    return row.texts().size() == width
        || (!dialect.isAligned() && 2 * row.texts().size() > width && width > 2);
  }

  private static boolean isTyped(List<Row> full, int column) {
    int balance = 0;
    boolean any = false;
    for (Row row : full) {
      Kind kind = row.kind(column);
      balance += kind == Kind.TEXT ? -1 : kind == Kind.MISSING ? 0 : 1;
      any |= kind == Kind.NUMBER || kind == Kind.TIME;
    }
    return any && balance >= 0;
  }

  /** How many more of a row's typed columns hold a value than text. */
  private int balance(Row row) {
    int balance = 0;
    for (int column : typed) {
      balance += row.kind(column) == Kind.TEXT ? -1 : row.kind(column) == Kind.MISSING ? 0 : 1;
    }
    return balance;
  }

  private boolean isData(Row row) {
    return isFull(row) && balance(row) > 0 && row.kind(typed[0]) != Kind.TEXT;
  }

  private int firstData() {
    if (typed.length == 0) {
      int widest = 0;
      while (widest < rows.size() && rows.get(widest).texts().size() != width) {
        widest++;
      }
      return widest + 1;
    }
    int first = 0;
    while (first < rows.size() && !(isData(rows.get(first)) && isFollowedByData(first))) {
      first++;
    }
    while (first > 0
        && !isHeading(rows.get(first - 1))
        && balance(rows.get(first - 1)) >= 0
        && rows.get(first - 1).kind(0) != Kind.TEXT
        && !isMisfit(rows.get(first - 1))) {
      first--;
    }
    return first;
  }

  /**
   * Whether a row above the data has too few cells to be one of them, as a line with the site has.
   */
  private boolean isMisfit(Row row) {
    return row.texts().size() != width
        && (2 * row.texts().size() <= width || row.count(Kind.TEXT) > 0);
  }

  /**
   * A title such as "2024" or a block with the site looks like data, but a new header follows it.
   */
  private boolean isFollowedByData(int row) {
    List<Row> earlier = rows.subList(0, row).stream().filter(this::isHeading).toList();
    boolean title =
        earlier.isEmpty()
            && (2 * rows.get(row).values() <= width || rows.get(row).texts().size() != width);
    for (int next = row + 1; next < Math.min(rows.size() - 1, row + 4); next++) {
      List<String> texts = rows.get(next).texts();
      boolean block =
          !earlier.isEmpty()
              && earlier.stream().noneMatch(heading -> heading.texts().equals(texts));
      if ((title || block) && isHeading(rows.get(next))) {
        return false;
      }
    }
    return true;
  }

  private boolean isHeading(Row row) {
    int texts = row.count(Kind.TEXT);
    return (typed.length == 0 || balance(row) < 0)
        && 2 * texts >= width
        && (texts > 1 || width == 1 || (width == 2 && row.text(0).isEmpty()));
  }

  /** The index of the header among the rows, or -1. */
  private int header(Predicate<String> known) {
    int best = -1;
    long bestScore = 0;
    for (int i = Math.min(firstData, rows.size()) - 1; i >= 0; i--) {
      Row row = rows.get(i);
      if (isHeading(row) || typed.length == 0) {
        long named = row.texts().stream().filter(known).count();
        long filled = Math.min(width, row.texts().size() - row.count(Kind.MISSING));
        long score = (2 * named + (isUnits(row) ? 0 : 1)) * (width + 1) + filled;
        if (score > bestScore || (score == bestScore && width == 1)) {
          best = i;
          bestScore = score;
        }
      } else if (best >= 0 && row.values() > 0 && i + 2 < best) {
        break;
      }
    }
    return best;
  }

  private boolean isUnits(Row row) {
    long units =
        row.texts().stream()
            .map(RowCells::start)
            .filter(UNIT.asMatchPredicate())
            .filter(text -> !text.matches("[\\p{L}_][\\w .-]+[\\[(].*|(?i).*(ghi|dni|dhi|rad).*"))
            .count();
    return row.values() == 0
        && (balance(row) < 0 || dialect.isAligned())
        && units > 0
        && 2 * units >= row.count(Kind.TEXT);
  }

  private int rowAt(int line) {
    for (int i = 0; i < rows.size() && line > 0; i++) {
      if (rows.get(i).line() == line) {
        return i;
      }
    }
    if (line > 0) {
      throw head.source()
          .fault(
              line, "there is no header, because the line is empty or beyond the end of the file.");
    }
    return -1;
  }

  private Grid grid(int header) {
    if (header < 0) {
      long first = rows.get(firstData < rows.size() && typed.length > 0 ? firstData : 0).line();
      return new Grid(head, dialect, names(List.of()), Collections.nCopies(width, ""), 0, first);
    }
    Row titles = rows.get(header);
    List<String> names = names(uncommented(titles));
    List<String> units = new ArrayList<>(Collections.nCopies(names.size(), ""));
    int next = header + 1;
    if (next < rows.size() && typed.length > 0 && isUnits(rows.get(next))) {
      List<String> given = uncommented(rows.get(next++));
      // Aligned units leave no cell under the times, which come first.
      int shift = dialect.isAligned() ? Math.max(0, units.size() - given.size()) : 0;
      for (int c = 0; c < given.size() && c + shift < units.size(); c++) {
        units.set(c + shift, given.get(c));
      }
    }
    Row last = rows.get(next - 1);
    long breaks = last.texts().stream().flatMapToInt(String::chars).filter(c -> c == '\n').count();
    long dataLine = last.line() + breaks + 1;
    return new Grid(head, dialect, names, units, titles.line(), dataLine);
  }

  private List<String> uncommented(Row row) {
    List<String> texts = new ArrayList<>(row.texts());
    if (dialect.isAligned() && texts.get(0).equals("#")) {
      texts.remove(0);
    } else if (texts.get(0).matches("# ?\\p{L}.*")) {
      texts.set(0, texts.get(0).substring(1).strip());
    }
    return texts;
  }

  /** Unnamed columns at the end that hold nothing come from delimiters after the last cell. */
  private List<String> names(List<String> titles) {
    int count = Math.max(titles.size(), titles.isEmpty() ? width : 0);
    while (count > 1
        && (count > titles.size() || titles.get(count - 1).isEmpty())
        && isVacant(count - 1)) {
      count--;
    }
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int c = 0; c < count; c++) {
      String title =
          c < titles.size() && !titles.get(c).isEmpty() ? titles.get(c) : "column " + (c + 1);
      String name = title;
      for (int n = c + 1; !taken.add(name); n++) {
        name = title + " (column " + n + ")";
      }
      names.add(name);
    }
    return names;
  }

  private boolean isVacant(int column) {
    return rows.stream().skip(firstData).allMatch(row -> row.text(column).isEmpty());
  }
}
