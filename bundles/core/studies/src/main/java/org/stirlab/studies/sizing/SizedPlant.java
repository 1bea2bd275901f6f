package org.stirlab.studies.sizing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.lab.Result;

/**
 * What came of one candidate.
 *
 * @param result of the plant at its sizes; if there are none, it is not ok, and gives the reason
 * @param chosen the keys whose values the search chose
 * @param notes on how it was sized
 * @param isFinished false if the search was cancelled
 */
public record SizedPlant(
    Result result, List<String> chosen, List<String> notes, boolean isFinished) {
  public String fileName() {
    return result.run().job().document().source().name();
  }

  /** The plant as a file that runs by itself from this folder. */
  public String text(Path folder) throws InputException {
    String remark = isFinished ? "sized by design" : "unfinished: the best so far";
    return DocumentWriter.write(
        result.run().job().document(),
        folder,
        chosen.stream().collect(Collectors.toMap(key -> key, key -> remark)));
  }
}
