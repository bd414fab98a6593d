package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;

/**
 * Builds the tutorial's workflow as its reader does: from newly added nodes, through their dialogs
 * alone. With {@code knime.pictures} it saves a picture of each dialog and view on the way.
 */
class WorkflowByMouseTest {
  private static final Consumer<DrawnDialog> AS_IT_OPENS = dialog -> {};

  private Workflow workflow;
  private String station;
  private Node reader;
  private Node indices;
  private Node betas;
  private Node tests;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create("by mouse");
    workflow.save();
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  @Test
  void givesSciPysMonthlyBetasAtGreensboro() throws Exception {
    Path file = SharedFiles.at("data/greensboro-tmy3.csv");
    build("greensboro", file, AS_IT_OPENS);

    List<String[]> reference =
        Files.readAllLines(SharedFiles.at("reference/greensboro-beta-fits.csv")).stream()
            .map(line -> line.split(","))
            .toList();
    assertThat(Tables.numbers(betas.table(0), "n")).containsExactly(fits(reference, "n"));
    // Our clearness index differs from pvlib's by up to 1e-4.
    for (String parameter : List.of("alpha", "beta")) {
      assertThat(Tables.numbers(betas.table(0), parameter))
          .as(parameter)
          .containsExactly(fits(reference, parameter), within(1e-3));
    }
    assertThat(Tables.numbers(tests.table(0), "ks"))
        .containsExactly(fits(reference, "ks"), within(1e-4));
    double wattHours =
        Files.readAllLines(file).stream()
            .skip(2)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
            .sum();
    assertThat(reported("annual_irradiation")).isCloseTo(wattHours / 1000, withinPercentage(0.1));
  }

  /** The file does not name its site, so the dialog asks for it. */
  @Test
  void takesTheSiteOfALoggersFileAtLyngby() throws Exception {
    build(
        "lyngby",
        SharedFiles.at("data/lyngby-2016-03.csv"),
        dialog -> {
          assertThat(String.join(" ", dialog.warnings())).contains("'Latitude'", "'Longitude'");
          dialog.control("Latitude").type("55.79064");
          dialog.control("Longitude").type("12.52505");
          dialog.control("Altitude").type("50");
          dialog.control("Timestamp marks").pick("End of the interval");
        });

    BufferedDataTable table = indices.table(0);
    assertThat(Tables.numbers(table, "latitude")).hasSize(31 * 1440).containsOnly(55.79064);
    assertThat(Tables.texts(table, "time").get(0)).isEqualTo("2016-02-29T23:59:00Z");
    double[] zenith = Tables.numbers(table, "zenith");
    double[] kt = Tables.numbers(table, "kt");
    var highSun =
        IntStream.range(0, kt.length)
            .filter(row -> zenith[row] < 75 && !Double.isNaN(kt[row]))
            .mapToDouble(row -> kt[row])
            .summaryStatistics();
    // The count and the mean by pvlib's solar position algorithm.
    assertThat(highSun.getCount()).isCloseTo(14_838, withinPercentage(0.2));
    assertThat(highSun.getAverage()).isCloseTo(0.3746, within(0.002));
    assertEachMonthIsFittedToItsOwnRows();
  }

  @Test
  void fitsEachMonthOfTheSyntheticExample() throws Exception {
    build(
        "synthetic",
        syntheticLoggersFile(),
        dialog -> {
          dialog.control("Latitude").type("35");
          dialog.control("Longitude").type("15");
          dialog.control("Time zone").pick("UTC+01:00 all year");
          dialog.control("Timestamp marks").pick("Start of the interval");
        });

    assertThat(Tables.numbers(betas.table(0), "month"))
        .containsExactly(IntStream.rangeClosed(1, 12).asDoubleStream().toArray());
    assertEachMonthIsFittedToItsOwnRows();
    assertThat(reported("rows")).isEqualTo(reader.table(0).size());
  }

