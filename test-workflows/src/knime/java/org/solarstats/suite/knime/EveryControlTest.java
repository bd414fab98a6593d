package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** Every control of every node, as KNIME's own dialog page draws it in Chromium. */
class EveryControlTest {
  private static Wiring wiring;

  /** The settings of a node share one open dialog, as long as none of them fails. */
  private static DialogSession session;

  static Stream<String> commands() {
    return Wiring.commands();
  }

  static Stream<String> commandsWithAnInput() {
    return commands().filter(command -> !Steps.named(command).inputs().isEmpty());
  }

  static Stream<Arguments> settings() {
    return commands()
        .flatMap(
            command ->
                Steps.named(command).settings().stream()
                    .map(setting -> arguments(command, setting.key())));
  }

  @BeforeAll
  static void wire() throws Exception {
    wiring = Wiring.create();
  }

  @AfterAll
  static void close() {
    wiring.close();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aNewNodeOpensWithoutAWarningAndEachControlHoldsASetting(String command) throws Exception {
    session = null;
    DrawnDialog dialog = Editor.dialogOf(wiring.add(command));

    assertThat(dialog.controls())
        .map(DrawnControl::label)
        .containsAll(labels(command, each -> !each.advanced() && each.suppliedBy().isEmpty()));
    assertThat(dialog.warnings()).isEmpty();
    assertThat(dialog.faults()).isEmpty();
    dialog.showAdvanced();
    assertThat(dialog.faults()).isEmpty();
    List<DrawnControl> drawn = dialog.controls();
    List<DrawnControl> spare = new ArrayList<>(drawn);
    for (Setting<?> setting : Steps.named(command).settings()) {
      spare.removeAll(new SettingControls(setting, List.of()).in(drawn));
    }
    spare.removeIf(control -> control.label().equals(SettingControls.SHOW_SUPPLIED));
    assertThat(spare).as("controls that no other test operates").isEmpty();
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("commandsWithAnInput")
  void aTableWithoutSiteOrUsualNamesHidesNothingThatItNeeds(String command) throws Exception {
    session = null;
    DrawnDialog dialog = Editor.dialogOf(wiring.add(command, wiring.unfamiliar()));
    dialog.showAdvanced();

    assertThat(dialog.faults()).isEmpty();
    assertThat(dialog.controls())
        .map(DrawnControl::label)
        .containsAll(labels(command, each -> true));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void eachChoiceIsStoredAndReachesTheEngine(String command, String key) throws Exception {
    Step step = Steps.named(command);
    DialogSession open =
        session != null && session.step().command().equals(command) ? session : start(step);
    session = null;

    new SettingTrial(open, key).run();

    if (key.equals(step.settings().get(step.settings().size() - 1).key())) {
      open.checkAfterReopening();
    } else {
      session = open;
    }
  }

  private static DialogSession start(Step step) throws Exception {
    Node node = wiring.add(step.command());
    for (Setting<?> setting : step.settings()) {
      // Until the reader has a file, it has no columns to offer.
      if (setting.widget() instanceof Widget.File) {
        node.set(setting.key() + "=" + Wiring.writeTwoDays(Files.createTempFile("days", ".csv")));
      }
    }
    return new DialogSession(step, node);
  }

  /** Of the settings that no other one hides. */
  private static List<String> labels(String command, Predicate<Setting<?>> wanted) {
    return Steps.named(command).settings().stream()
        .filter(wanted.and(setting -> setting.condition().isEmpty()))
        .map(setting -> new SettingControls(setting, List.of()).label())
        .toList();
  }
}
