package org.solarstats.engine.report.page;

import static org.solarstats.engine.figure.Html.escape;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.text.NumberText;

/** Rows of results as an HTML table, under a caption. */
final class HtmlTable {
  private static final int MOST_ROWS = 60;

  private HtmlTable() {}

  /** Leaves out a column that holds nothing. */
  static String of(String caption, List<ResultRow> all, List<TableColumn> wanted) {
    if (all.isEmpty()) {
      return "";
    }
    List<ResultRow> rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    List<TableColumn> columns = new ArrayList<>(wanted);
    columns.removeIf(
        column ->
            rows.stream()
                .map(column.text())
                .allMatch(t -> t.isEmpty() || t.equals(NumberText.MISSING)));
    if (columns.isEmpty()) {
      return "";
    }
    String cut =
        rows.size() == all.size()
            ? ""
            : " The table shows the first %s of %s. If the report is saved in a folder, its CSV files contain all rows."
                .formatted(MOST_ROWS, NumberText.counted(all.size(), "row"));
    StringBuilder html = new StringBuilder("<p class=\"caption\">");
    html.append(escape(caption + cut)).append("</p>\n<div class=\"table\"><table>\n<thead><tr>");
    columns.forEach(column -> html.append(element("th", column, column.heading())));
    html.append("</tr></thead>\n<tbody>\n");
    for (ResultRow row : rows) {
      html.append("<tr>");
      columns.forEach(column -> html.append(element("td", column, column.text().apply(row))));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String element(String tag, TableColumn column, String text) {
    return "<%1$s%2$s>%3$s</%1$s>"
        .formatted(tag, column.isNumber() ? " class=\"n\"" : "", escape(text));
  }
}
