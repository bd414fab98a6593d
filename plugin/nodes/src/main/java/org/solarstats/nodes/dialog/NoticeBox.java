package org.solarstats.nodes.dialog;

import java.util.Optional;
import java.util.regex.Pattern;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.solarstats.engine.step.Guidance;

/** One of the guidance's notices. KNIME's box cannot break lines, so each has a box of its own. */
abstract class NoticeBox extends GuidedState<Optional<TextMessage.Message>> {
  private static final Pattern LONG_WORD = Pattern.compile("\\S{30}(?=\\S)");

  private final int position;

  NoticeBox(Class<? extends StateProvider<Guidance>> guide, int position) {
    super(guide);
    this.position = position;
  }

  @Override
  public final Optional<TextMessage.Message> computeState(NodeParametersInput input) {
    return guidance().notices().stream()
        .skip(position)
        .findFirst()
        .map(
            notice ->
                new TextMessage.Message(
                    notice.title(),
                    breakable(notice.text()),
                    notice.needsAction()
                        ? TextMessage.MessageType.WARNING
                        : TextMessage.MessageType.INFO));
  }

  /**
   * KNIME breaks a message only at spaces, so a long path or a row of a file would push the rest of
   * the text out of the panel. Such a word gets zero-width spaces.
   */
  private static String breakable(String text) {
    return LONG_WORD.matcher(text).replaceAll("$0\u200B");
  }
}
