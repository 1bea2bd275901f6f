package org.stirlab.lab;

import java.util.Map;
import org.stirlab.api.plugin.Progress;

/** Code outside Stirlab that speaks the protocol of external plugins. Thread-safe. */
public interface OutsideProgram {
  /**
   * Sends a prepare message, and returns the reply.
   *
   * @throws PluginException if there is none, or it is an error
   */
  Map<String, Object> prepare(String message);

  /** As above for a call, which goes to a copy that has been prepared with the message. */
  Map<String, Object> call(String preparation, Map<String, Object> call, Progress progress);
}
