package org.stirlab.cli.internal;

import org.stirlab.files.Document;

/** What {@code design} does with an engine's file. */
final class EngineDesignTask {
  private final DesignCommand command;

  EngineDesignTask(DesignCommand command) {
    this.command = command;
  }

  int perform(Document engine) {
    command
        .terminal()
        .note(
            engine.source().name()
                + ": has no weather, well or demand to size a plant for; start from the farm example");
    return LabCommand.BAD_INPUT;
  }
}
