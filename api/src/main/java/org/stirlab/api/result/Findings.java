package org.stirlab.api.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** What a computation found, in the form that tables, JSON and reports are made from. Immutable. */
@ProviderType
public interface Findings {
  /** In the order in which a table lists them. */
  List<Value> values();

  List<Loss> losses();

  List<Trace> traces();

  /** Plain sentences on how far to trust the numbers. */
  List<String> warnings();

  /** The SI number under a result key. */
  default OptionalDouble value(String name) {
    return values().stream()
        .filter(value -> value.name().equals(name))
        .mapToDouble(Value::si)
        .findFirst();
  }

  default OptionalDouble value(ResultKey key) {
    return value(key.name());
  }

  default Optional<Trace> trace(String name) {
    return traces().stream().filter(trace -> trace.name().equals(name)).findFirst();
  }
}