  private void build(String name, Path file, Consumer<DrawnDialog> reading) throws Exception {
    station = name;
    reader = workflow.add("read");
    DrawnDialog dialog = Editor.dialogOf(reader);
    dialog.control("File").browseTo(file, name + "-file-chooser");
    dialog.picture(name + "-read-chosen");
    finish(dialog, "read", reading);
    Node sun = add("sun", AS_IT_OPENS, reader);
    Node checked = add("quality", AS_IT_OPENS, sun);
    indices = add("index", AS_IT_OPENS, checked);
    betas = add("beta", fitter -> fitter.control("Group by").pick("month"), indices);
    tests = add("gof", AS_IT_OPENS, indices, betas);
  }

  private Node add(String command, Consumer<DrawnDialog> choices, Node... inputs) throws Exception {
    Node node = workflow.add(command, inputs);
    finish(Editor.dialogOf(node), command, choices);
    if (node.hasView()) {
      assertThat(Editor.viewOf(node, station + "-" + command + "-view"))
          .isNotBlank()
          .doesNotContain("Execute the node")
          .doesNotContainPattern("--[a-z]");
    }
    return node;
  }

  /** Makes the choices, applies whatever has changed, and executes the node. */
  private void finish(DrawnDialog dialog, String command, Consumer<DrawnDialog> choices)
      throws Exception {
    choices.accept(dialog);
    dialog.picture(station + "-" + command);
    assertThat(dialog.warnings()).as("the warnings of %s", command).isEmpty();
    assertThat(dialog.faults()).as("the faults of %s", command).isEmpty();
    if (choices != AS_IT_OPENS || command.equals("read")) {
      dialog.apply();
    }
    workflow.execute();
  }

  /** Adds a Station Report, and returns one of its findings. */
  private double reported(String quantity) throws Exception {
    BufferedDataTable findings = add("report", AS_IT_OPENS, reader).table(0);
    List<String> quantities = Tables.texts(findings, "quantity");
    assertThat(quantities).contains(quantity);
    return Tables.numbers(findings, "value")[quantities.indexOf(quantity)];
  }

  private void assertEachMonthIsFittedToItsOwnRows() {
    double[] kt = Tables.numbers(indices.table(0), "kt");
    double[] monthOfRow = Tables.numbers(indices.table(0), "month");
    double[] months = Tables.numbers(betas.table(0), "month");
    assertThat(Tables.numbers(tests.table(0), "month")).isNotEmpty().containsExactly(months);
    for (int fit = 0; fit < months.length; fit++) {
      double month = months[fit];
      double[] values =
          IntStream.range(0, kt.length)
              .filter(row -> monthOfRow[row] == month && kt[row] > 0 && kt[row] < 1)
              .mapToDouble(row -> kt[row])
              .toArray();
      assertThat(Tables.numbers(betas.table(0), "n")[fit]).isEqualTo(values.length);
      assertThat(Tables.numbers(betas.table(0), "sample_mean")[fit])
          .isCloseTo(DoubleStream.of(values).average().orElse(Double.NaN), within(1e-9));
    }
  }

  /** A column of the reference's maximum-likelihood fits to the clearness index, by month. */
  private static double[] fits(List<String[]> reference, String column) {
    int position = List.of(reference.get(0)).indexOf(column);
    return reference.stream()
        .filter(row -> row[0].equals("kt") && row[2].equals("mle"))
        .mapToDouble(row -> Double.parseDouble(row[position]))
        .toArray();
  }

  /** The file of the tutorial: a year of hours without a site or a time zone. */
  private Path syntheticLoggersFile() throws Exception {
    List<String> lines =
        new ArrayList<>(List.of("Date;Time;Global (W/m2);Diffuse (W/m2);Air temperature (C)"));
    for (String line : Canvas.record(1, 60).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      String time = cells[4].substring(0, 16).replace('T', ';');
      lines.add(String.join(";", time, cells[6], cells[8], cells[9]));
    }
    // The pictures show the file's path, so it lies beside them.
    Path folder =
        Path.of(System.getProperty("knime.pictures", System.getProperty("java.io.tmpdir")));
    return Files.write(Files.createDirectories(folder).resolve("synthetic-logger.csv"), lines);
  }
}
