package org.stirlab.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.stirlab.files.DocumentText;
import org.stirlab.files.InputException;
import org.stirlab.lab.output.Json;

/**
 * An engine or plant file that a study found.
 *
 * @param label the words on the button that applies it
 * @param start where the paths start in the text that an answer carries
 */
public record Proposal(String label, String name, Path start, DocumentText text) {
  static List<Map<String, Object>> json(List<Proposal> proposals) {
    return proposals.stream().map(Proposal::json).toList();
  }

  private Map<String, Object> json() {
    try {
      return Json.object("label", label, "name", name, "text", text.from(start));
    } catch (InputException e) {
      throw new IllegalStateException("a file that has run could not be written", e);
    }
  }
}
