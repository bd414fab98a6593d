package org.solarstats.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;

import org.solarstats.engine.Run;
import org.solarstats.engine.figure.Drawing;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.table.Table;

/** Runs steps as the manual writes their commands. */
final class CommandChains {
  private CommandChains() {}

  /** A command without its table, as in "aggregate --to 1h". Every flag has a value. */
  static Run command(String line) {
    String[] words = line.split(" ", -1);
    Run run = Run.step(words[0]);
    for (int i = 1; i < words.length; i += 2) {
      run = run.with(words[i].substring(2), words[i + 1]);
    }
    return run;
  }

  static Table chain(Table first, String... commands) {
    Table table = first;
    for (String line : commands) {
      table = command(line).on(table).table();
    }
    return table;
  }

  static void assertDrawn(Figure figure, int panels) {
    assertThat(figure.panels()).hasSize(panels);
    assertThat(Drawing.svg(figure)).contains(figure.xLabel());
  }
}
