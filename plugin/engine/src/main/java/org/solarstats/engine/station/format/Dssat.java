package org.solarstats.engine.station.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeStep;

/**
 * A weather file of the DSSAT crop models: days as YYDDD or YYYYDDD, and radiation in MJ/m². A
 * value stands under its heading, may be blank and may be followed by a letter that flags it. −99
 * is missing, also in the line of the site.
 */
final class Dssat {
  private static final String HEADER = "@\\h*DATE\\h";
  private static final Pattern HEADING = Pattern.compile("[^@\\s\\x00]+");

  /** What is not ASCII is no flag but damage, and so is refused as a value. */
  private static final Pattern VALUE = Pattern.compile("-?[\\d.]+|\\P{ASCII}+");

  private static final Pattern ROW = Pattern.compile("\\h*(\\d{2}|\\d{4})(\\d{3})(?!\\d)");

  private Dssat() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int header = HeaderLines.line(head, HEADER + ".*\\b(SRAD|TMAX)\\b");
    if (header == 0) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(List.of("year", "day"));
    headings(head.lines().get(header - 1)).stream().skip(1).forEach(h -> names.add(h.group()));
    Grid grid =
        RewrittenGrid.of(
            head,
            Dialect.COMMA,
            names,
            Math.max(2, header + 1),
            () -> new Aligner(head, header, names));
    FileLayout layout =
        new FileLayout("DSSAT", grid)
            .with(MeasuredQuantity.GHI, "SRAD", RadiationUnit.MJ)
            .with(MeasuredQuantity.T_MAX, "TMAX", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MIN, "TMIN", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "RHUM", UnitConversion.PERCENT)
            .with(MeasuredQuantity.PRECIPITATION, "RAIN", UnitConversion.MILLIMETRES);
    layout.place = place(head);
    layout.time.with(Part.YEAR, 0).with(Part.DAY_OF_YEAR, 1);
    layout.interval = Optional.of(TimeStep.DAY);
    layout.mark = Optional.of(DecimalMark.POINT);
    return Optional.of(layout);
  }

  private static FileLayout.Place place(FirstLines head) {
    int coded = HeaderLines.line(head, "@\\h*INSI\\h+LAT");
    int line = coded > 0 ? coded : HeaderLines.line(head, "@\\h*Lat\\w*\\h+Long");
    List<String> site = new ArrayList<>(coded > 0 ? List.of() : List.of(""));
    head.lines().stream()
        .skip(line)
        .filter(text -> line > 0 && !text.isBlank() && !text.startsWith("!"))
        .limit(1)
        .forEach(text -> site.addAll(List.of(text.strip().split("\\h+|(?<=\\d)(?=-\\d)"))));
    site.replaceAll(word -> word.matches("-99(\\.0*)?") ? "" : word);
    return HeaderLines.place(new FirstLines.Row(line + 1, site, List.of()), 0, 1, 2, 3);
  }

  private static List<MatchResult> headings(String line) {
    return HEADING.matcher(line).results().toList();
  }

  /** Gives each value the heading above it. A later header may change the columns. */
  private static final class Aligner implements RewrittenGrid.Rows {
    private final List<String> names;
    private List<MatchResult> headings;

    Aligner(FirstLines head, int header, List<String> names) {
      this.names = names;
      this.headings = headings(head.lines().get(header - 1));
    }

    @Override
    public String of(String line, long number) {
      Matcher date = ROW.matcher(line);
      if (line.startsWith("@")) {
        headings = line.matches(HEADER + ".*") ? headings(line) : List.of();
        return "";
      } else if (headings.isEmpty() || !line.matches("\\h*\\d.*")) {
        return "";
      } else if (!date.lookingAt()) {
        return line;
      }
      int comment = line.indexOf('!');
      List<MatchResult> values =
          VALUE
              .matcher(line)
              .region(date.end(), comment < 0 ? line.length() : comment)
              .results()
              .toList();
      String[] cells = new String[names.size()];
      Arrays.fill(cells, "");
      cells[0] = date.group(1);
      cells[1] = date.group(2);
      int column = 1;
      for (int i = 0; i < values.size() && column < headings.size(); i++, column++) {
        while (headings.size() - column > values.size() - i
            && headings.get(column).end() <= values.get(i).start()) {
          column++;
        }
        int cell = names.indexOf(headings.get(column).group());
        if (cell >= 0) {
          cells[cell] = values.get(i).group();
        }
      }
      return String.join(",", cells);
    }
  }
}
