package org.solarstats.cli.report;

import static org.solarstats.engine.figure.Html.escape;

import java.util.ArrayList;
import java.util.List;

/** Rows of results as an HTML table, under a sentence on what they say. */
final class HtmlTable {
  private static final int MOST_ROWS = 60;

  private HtmlTable() {}

  /** Names the stations if there are several, and leaves out a column that holds nothing. */
  static String of(String caption, List<Row> all, List<Cell> wanted) {
    if (all.isEmpty()) {
      return "";
    }
    List<Row> rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    List<Cell> cells = new ArrayList<>(wanted);
    if (all.stream().map(Row::station).distinct().count() > 1) {
      cells.add(0, Cell.words("Station", Row::station));
    }
    cells.removeIf(
        cell ->
            rows.stream().map(cell.text()).allMatch(t -> t.isEmpty() || t.equals(Rounded.MISSING)));
    String cut =
        rows.size() == all.size()
            ? ""
            : " These are the first %s of %s; the CSV files have them all."
                .formatted(MOST_ROWS, Rounded.counted(all.size(), "row"));
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<caption>");
    html.append(escape(caption + cut)).append("</caption>\n<thead><tr>");
    cells.forEach(cell -> html.append(element("th", cell, cell.heading())));
    html.append("</tr></thead>\n<tbody>\n");
    for (Row row : rows) {
      html.append("<tr>");
      cells.forEach(cell -> html.append(element("td", cell, cell.text().apply(row))));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String element(String tag, Cell cell, String text) {
    return "<%1$s%2$s>%3$s</%1$s>"
        .formatted(tag, cell.isNumber() ? " class=\"n\"" : "", escape(text));
  }
}
