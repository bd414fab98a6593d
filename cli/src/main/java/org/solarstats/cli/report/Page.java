package org.solarstats.cli.report;

import static org.solarstats.engine.figure.Html.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.table.Names;

/** The report's one page: warnings, findings, the sections, and what was not run. */
final class Page {
  private static final String STYLE =
      """
      header{margin:16px 0 24px;padding-bottom:16px;border-bottom:3px solid #d55e00}
      header p{margin:0;color:#56616c}
      h1{margin:2px 0;font-size:32px;line-height:1.2}
      h2{margin:48px 0 10px;padding-top:20px;border-top:1px solid #d5dade;font-size:22px}
      a{color:#005f96}
      #warnings{padding:12px 18px;background:#fff4e0;border-left:4px solid #e69f00}
      #warnings.none{background:#eef7f3;border-color:#009e73}
      #warnings h2{margin:0;padding:0;border:0;font-size:17px}
      #warnings ul,#warnings p{margin:6px 0 0}
      #findings h2{margin-top:28px;padding:0;border:0}
      ul{padding-left:20px}
      li{margin:4px 0}
      dl{display:grid;grid-template-columns:minmax(120px,220px) 1fr;gap:8px 20px;margin:0}
      dt{font-weight:600}
      dd{margin:0;min-width:0}
      .finding{font-size:17px}
      .cautions{padding:1px 12px;border-left:4px solid #e69f00;color:inherit}
      .cautions ul{margin:0}
      .table{margin:24px 0;overflow-x:auto}
      table{width:100%;border-collapse:collapse;font-size:13.5px;font-variant-numeric:tabular-nums}
      caption{padding-bottom:8px;text-align:left;font-size:14px;color:#414b55}
      th,td{padding:4px 8px;text-align:left;vertical-align:top}
      th{vertical-align:bottom;border-top:1.5px solid #1d2329;border-bottom:1px solid #1d2329}
      tbody{border-bottom:1.5px solid #1d2329}
      tbody tr:nth-child(even){background:#f5f7f8}
      .n{text-align:right}
      td.n{white-space:nowrap}
      .n+:not(.n){padding-left:18px}
      details,.files{margin:6px 0;font-size:13.5px;color:#56616c}
      summary{cursor:pointer}
      .files a{margin-left:6px;white-space:nowrap}
      pre{margin:6px 0;padding:8px 10px;background:#f5f7f8;color:#1d2329;white-space:pre-wrap}
      @media(max-width:600px){dl{display:block}dd{margin-bottom:8px}}
      @media print{h2{break-after:avoid}.table{break-inside:avoid}}
      """;

  private final String file;
  private final List<Row> stations;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, String> notRun = new LinkedHashMap<>();

  Page(String file, List<Row> stations) {
    this.file = file;
    this.stations = stations;
  }

  void add(Section section) {
    sections.add(section);
  }

  void addNotRun(String title, String reason) {
    notRun.put(title, reason);
  }

  String html(Messages messages) {
    String title =
        stations.size() > 3
            ? Rounded.counted(stations.size(), "station")
            : Sentences.list(stations.stream().map(row -> row.title(Names.STATION)).toList());
    StringBuilder html = new StringBuilder();
    html.append(
        "<header><p>SolarStats report</p><h1>%s</h1><p>%s</p></header>\n"
            .formatted(escape(title), escape(file)));
    html.append(warnings(messages.warnings()))
        .append("<section id=\"findings\"><h2>Findings</h2><dl>\n");
    for (Section section : sections) {
      html.append("<dt>%s</dt><dd>%s</dd>\n".formatted(link(section), escape(section.finding())));
    }
    html.append("</dl></section>\n");
    for (Section section : sections) {
      html.append(
          "<section id=\"%s\"><h2>%s</h2>\n%s</section>\n"
              .formatted(id(section), escape(section.title()), section.html()));
    }
    if (!notRun.isEmpty()) {
      html.append("<section id=\"not-run\"><h2>Not run</h2><dl>\n");
      notRun.forEach(
          (name, reason) ->
              html.append("<dt>%s</dt><dd>%s</dd>\n".formatted(escape(name), escape(reason))));
      html.append("</dl></section>\n");
    }
    if (!messages.notes().isEmpty()) {
      html.append("<section id=\"notes\"><h2>How the series were prepared</h2>")
          .append(list(messages.notes()))
          .append("</section>\n");
    }
    return Html.page(title + " – SolarStats report", STYLE, html.toString());
  }

  private String warnings(List<String> warnings) {
    List<String> links =
        sections.stream().filter(section -> !section.cautions().isEmpty()).map(Page::link).toList();
    return (warnings.isEmpty()
            ? "<section id=\"warnings\" class=\"none\"><h2>No warnings about the record</h2>"
            : "<section id=\"warnings\"><h2>Warnings</h2>" + list(warnings))
        + (links.isEmpty()
            ? ""
            : "<p>Cautions about single analyses stand with them: "
                + Sentences.list(links)
                + ".</p>")
        + "</section>\n";
  }

  static String list(List<String> texts) {
    return texts.stream()
        .map(text -> "<li>" + escape(text) + "</li>\n")
        .collect(Collectors.joining("", "<ul>\n", "</ul>"));
  }

  private static String link(Section section) {
    return "<a href=\"#%s\">%s</a>".formatted(id(section), escape(section.title()));
  }

  private static String id(Section section) {
    return section.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }
}
