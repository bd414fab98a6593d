package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Saves the basic and the advanced dialog of each newly added node into {@code knime.pictures}. */
class Pictures {
  private static Wiring wiring;

  @BeforeAll
  static void wire() throws Exception {
    assertThat(System.getProperty("knime.pictures")).as("-Dknime.pictures=DIR").isNotNull();
    wiring = Wiring.create();
  }

  @AfterAll
  static void close() {
    wiring.close();
  }

  @ParameterizedTest
  @MethodSource("org.solarstats.suite.knime.Wiring#commands")
  void draw(String command) throws Exception {
    Node node = wiring.add(command);
    draw(node, command);
    if (command.equals("read")) {
      draw(node.set("file=" + System.getProperty("knime.file", "" + Wiring.record())), "read-file");
    }
  }

  private static void draw(Node node, String name) throws Exception {
    DrawnDialog dialog = Editor.dialogOf(node);
    dialog.picture(name);
    System.out.println(name + " is " + dialog.height() + " px tall");
    if (dialog.showAdvanced()) {
      dialog.picture(name + "-advanced");
    }
    dialog.faults().forEach(fault -> System.out.println(name + ": " + fault));
  }
}
