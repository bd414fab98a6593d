package org.solarstats.suite.knime;

import java.io.Writer;
import java.nio.file.Files;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;

/** Workflows for what a lab does with its record. */
final class TaskExamples {
  private static final String CSV = "org.knime.base.node.io.filehandling.csv.";

  private TaskExamples() {}

  static void firstSteps(Canvas canvas) throws Exception {
    canvas.explain(
        "First steps: from a station's file to tested models",
        "The reader gives a table with known site, time and units; its second table says what it concluded."
            + " The next two nodes add the sun's geometry and the clearness index kt.",
        "One Beta rarely follows the two peaks of clear and cloudy hours, and a mixture does. Compare the"
            + " two <em>verdicts</em>, and open each node's view for its figures.");
    Node sun = canvas.add(1, 0, "Zenith and g0", "sun", canvas.reader(1, 60, 1));
    Node index = canvas.add(2, 0, "kt, kd, month", "index", sun).set("max-zenith=75");
    Node beta = canvas.add(3.6, 0.3, "One Beta", "beta", index);
    canvas.add(4.5, 0, "Does it fit?", "gof", index, beta);
    Node mixture = canvas.add(3.6, 1.3, "Two Betas", "mixture", index).set("components=2");
    canvas.add(4.5, 1, "Does this?", "gof", index, mixture);
    canvas
        .add(3.6, 2.3, "Diffuse fraction\nas a cubic in kt", "regression", index)
        .set("target=diffuse_fraction", "predictors=kt", "degree=3");
  }

  static void otherLab(Canvas canvas) throws Exception {
    canvas.explain(
        "Test another lab's model on your data",
        "A model is an ordinary table, so it can come by mail or be typed in from a paper. It needs only"
            + " a <em>family</em> and its parameters, and for a mixture a <em>component</em> and a <em>weight</em>.",
        "Point the CSV Reader at the other lab's table; the one inside is invented. Goodness-of-Fit says"
            + " whether the model differs from your data by enough to matter.");
    Files.writeString(
        canvas.data("invented-model.csv"),
        """
        variable,family,component,weight,alpha,beta
        kt,beta,1,0.45,5.5,9.5
        kt,beta,2,0.55,52.0,21.0
        """);
    Node sun = canvas.add(1, 0, "Zenith and g0", "sun", canvas.reader(1, 60, 1));
    Node index = canvas.add(2, 0, "kt", "index", sun).set("max-zenith=75");
    Node model =
        canvas
            .place(
                2,
                1,
                "The other lab's model",
                canvas.workflow().add(Workflow.factory(CSV + "reader.CSVTableReaderNodeFactory")))
            .edit(node -> locate(node, "file_selection", "RELATIVE", "invented-model.csv"));
    canvas.add(3, 0, "Does it hold here?", "gof", index, model);
    canvas.add(3, 1, "Its P50 and P90,\nand each row's probability", "apply", index, model);
  }

  static void exceedance(Canvas canvas) throws Exception {
    canvas.explain(
        "Monthly P50 and P90 from synthetic days",
        "A Beta is fitted to each month's daily clearness. The sampler draws 1,000 series from it on the"
            + " station's own days, and its third table has the monthly totals that 50 and 90 % of them exceed."
            + " Copy the <em>correlation</em> that Goodness-of-Fit finds into the sampler, and read its"
            + " <em>verdict</em>: in most of these months one Beta is only a rough model.",
        "This P90 holds only the weather within a month. It leaves out the variation between years, the"
            + " uncertainty of the model and the errors of measurement, so it is too optimistic for financing.");
    Node days = canvas.add(1, 0, "To days", "aggregate", canvas.reader(2, 60, 1)).set("to=1d");
    Node index = canvas.add(3, 0, "Daily kt", "index", canvas.add(2, 0, "g0", "sun", days));
    Node beta = canvas.add(4.4, 0.4, "By month", "beta", index).set("by=month");
    canvas.add(5.5, 0, "Fit and correlation", "gof", index, beta);
    canvas
        .add(5.5, 1.6, "P50 and P90", "sample", beta, index)
        .set("realisations=1000", "correlation=0.3");
  }

