package org.stirlab.lab.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.WorkbookReader;
import org.stirlab.lab.Inspection;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Plugins;

/** The lab on the framework's service registry: whatever is registered there can be used. */
@Component
public final class FrameworkLab implements Lab {
  private static final String PLANT_FEATURE = "plant";

  private final BundleContext context;
  private final Set<String> startedFeatures = new HashSet<>();
  private final Path home;
  private final Map<String, String> libraries = new TreeMap<>();

  /** Replaced whenever a service comes or goes, so that a search under way cannot spoil it. */
  private volatile Map<Kind, List<Installed>> builtIn = new ConcurrentHashMap<>();

  @Activate
  public FrameworkLab(BundleContext context) {
    this.context = context;
    context.addServiceListener(event -> builtIn = new ConcurrentHashMap<>());
    home = Path.of(Objects.requireNonNullElse(context.getProperty("stirlab.home"), ""));
    for (Bundle bundle : context.getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      if (name.startsWith("org.stirlab.")
          && !bundle
              .adapt(BundleRevision.class)
              .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
              .isEmpty()) {
        libraries.put(name, version(bundle));
      }
    }
  }

  @Override
  public Optional<Plugins> plugins() {
    return Optional.ofNullable(context.getServiceReference(Plugins.class)).map(context::getService);
  }

  @Override
  public Catalog catalog() {
    // A plugin's services count only once its loader has vetted them.
    List<Installed> plugged =
        plugins().stream()
            .flatMap(plugins -> plugins.entries().stream())
            .flatMap(entry -> entry.providers().stream())
            .toList();
    return new Catalog(
        kind ->
            Stream.concat(
                    builtIn(kind).stream(),
                    plugged.stream().filter(provider -> provider.kind() == kind))
                .toList(),
        workbook -> feature(WorkbookReader.FEATURE, WorkbookReader.class).sheets(workbook));
  }

  private List<Installed> builtIn(Kind kind) {
    if (!kind.isOfEngine()) {
      startFeature(PLANT_FEATURE);
    }
    Map<Kind, List<Installed>> known = builtIn;
    List<Installed> found = known.get(kind);
    if (found == null) {
      found = registered(kind);
      known.put(kind, found);
    }
    return found;
  }

  private List<Installed> registered(Kind kind) {
    List<Installed> found = new ArrayList<>();
    for (ServiceReference<? extends Provider> reference : references(kind.service())) {
      // Either is null if the bundle has just stopped.
      Bundle bundle = reference.getBundle();
      Provider provider =
          bundle == null || bundle.getLocation().startsWith(Plugins.LOCATION)
              ? null
              : context.getService(reference);
      if (bundle != null && provider != null) {
        found.add(
            new Installed(
                kind,
                provider,
                provider.descriptor(),
                version(bundle),
                bundle.getSymbolicName(),
                Installed.BUILT_IN));
      }
    }
    return found;
  }

  private <T> Collection<ServiceReference<T>> references(Class<T> service) {
    try {
      return context.getServiceReferences(service, null);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String version(Bundle bundle) {
    Version version = bundle.getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  @Override
  public Path examples() {
    return home.resolve("examples");
  }

  @Override
  public WeatherService weather() {
    return feature(PLANT_FEATURE, WeatherService.class);
  }

  @Override
  public Inspection inspect(Document document, Catalog catalog) {
    return Inspection.of(document, catalog, this::weather, libraries);
  }

  @Override
  public synchronized <T> T feature(String name, Class<T> service) {
    if (context.getServiceReference(service) == null) {
      startFeature(name);
    }
    ServiceReference<T> reference = context.getServiceReference(service);
    if (reference == null) {
      throw new IllegalStateException(
          "the " + name + " feature did not start; install Stirlab afresh");
    }
    return context.getService(reference);
  }

  @Override
  public synchronized void startFeature(String name) {
    if (!startedFeatures.add(name)) {
      return;
    }
    Path folder = home.resolve("features").resolve(name);
    try (Stream<Path> jars = Files.list(folder)) {
      List<Bundle> bundles = new ArrayList<>();
      for (Path jar : jars.filter(FrameworkLab::isBundle).sorted().toList()) {
        bundles.add(context.installBundle("reference:" + jar.toUri()));
      }
      for (Bundle bundle : bundles) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    } catch (IOException | BundleException e) {
      throw new IllegalStateException("cannot start " + folder + ": " + e.getMessage(), e);
    }
  }

  /** File managers leave files of their own, such as .DS_Store, ._x.jar and Thumbs.db. */
  private static boolean isBundle(Path file) {
    return String.valueOf(file.getFileName()).matches("[^.].*\\.jar");
  }
}
