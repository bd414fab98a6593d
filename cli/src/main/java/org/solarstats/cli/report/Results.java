package org.solarstats.cli.report;

import java.util.List;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.table.Rows;

/**
 * What one step gave.
 *
 * @param name the start of its files' names
 */
record Results(String name, List<Port> ports, Outcome outcome) {
  Rows table(String port) {
    return outcome.tables().get(ports.stream().map(Port::name).toList().indexOf(port));
  }

  List<Row> rows(String port) {
    return Row.allOf(table(port).collect());
  }

  Figure figure(String figure) {
    return outcome.figures().stream()
        .filter(f -> f.name().equals(figure))
        .findFirst()
        .orElseThrow();
  }
}
