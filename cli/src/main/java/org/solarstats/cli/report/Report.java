package org.solarstats.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.cli.output.OutputFolder;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;

/** Runs every analysis that a station file supports, and writes one page about them. */
public final class Report {
  /** In the order of the page. */
  private static final List<Analysis> ANALYSES =
      List.of(
          new SiteAndData(),
          new QualityCheck(),
          new MonthlyMeans(),
          MonthlyBetas.CLEARNESS,
          MonthlyBetas.DIFFUSE,
          new AirMassMixtures(),
          new PeakModels(),
          new BeamDiffuseConvolution(),
          DailyDistributions.IRRADIATION,
          DailyDistributions.CLEARNESS,
          new SunshineRegression(),
          new TemperatureRegression(),
          new TemperatureRangeRegression());

  private Report() {}

  /**
   * Writes index.html, the tables and the figures, and leaves it to the caller to commit them.
   *
   * @param readTexts the settings of the reader, the file among them
   */
  public static void write(
      Map<String, String> readTexts, FileAccess files, OutputFolder out, Monitor console) {
    Messages messages = new Messages(console);
    try (Store store = new Store(Runtime.getRuntime().maxMemory() / 8)) {

      StationRecord record = new StationRecord(readTexts, files, store, messages);
      if (!record.hasRadiation()) {
        messages
            .about("")
            .warn(
                "The file has no values of radiation, so nothing could be analysed. If a column holds them, name it with --ghi-column.");
      }
      Page page = new Page(String.valueOf(readTexts.get("file")), record.stations());
      for (Analysis analysis : ANALYSES) {
        Section section = new Section(analysis.title(), messages);
        Optional<String> obstacle = attempt(analysis, record, section, messages);
        if (obstacle.isPresent()) {
          page.addNotRun(analysis.title(), obstacle.get());
        } else {
          section.writeFiles(out);
          page.add(section);
        }
      }
      out.writeText("index.html", page.html(messages));
    }
  }

  /** Why the analysis was not run, if so. The file is read by now, so the others can go on. */
  private static Optional<String> attempt(
      Analysis analysis, StationRecord record, Section section, Messages messages) {
    try {
      Optional<String> obstacle = analysis.obstacle(record);
      if (obstacle.isEmpty()) {
        analysis.run(record, section);
      }
      return obstacle;
    } catch (InputException e) {
      messages.about(analysis.title()).warn("Not run. " + e.getMessage());
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
