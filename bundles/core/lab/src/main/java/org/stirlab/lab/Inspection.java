package org.stirlab.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.Binder;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.EngineFile;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Problem;

/**
 * What checking a document found.
 *
 * @param subject null if there are problems
 * @param fields every key that the document may hold, known even when it has problems
 * @param providers those whose parts the document uses
 * @param libraries the versions of the bundles behind every result, by name
 */
public record Inspection(
    Document document,
    Catalog catalog,
    List<Field> fields,
    List<Problem> problems,
    List<String> warnings,
    List<Installed> providers,
    Map<String, String> libraries,
    @Nullable Subject subject) {

  /** Checks an engine or a plant; the weather service is asked for only by a plant. */
  public static Inspection of(
      Document document,
      Catalog catalog,
      Supplier<WeatherService> weather,
      Map<String, String> libraries) {
    Binder binder = new Binder(catalog, document);
    Optional<? extends Subject> subject =
        PlantFile.isPlant(document)
            ? PlantFile.bind(document, binder, weather.get())
            : EngineFile.bind(document, binder).map(file -> new EngineSubject(file, file.point()));
    return new Inspection(
        document,
        catalog,
        binder.fields(),
        binder.problems(),
        binder.warnings(),
        binder.providers(),
        libraries,
        subject.orElse(null));
  }

  /**
   * What checking another document would find, if that is this engine at another operating point
   * and neither has a fault or a warning. An engine that names other files is not taken over, as
   * they may have changed.
   */
  public Optional<Inspection> moved(Document other, Catalog installed) {
    if (!(subject instanceof EngineSubject engine)
        || !problems.isEmpty()
        || !warnings.isEmpty()
        || document.workspace().inputs().size() > 1
        || !catalog.buildsEnginesAs(installed)) {
      return Optional.empty();
    }
    Binder binder = new Binder(installed, other);
    return engine
        .file()
        .moved(other, binder)
        .filter(file -> binder.problems().isEmpty() && binder.warnings().isEmpty())
        .map(
            file ->
                new Inspection(
                    other,
                    installed,
                    // The operating keys come first.
                    Stream.concat(
                            binder.fields().stream(), fields.stream().skip(binder.fields().size()))
                        .toList(),
                    problems,
                    warnings,
                    providers,
                    libraries,
                    new EngineSubject(file, file.point())));
  }

  public Job requireJob() throws InputException {
    if (subject == null || !problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new Job(this, subject);
  }
}
