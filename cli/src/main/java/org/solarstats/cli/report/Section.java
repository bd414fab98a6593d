package org.solarstats.cli.report;

import static org.solarstats.engine.figure.Html.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.cli.output.OutputFolder;
import org.solarstats.engine.figure.Drawing;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.table.Rows;

/** What one analysis puts on the page and into the folder. It takes plain text, never HTML. */
final class Section {
  private final String title;
  private final Messages ofRecord;
  private final Messages messages;
  private final StringBuilder body = new StringBuilder();

  private final List<String> commands = new ArrayList<>();
  private final Map<String, Rows> tables = new LinkedHashMap<>();
  private final Map<String, String> drawings = new LinkedHashMap<>();
  private String finding = "";

  Section(String title, Messages ofRecord) {
    this.title = title;
    this.ofRecord = ofRecord;
    this.messages = ofRecord.apart();
  }

  String title() {
    return title;
  }

  String finding() {
    return finding;
  }

  /**
   * Runs a step, and keeps its result tables as {@code name-port.csv}.
   *
   * @param subject what its warnings and notes begin with
   */
  Results run(String name, String subject, Series input, Call call) {
    return keep(name, input, call, input.outcome(call, List.of(), messages.about(subject)));
  }

  /** Likewise for a step whose warnings are about the record itself. */
  Results check(String name, Series input, Call call) {
    return keep(name, input, call, input.outcome(call, List.of(), ofRecord.about("")));
  }

  /** Runs Goodness-of-Fit on a fitter's model. */
  List<Row> test(Results fit, String subject, Series data, Call gof) {
    Outcome outcome = data.outcome(gof, List.of(fit.table("model")), messages.about(subject));
    Call typed = gof.with("model", fit.name() + "/model.csv");
    return keep(fit.name(), data, typed, outcome).rows("goodness");
  }

  private Results keep(String name, Series input, Call call, Outcome outcome) {
    Results results = new Results(name, call.step().outputs(), outcome);
    commands.add(input.commandOf(call) + " --out " + name);
    for (Port port : results.ports()) {
      // A port that another method fills is empty.
      if (port.kind() != Port.Kind.APPENDED
          && (port.equals(results.ports().get(0)) || !results.rows(port.name()).isEmpty())) {
        save(name + "-" + port.name(), results.table(port.name()));
      }
    }
    return results;
  }

  /** Keeps a series as {@code name.csv}. */
  void save(String name, Series series) {
    commands.add(series.command() + " > " + name + ".csv");
    save(name, series.rows());
  }

  void save(String name, Rows rows) {
    tables.put(name + ".csv", rows);
  }

  /** Shows how to get what no file of the report holds. */
  void addCommand(Series series) {
    commands.add(series.command());
  }

  /** The result in a sentence or two, which opens the section and is listed at the page's top. */
  void conclude(String text) {
    finding = text;
  }

  void say(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
  }

  void table(String caption, List<Row> rows, Cell... cells) {
    body.append(HtmlTable.of(caption, rows, List.of(cells)));
  }

  /** Shows a step's figure, with a sentence on this record after the step's own caption. */
  void figure(Results results, String name, String title, String sentence) {
    Figure given = results.figure(name);
    figure(
        new Figure(
            results.name() + "-" + name,
            title,
            (given.caption() + " " + sentence).strip(),
            given.xLabel(),
            given.yLabel(),
            given.panels(),
            given.omitted()));
  }

  void figure(Figure figure) {
    try {
      String svg = Drawing.svg(figure);
      drawings.put(figure.name() + ".svg", svg);
      body.append(Html.figure(figure, svg));
    } catch (InputException withoutFonts) {
      ofRecord.about("").warn(String.valueOf(withoutFonts.getMessage()));
    }
  }

  /** The warnings of this analysis alone. */
  List<String> cautions() {
    return messages.warnings();
  }

  void writeFiles(OutputFolder out) {
    tables.forEach(out::writeTable);
    drawings.forEach(out::writeText);
  }

  String html() {
    StringBuilder html = new StringBuilder();
    html.append("<p class=\"finding\">").append(escape(finding)).append("</p>\n");
    if (!cautions().isEmpty()) {
      html.append(
          "<details class=\"cautions\"%s><summary>%s</summary>%s</details>\n"
              .formatted(
                  cautions().size() <= 3 ? " open" : "",
                  Rounded.counted(cautions().size(), "caution"),
                  Page.list(cautions())));
    }
    html.append(body);
    if (!messages.notes().isEmpty()) {
      html.append("<details><summary>Notes</summary>")
          .append(Page.list(messages.notes()))
          .append("</details>\n");
    }
    html.append("<details><summary>Commands that give these results</summary>\n");
    commands.forEach(command -> html.append("<pre>").append(escape(command)).append("</pre>\n"));
    html.append("</details>\n<p class=\"files\">Files:");
    for (Map<String, ?> files : List.of(tables, drawings)) {
      files.keySet().forEach(name -> html.append(" <a href=\"%1$s\">%1$s</a>".formatted(name)));
    }
    return html.append("</p>\n").toString();
  }
}