  static void quality(Canvas canvas) throws Exception {
    canvas.explain(
        "Check a record before you fit it",
        "The check flags each row by the BSRN limits, and looks for a wrong longitude, clock, time label or"
            + " unit. Open its view: the radiation should lie between the curves of sunrise and sunset.",
        "The upper row leaves failed rows out of the fit. In the lower row the same file is read with its"
            + " clock an hour wrong, to show what the check then says.");
    Node checked = canvas.add(1, 0, "Flags and diagnosis", "quality", canvas.reader(1, 30, 1));
    Node sun = canvas.add(2, 0, "Zenith and g0", "sun", checked);
    Node index = canvas.add(3, 0, "Without failed rows", "index", sun).set("leave-out-failed=true");
    canvas.add(4, 0, "Two Betas", "mixture", index).set("components=2");
    Node late =
        canvas
            .add(0, 1, "An hour wrong,\non purpose", "read")
            .set("file=" + Canvas.DATA + Canvas.RECORD, "time-shift=60");
    canvas.add(1, 1, "Finds the mistake", "quality", late);
  }

  static void scheduled(Canvas canvas) throws Exception {
    canvas.explain(
        "A scheduled run, one job for each station",
        "The workflow variables <em>file, station, latitude, longitude</em> and <em>altitude</em> set the"
            + " reader, and <em>result</em> is the CSV file to write. A job gives its own values, as in"
            + " -workflow.variable=latitude,47.8,double.",
        "Here the variables go before the dialog, so change <em>file</em> among the workflow variables, or"
            + " remove it from the reader. Settings that all stations share, such as the time label, stay in the dialog.");
    try (Writer out = Canvas.gzip(canvas.data(Canvas.RECORD))) {
      for (String line : Canvas.record(1, 60)) {
        String[] cells = line.split(",", -1);
        out.write(cells[4] + "," + cells[6] + "\n"); // time and ghi, as a logger gives them
      }
    }
    canvas
        .workflow()
        .define(
            new FlowVariable("file", Canvas.DATA + Canvas.RECORD),
            new FlowVariable("station", "Synthetic station"),
            new FlowVariable("latitude", 35.0),
            new FlowVariable("longitude", 15.0),
            new FlowVariable("altitude", 200.0),
            new FlowVariable("result", "beta-by-month.csv"));
    Node reader = canvas.add(0, 0, "File and site\nfrom variables", "read").set("time-label=start");
    for (String name : new String[] {"file", "station", "latitude", "longitude", "altitude"}) {
      reader.control(name, name);
    }
    Node index = canvas.add(2, 0, "kt", "index", canvas.add(1, 0, "Zenith and g0", "sun", reader));
    Node beta = canvas.add(3, 0, "By month", "beta", index).set("by=station,month");
    canvas
        .place(
            4,
            0,
            "To 'result'",
            canvas.workflow().add(Workflow.factory(CSV + "writer.CSVWriter2NodeFactory"), beta))
        .edit(
            node ->
                locate(node, "file_chooser_settings", "LOCAL", "beta-by-month.csv")
                    .addString("if_path_exists", "overwrite"))
        .control("settings/file_chooser_settings/path/path", "result");
  }

  /** Sets the file of one of KNIME's CSV nodes, and returns its chooser's settings. */
  private static NodeSettings locate(NodeSettings node, String key, String system, String file)
      throws InvalidSettingsException {
    NodeSettings chooser =
        node.getNodeSettings("model").getNodeSettings("settings").getNodeSettings(key);
    var path = chooser.addNodeSettings("path");
    path.addBoolean("location_present", true);
    path.addString("file_system_type", system);
    path.addString("path", file);
    NodeSettings shown = chooser.getNodeSettings("file_system_chooser__Internals");
    shown.addString("convenience_fs_category", system);
    if (system.equals("RELATIVE")) {
      path.addString("file_system_specifier", "knime.workflow.data");
      shown.addString("relative_to", "knime.workflow.data");
    }
    return chooser;
  }
}
