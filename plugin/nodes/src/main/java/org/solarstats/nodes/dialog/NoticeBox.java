package org.solarstats.nodes.dialog;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.solarstats.engine.step.Guidance;

/** One of the guidance's notices. KNIME's box cannot break lines, so each has a box of its own. */
abstract class NoticeBox extends GuidedState<Optional<TextMessage.Message>> {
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
                    notice.text(),
                    notice.needsAction()
                        ? TextMessage.MessageType.WARNING
                        : TextMessage.MessageType.INFO));
  }
}
