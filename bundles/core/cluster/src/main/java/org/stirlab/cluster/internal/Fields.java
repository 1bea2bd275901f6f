package org.stirlab.cluster.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.lab.output.Json;

/**
 * The fields of a JSON object in a message. Each must be there, and of the type that is asked for.
 */
final class Fields {
  private final Map<String, Object> object;

  /** Makes a record from an object's fields. */
  interface Reader<T> {
    T read(Fields fields) throws BadMessageException;
  }

  private Fields(Map<String, Object> object) {
    this.object = object;
  }

  static Fields parse(String text) throws BadMessageException {
    try {
      return new Fields(Json.parse(text));
    } catch (IOException e) {
      throw new BadMessageException("is not a JSON object");
    }
  }

  <T> T get(String key, Class<T> type) throws BadMessageException {
    return cast(object.get(key), type, key);
  }

  String text(String key) throws BadMessageException {
    return get(key, String.class);
  }

  Optional<String> optionalText(String key) throws BadMessageException {
    return object.containsKey(key) ? Optional.of(text(key)) : Optional.empty();
  }

  <T> List<T> list(String key, Class<T> type) throws BadMessageException {
    List<T> items = new ArrayList<>();
    for (Object item : get(key, List.class)) {
      items.add(cast(item, type, key));
    }
    return items;
  }

  <T> List<T> records(String key, Reader<T> reader) throws BadMessageException {
    List<T> records = new ArrayList<>();
    for (Object item : list(key, Map.class)) {
      records.add(reader.read(new Fields(Json.map(item))));
    }
    return records;
  }

  <T> Map<String, T> byName(String key, Class<T> type) throws BadMessageException {
    Map<String, T> items = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : Json.map(get(key, Map.class)).entrySet()) {
      items.put(entry.getKey(), cast(entry.getValue(), type, key));
    }
    return items;
  }

  static BadMessageException malformed(String key) {
    return new BadMessageException(
        "has no valid \"" + key + "\"; run the same Stirlab on every machine");
  }

  private static <T> T cast(@Nullable Object value, Class<T> type, String key)
      throws BadMessageException {
    if (value == null || !type.isInstance(value)) {
      throw malformed(key);
    }
    return type.cast(value);
  }
}
