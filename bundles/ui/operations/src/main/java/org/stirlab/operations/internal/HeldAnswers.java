package org.stirlab.operations.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.operations.Answer;
import org.stirlab.operations.Proposal;
import org.stirlab.operations.Query;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Reply;

/**
 * The latest answers, so that a client can have a report or a file of one without the work being
 * done again. They give way when memory runs short. Thread-safe.
 */
final class HeldAnswers {
  /** Of each kind, so that a loop of quick runs does not push out a long study. */
  private static final int MOST = 50;

  private final Map<Boolean, Map<Long, SoftReference<Answer>>> answers =
      Map.of(true, new LinkedHashMap<>(), false, new LinkedHashMap<>());

  synchronized void keep(long id, Answer answer) {
    Map<Long, SoftReference<Answer>> kind = requireNonNull(answers.get(answer.isStudy()));
    kind.put(id, new SoftReference<>(answer));
    if (kind.size() > MOST) {
      kind.remove(kind.keySet().iterator().next());
    }
  }

  private synchronized Answer find(Query query) {
    long id =
        query.number("of").orElseThrow(() -> new Refusal(400, "\"of\" is missing")).longValue();
    return answers.values().stream()
        .flatMap(kind -> Stream.ofNullable(kind.get(id)))
        .flatMap(reference -> Stream.ofNullable(reference.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    410,
                    "Stirlab holds only its latest "
                        + MOST
                        + " results for reports and files; compute this one again"));
  }

  void report(Query query, Reply reply) throws IOException {
    query.allow("of");
    reply.end(200, "text/html", find(query).report());
  }

  /**
   * Writes what the name's ending asks for; a name with no ending is a folder for a design's files.
   */
  void save(Query query, Path folder, Reply reply) throws InputException, IOException {
    query.allow("of", "path");
    Answer answer = find(query);
    Path path = folder.resolve(query.required("path")).toAbsolutePath();
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    List<Proposal> proposals = answer.proposals();
    if (name.matches(".*\\.html?")) {
      OutputFile.at(path, answer.inputs()).write(answer.report());
    } else if (name.endsWith(".csv")) {
      OutputFile.at(path, answer.inputs()).write(answer.csv());
    } else if (name.endsWith(".mat") && answer.grid().isPresent()) {
      answer.grid().get().write(OutputFile.at(path, answer.inputs()));
    } else if (name.matches(".*\\.ya?ml") && proposals.size() == 1) {
      write(proposals.get(0), path, answer);
    } else if ((!name.contains(".") || Files.isDirectory(path)) && !proposals.isEmpty()) {
      OutputFile.makeFolder(path);
      for (Proposal proposal : proposals) {
        write(proposal, path.resolve(proposal.name()), answer);
      }
    } else {
      throw new InputException(
          path.toString(),
          "is not a name for this result; give one that ends in .html or .csv"
              + otherEndings(answer));
    }
    reply.end(200, Map.of());
  }

  private static String otherEndings(Answer answer) {
    return switch (answer.proposals().size()) {
      case 0 -> answer.grid().isPresent() ? ", or .mat for the grid" : "";
      case 1 -> ", or .yaml for the file that it found";
      default -> ", or a folder for the files that it found";
    };
  }

  private static void write(Proposal proposal, Path path, Answer answer) throws InputException {
    OutputFile.at(path, answer.inputs())
        .write(proposal.text().from(requireNonNull(path.getParent())));
  }
}
