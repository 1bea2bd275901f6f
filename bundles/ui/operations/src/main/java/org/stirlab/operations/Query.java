package org.stirlab.operations;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.files.Spelling;
import org.stirlab.lab.output.Json;

/** The JSON object that a request carries, checked as it is read. */
public final class Query {
  private static final List<String> DOCUMENT_KEYS =
      List.of("file", "text", "set", "weather", "uploads", "texts");

  private final Map<String, Object> json;

  public Query(Map<String, Object> json) {
    this.json = json;
  }

  public static Query parse(byte[] body) throws IOException {
    try {
      return new Query(Json.parse(new String(body, StandardCharsets.UTF_8)));
    } catch (JsonProcessingException e) {
      throw new Refusal(400, "the body is not a JSON object: " + e.getOriginalMessage());
    }
  }

  /** Refuses any key but these and those that name the document. */
  public void allow(String... own) {
    List<String> known = Stream.concat(DOCUMENT_KEYS.stream(), Stream.of(own)).toList();
    for (String key : json.keySet()) {
      if (!known.contains(key)) {
        throw new Refusal(
            400, "\"" + key + "\" is not a key here; " + Spelling.suggest(key, known));
      }
    }
  }

  public boolean has(String key) {
    return json.containsKey(key);
  }

  public Optional<String> text(String key) {
    return Optional.ofNullable(json.get(key)).map(value -> scalar(key, value));
  }

  public String required(String key) {
    return text(key).orElseThrow(() -> new Refusal(400, "\"" + key + "\" is missing"));
  }

  /** One of some words; by default the first. */
  public String choice(String key, String... words) {
    String word = text(key).orElse(words[0]);
    if (!List.of(words).contains(word)) {
      throw new Refusal(400, "\"" + key + "\" must be one of " + String.join(", ", words));
    }
    return word;
  }

  public List<String> texts(String key) {
    if (!(json.getOrDefault(key, List.of()) instanceof List<?> items)) {
      throw new Refusal(400, "\"" + key + "\" must be a list");
    }
    return items.stream().map(item -> scalar(key, item)).toList();
  }

  boolean flag(String key) {
    return choice(key, "false", "true").equals("true");
  }

  public Optional<Double> number(String key) {
    Object value = json.get(key);
    if (value != null && !(value instanceof Double)) {
      throw new Refusal(400, "\"" + key + "\" must be a number");
    }
    return Optional.ofNullable((Double) value);
  }

  Optional<Integer> count(String key) {
    Optional<Double> number = number(key);
    if (number.isPresent() && number.get() != number.get().intValue()) {
      throw new Refusal(400, "\"" + key + "\" must be a whole number below two billion");
    }
    return number.map(Double::intValue);
  }

  /** Whether it names a document, by a file or by its text. */
  boolean hasDocument() {
    return has("file") || has("text");
  }

  /** A list of objects, each of which names a document and nothing else. */
  List<Query> documents(String key) {
    if (!(json.getOrDefault(key, List.of()) instanceof List<?> items)) {
      throw new Refusal(400, "\"" + key + "\" must be a list");
    }
    List<Query> documents = items.stream().map(item -> new Query(Json.map(item))).toList();
    documents.forEach(Query::allow);
    return documents;
  }

  /** An object of single values, in its order. */
  public Map<String, String> pairs(String key) {
    if (!(json.getOrDefault(key, Map.of()) instanceof Map<?, ?> entries)) {
      throw new Refusal(400, "\"" + key + "\" must be an object");
    }
    Map<String, String> pairs = new LinkedHashMap<>();
    entries.forEach((name, value) -> pairs.put(name.toString(), scalar(key + "." + name, value)));
    return pairs;
  }

  private static String scalar(String key, Object value) {
    if (value instanceof Map || value instanceof List) {
      throw new Refusal(400, "\"" + key + "\" must hold text or numbers, not lists or objects");
    }
    return value instanceof Double ? value.toString().replaceFirst("\\.0$", "") : value.toString();
  }
}
