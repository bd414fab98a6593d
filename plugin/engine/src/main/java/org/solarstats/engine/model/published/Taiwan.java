package org.solarstats.engine.model.published;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Logistic;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Weibull;
import org.solarstats.engine.model.published.Publication.Model;
import org.solarstats.engine.sun.Irradiation;
import org.solarstats.engine.table.Table;

/** Daily irradiation in kWh/m² at six Taiwanese stations, 1990 to 1999. */
public final class Taiwan {
  private static final Publication PAPER =
      new Publication(
          "Chang (2010), Investigation on frequency distribution of global radiation using"
              + " different probability density functions");
  private static final String NOTE =
      "Table 1. The data appear to be ten-year means for each day of the year, "
          + "which vary less than single days. The paper gives no parameters for its "
          + "lognormal distribution.";

  private record Station(
      String name, double mean, double sd, double shape, double scale, double logisticScale) {}

  private static final List<Station> TABLE_1 =
      List.of(
          new Station("Taipei", 2.609, 0.940, 3.033, 2.920, 0.5180),
          new Station("Taichung", 3.357, 0.632, 6.197, 3.612, 0.3484),
          new Station("Tainan", 3.317, 0.679, 5.660, 3.588, 0.3743),
          new Station("Kaohsiung", 3.311, 0.723, 5.273, 3.595, 0.3987),
          new Station("Hualien", 3.690, 1.455, 2.741, 4.147, 0.8024),
          new Station("Taitung", 4.258, 1.305, 3.630, 4.724, 0.7196));

  private Taiwan() {}

  public static Table table() {
    List<Model> models = new ArrayList<>();
    for (Station station : TABLE_1) {
      for (Mixture model :
          List.of(
              Mixture.of(new Weibull(station.shape(), station.scale())),
              Mixture.of(new Logistic(station.mean(), station.logisticScale())),
              Mixture.of(new Normal(station.mean(), station.sd())))) {
        models.add(new Model(station.name(), Double.NaN, Irradiation.KWH.column("h"), model, NOTE));
      }
    }
    return PAPER.models(List.of(), List.of(Family.WEIBULL, Family.LOGISTIC, Family.NORMAL), models);
  }
}
