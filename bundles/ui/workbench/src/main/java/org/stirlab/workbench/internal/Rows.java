package org.stirlab.workbench.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Spelling;
import org.stirlab.lab.Lab;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.Documents;
import org.stirlab.operations.Query;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Reply;

/** Adds, moves and removes the rows of a list, such as the plantings. */
final class Rows {
  private static final String NEW = "new";

  private final Lab lab;
  private final Documents documents;

  Rows(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  /** The file's text, with the list made of these rows: present ones by their numbers, or new. */
  void arrange(Query query, Reply reply) throws InputException, IOException {
    query.allow("key", "rows");
    if (!query.has("rows")) {
      throw new Refusal(400, "\"rows\" is missing; give [] to remove every row");
    }
    Document document = documents.open(query);
    String key = query.required("key");
    List<Node> present = present(document, key);
    List<Node> rows = new ArrayList<>();
    for (String row : query.texts("rows")) {
      int number = row.matches("\\d{1,6}") ? Integer.parseInt(row) : 0;
      if (row.equals(NEW)) {
        rows.add(Node.Mapping.empty(document.root().location()));
      } else if (number >= 1 && number <= present.size()) {
        rows.add(present.get(number - 1));
      } else {
        throw new InputException(
            key,
            "has no row " + row + "; count its " + present.size() + " from 1, or write " + NEW);
      }
    }
    String text =
        DocumentWriter.write(document.withRows(key, rows), documents.start(document), Map.of());
    reply.end(200, Json.object("text", text));
  }

  private List<Node> present(Document document, String key) throws InputException {
    List<Field> lists =
        lab.inspect(document, lab.catalog()).fields().stream()
            .filter(field -> field.parameter().shape() == Parameter.Shape.ROWS)
            .toList();
    Node written =
        lists.stream()
            .filter(field -> field.key().equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        key,
                        "is no list of rows in this file; "
                            + Spelling.suggest(key, lists.stream().map(Field::key).toList())))
            .written();
    if (written instanceof Node.Scalar table) {
      throw new InputException(key, "has its rows in " + table.text() + "; edit them there");
    }
    return written instanceof Node.Sequence list ? list.items() : List.of();
  }
}
