package org.solarstats.engine;

import org.solarstats.engine.table.Table;

/** The real station files, with the settings that each needs. A test without them is skipped. */
public enum RealStation {
  QIQIHAR(
      "qiqihar-2024-1min.csv.gz",
      "latitude=47.796",
      "longitude=124.485",
      "altitude=170",
      "time-label=start"),
  QIQIHAR_JUNE("qiqihar-bsrn-2024-06.dat.gz"),
  LYNGBY(
      "lyngby-2016-03.csv",
      "latitude=55.79064",
      "longitude=12.52505",
      "zone=UTC",
      "time-label=end"),
  ALAMOSA("alamosa-surfrad.dat"),
  TABLE_MOUNTAIN("table-mountain-surfrad.dat"),
  SALVADOR("salvador-inmet-2024.csv"),
  GREENSBORO("greensboro-tmy3.csv"),
  BARROW("barrow.epw"),
  NEW_DELHI("new-delhi.epw"),
  COLORADO("colorado-nsrdb-2017.csv"),
  PIEDMONT("piedmont-pvgis-tmy.csv"),
  MANNHEIM("mannheim-dwd-daily.txt", "latitude=49.5063", "longitude=8.5584"),
  DE_BILT("de-bilt-knmi-daily.txt", "latitude=52.10", "longitude=5.18"),
  CHAKWAL("chakwal-nasa-power-daily.csv");

  private final String file;
  private final String settings;

  RealStation(String file, String... settings) {
    this.file = file;
    this.settings = String.join(" ", settings);
  }

  public Table read() {
    Run read = Run.step("read").with("file", Shared.file("data/" + file));
    for (String setting : settings.split(" ", -1)) {
      if (!setting.isEmpty()) {
        String[] keyAndValue = setting.split("=", 2);
        read.with(keyAndValue[0], keyAndValue[1]);
      }
    }
    return read.on().table();
  }
}
