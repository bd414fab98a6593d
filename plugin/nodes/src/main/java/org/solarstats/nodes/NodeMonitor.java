package org.solarstats.nodes;

import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Gives a running step KNIME's progress bar, its cancel button and its thread limit. */
final class NodeMonitor extends NodeMessages {
  private final ExecutionMonitor execution;

  NodeMonitor(ExecutionMonitor execution) {
    this.execution = execution;
  }

  @Override
  public void progress(double share, String activity) {
    execution.setProgress(share, activity);
  }

  @Override
  public void checkCancelled() {
    try {
      execution.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException(e.getMessage());
    }
  }

  /** The node's own thread, and those of KNIME's limit that no other node is using. */
  @Override
  public int threads() {
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int idle = Math.max(0, pool.getMaxThreads() - pool.getRunningThreads());
    return Math.min(1 + idle, Runtime.getRuntime().availableProcessors());
  }
}
