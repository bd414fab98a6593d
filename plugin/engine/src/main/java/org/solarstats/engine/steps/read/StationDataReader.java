package org.solarstats.engine.steps.read;

import java.util.List;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.StationFiles;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.table.Schema;

/** Makes the station table from the files that a user has. */
public final class StationDataReader implements Step {
  @Override
  public String command() {
    return "read";
  }

  @Override
  public String title() {
    return "Station Data Reader";
  }

  @Override
  public String summary() {
    return "Reads a station's radiation record into a table with known site, time and units.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "import",
        "file",
        "CSV",
        "Excel",
        "xlsx",
        "logger",
        "pyranometer",
        "measurements",
        "GHI",
        "DNI",
        "DHI",
        "BSRN",
        "SURFRAD",
        "NSRDB",
        "TMY",
        "TMY3",
        "EPW",
        "PVGIS",
        "NASA POWER",
        "KNMI",
        "DWD",
        "INMET",
        "TOA5",
        "Campbell",
        "weather");
  }

  @Override
  public String description() {
    return """
        Reads a text file or an xlsx workbook, also when packed with gzip or zip, or a folder of \
        such files. Whatever the file looks like, the result is the same table: each row has its \
        station and site, the start and the length of its interval, and radiation as mean W/m².

        The files of these networks need no settings, except a site that they lack: TMY3, EPW, \
        BSRN station-to-archive, SURFRAD, NSRDB, PVGIS, NASA POWER, INMET, KNMI daily and hourly, \
        DWD daily and Campbell TOA5 (whose clock must be named). In any other table the \
        delimiter, the decimal mark, the header and the columns of time and radiation are found \
        from the content and from usual names. A setting always goes before what the file says.

        Most wrong results in this field come from time and units, so the reader asks where it \
        cannot know: for the zone of stamps without an offset, the time label of rows longer than \
        a minute, the unit of daily values, and the order of day and month. Nothing is filled in \
        or clipped, and small negative readings at night are kept. The second table says what was \
        concluded and what was set aside: look it over once for each new kind of file.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of();
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "station",
            "Station table",
            "station, latitude, longitude, altitude (m), time (the start of the interval),"
                + " interval_s (0 for an instant), and those that the file has of ghi, dni, dhi"
                + " (mean W/m²), sunshine_h, t_max, t_min and t_mean (°C)."),
        Port.table(
            "reading",
            "What was concluded",
            "The format, site, zone, time label, interval, columns and units that were taken, and"
                + " the rows and values that were set aside, with counts."));
  }

  @Override
  public List<Setting<?>> settings() {
    return StationFiles.settings();
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    StationFiles station = new StationFiles(settings, files);
    return new Plan(
        station.schemas(),
        (none, monitor) ->
            new Result(station.read(monitor).stream().map(Output::of).toList(), List.of()));
  }
}
