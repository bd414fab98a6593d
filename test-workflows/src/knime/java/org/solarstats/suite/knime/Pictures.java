package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** Saves the basic and the advanced dialog of each newly added node into {@code knime.pictures}. */
class Pictures {
  private static Wiring wiring;

  /** The commands that match the property {@code knime.nodes}: by default all. */
  static Stream<String> commands() {
    String wanted = System.getProperty("knime.nodes", ".*");
    return Steps.all().stream().map(Step::command).filter(command -> command.matches(wanted));
  }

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
  @MethodSource("commands")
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
