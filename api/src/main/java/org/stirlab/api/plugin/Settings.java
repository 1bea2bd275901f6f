package org.stirlab.api.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stirlab.api.plugin.Parameter.Shape;

/**
 * The checked values of declared parameters, in SI, with defaults filled in. Immutable.
 *
 * <p>Read each value through the {@link Parameter} that declares it, so that a typing slip does not
 * compile. Reading a name that was not declared, or an optional one that was not given, is a
 * programming error and throws {@link IllegalArgumentException}.
 */
public final class Settings {
  private final Map<String, Parameter> declared;
  private final Map<String, Object> values;

  private Settings(Map<String, Parameter> declared, Map<String, Object> values) {
    this.declared = declared;
    this.values = values;
  }

  /** Settings by hand, as in a test: {@code builder(descriptor).set(BORE, 0.07).build()}. */
  public static Builder builder(Descriptor descriptor) {
    return builder(descriptor.parameters());
  }

  public static Builder builder(List<Parameter> parameters) {
    return new Builder(parameters);
  }

  /** Whether it was given or has a default. */
  public boolean has(String name) {
    return values.containsKey(declaration(declared, name).name());
  }

  public boolean has(Parameter parameter) {
    return has(parameter.name());
  }

  public double quantity(String name) {
    return value(name, Number.class).doubleValue();
  }

  public double quantity(Parameter parameter) {
    return quantity(parameter.name());
  }

  public OptionalDouble optionalQuantity(String name) {
    return has(name) ? OptionalDouble.of(quantity(name)) : OptionalDouble.empty();
  }

  public OptionalDouble optionalQuantity(Parameter parameter) {
    return optionalQuantity(parameter.name());
  }

  public double[] quantities(String name) {
    return value(name, double[].class).clone();
  }

  public double[] quantities(Parameter parameter) {
    return quantities(parameter.name());
  }

  public int count(String name) {
    return value(name, Number.class).intValue();
  }

  public int count(Parameter parameter) {
    return count(parameter.name());
  }

  public boolean flag(String name) {
    return value(name, Boolean.class);
  }

  public boolean flag(Parameter parameter) {
    return flag(parameter.name());
  }

  public String choice(String name) {
    return value(name, String.class);
  }

  public String choice(Parameter parameter) {
    return choice(parameter.name());
  }

  public String text(String name) {
    return value(name, String.class);
  }

  public String text(Parameter parameter) {
    return text(parameter.name());
  }

  public InputFile file(String name) {
    return value(name, InputFile.class);
  }

  public InputFile file(Parameter parameter) {
    return file(parameter.name());
  }

  public List<Settings> rows(String name) {
    List<?> rows = value(name, List.class);
    return rows.stream().map(Settings.class::cast).toList();
  }

  public List<Settings> rows(Parameter parameter) {
    return rows(parameter.name());
  }

  /** The part that the section's type created. */
  public <T> T part(String name, Class<T> type) {
    return value(name, type);
  }

  public <T> T part(Parameter parameter, Class<T> type) {
    return part(parameter.name(), type);
  }

  private <T> T value(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          has(name) ? name + " is not a " + type.getSimpleName() : name + " was not given");
    }
    return type.cast(requireNonNull(value));
  }

  private static Parameter declaration(Map<String, Parameter> declared, String name) {
    Parameter parameter = declared.get(name);
    if (parameter == null) {
      throw new IllegalArgumentException("the parameter \"" + name + "\" is read but not declared");
    }
    return parameter;
  }

  /** Collects values. One that breaks its declaration throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Map<String, Parameter> declared = new LinkedHashMap<>();
    private final Map<String, Object> values = new HashMap<>();

    private Builder(List<Parameter> parameters) {
      for (Parameter parameter : parameters) {
        declared.put(parameter.name(), parameter);
        if (parameter.shape() != Shape.PART && parameter.defaultValue().isPresent()) {
          values.put(parameter.name(), parameter.defaultValue().get());
        }
      }
    }

    /**
     * @param value by shape: a number in SI, {@code double[]}, {@code Boolean}, {@code String},
     *     {@link InputFile}, {@code List<Settings>} or the part itself
     */
    public Builder set(String name, Object value) {
      Parameter parameter = declaration(declared, name);
      Range range = parameter.range();
      boolean fits =
          switch (parameter.shape()) {
            case QUANTITY, COUNT ->
                value instanceof Number number && range.contains(number.doubleValue());
            case QUANTITIES ->
                value instanceof double[] numbers
                    && Arrays.stream(numbers).allMatch(range::contains);
            case FLAG -> value instanceof Boolean;
            case CHOICE -> value instanceof String word && parameter.choices().contains(word);
            case TEXT -> value instanceof String;
            case FILE -> value instanceof InputFile;
            case ROWS -> value instanceof List;
            case PART -> true;
          };
      if (!fits) {
        throw new IllegalArgumentException(name + " cannot be " + value);
      }
      values.put(name, value instanceof double[] numbers ? numbers.clone() : value);
      return this;
    }

    /** As {@link #set(String, Object)}. */
    public Builder set(Parameter parameter, Object value) {
      return set(parameter.name(), value);
    }

    public Settings build() {
      for (Parameter parameter : declared.values()) {
        if (parameter.isRequired() && !values.containsKey(parameter.name())) {
          throw new IllegalArgumentException(parameter.name() + " is required");
        }
      }
      return new Settings(declared, new HashMap<>(values));
    }
  }
}
