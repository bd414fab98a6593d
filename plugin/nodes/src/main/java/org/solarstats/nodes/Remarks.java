package org.solarstats.nodes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.NodeLogger;
import org.solarstats.engine.run.Monitor;

/** Gathers what a step says while it runs, since a node shows one message, at the end. */
class Remarks implements Monitor {
  static final NodeLogger LOG = NodeLogger.getLogger(Remarks.class);

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  @Override
  public synchronized void warn(String message) {
    warnings.add(Wording.of(message));
  }

  @Override
  public synchronized void note(String message) {
    if (notes.add(Wording.of(message))) {
      LOG.info(Wording.of(message));
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** All warnings as the node's one message. */
  synchronized Optional<String> message() {
    return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", warnings));
  }
}
