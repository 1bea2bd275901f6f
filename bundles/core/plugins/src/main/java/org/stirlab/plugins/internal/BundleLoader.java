package org.stirlab.plugins.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.slf4j.LoggerFactory;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.lab.Failures;
import org.stirlab.lab.PluginException;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.Watchdog;

/** Installs a plugin's bundle, and vets its providers before anything else can see them. */
final class BundleLoader {
  /** Names the class of a wrapped Java file, which has no component description. */
  static final String PROVIDER_HEADER = "Stirlab-Provider";

  private final BundleContext context;
  private final AtomicLong installations = new AtomicLong();

  BundleLoader(BundleContext context) {
    this.context = context;
  }

  Loaded load(Path file, byte[] jar) throws Refusal {
    Bundle bundle = install(file, jar);
    try {
      List<Installed> providers = Watchdog.call(progress -> start(bundle, file), Progress.NONE);
      return new Loaded(
          providers,
          List.of(file),
          () -> bundle.getState() == Bundle.ACTIVE,
          () -> uninstall(bundle));
    } catch (TimeoutException e) {
      // Its thread may hold the bundle's lock for ever, so the bundle is left where it is.
      throw new Refusal("while starting, it " + e.getMessage());
    } catch (PluginException e) {
      uninstall(bundle);
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private Bundle install(Path file, byte[] jar) throws Refusal {
    if (jar.length < 2 || jar[0] != 'P' || jar[1] != 'K') {
      throw new Refusal("it is not a jar; build or copy it again");
    }
    ExitCalls.refuseAny(jar);
    try {
      Bundle bundle =
          context.installBundle(
              Plugins.LOCATION + installations.incrementAndGet() + ":" + file,
              new ByteArrayInputStream(jar));
      if (bundle.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME) == null) {
        uninstall(bundle);
        throw new Refusal(
            "it is a plain jar, not a bundle; start from \"stirlab new-plugin NAME --as maven\", and embed libraries in the plugin");
      }
      return bundle;
    } catch (BundleException e) {
      throw new Refusal(
          "it is not a jar that can be opened, or its manifest is faulty: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
  }

  private List<Installed> start(Bundle bundle, Path file) {
    try {
      bundle.start();
      Version version = bundle.getVersion();
      String numbers = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
      List<Installed> found = new ArrayList<>();
      for (Object service : services(bundle)) {
        for (Kind kind : Kind.values()) {
          if (kind.service().isInstance(service)) {
            Provider provider = (Provider) service;
            Descriptor descriptor =
                requireNonNull(provider.descriptor(), "its descriptor() returned null");
            found.add(
                new Installed(
                    kind,
                    provider instanceof HeatSourceType source
                        ? new WatchedSource(source)
                        : provider,
                    descriptor,
                    numbers,
                    bundle.getSymbolicName(),
                    file.toString()));
          }
        }
      }
      if (found.isEmpty()) {
        throw new PluginException(
            "it gives no model or part; implement an interface such as EngineModel, and in a Maven project mark the class with @Component");
      }
      return found;
    } catch (BundleException e) {
      throw new PluginException(
          Unresolved.explain(bundle, context).orElse("it could not start: " + e.getMessage()));
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new PluginException(
          "it failed while starting: "
              + Failures.describe(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (ReflectiveOperationException e) {
      throw new PluginException(
          "its class must be public, with a public constructor that takes nothing");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(Failures.describe(e));
    }
  }

  private List<Object> services(Bundle bundle) throws ReflectiveOperationException {
    String wrapped = bundle.getHeaders().get(PROVIDER_HEADER);
    if (wrapped != null) {
      return List.of(bundle.loadClass(wrapped).getConstructor().newInstance());
    }
    List<Object> services = new ArrayList<>();
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      Object service = context.getService(reference);
      if (service == null) {
        throw new PluginException(
            "its component "
                + reference.getProperty("component.name")
                + " failed while it was being created");
      }
      services.add(service);
    }
    return services;
  }

  private static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      LoggerFactory.getLogger(BundleLoader.class).debug("{} was not uninstalled", bundle, e);
    }
  }

  /** Parts are made while a file is checked, before any run's watchdog is there to help. */
  private record WatchedSource(HeatSourceType source) implements HeatSourceType {
    @Override
    public Descriptor descriptor() {
      return source.descriptor();
    }

    @Override
    public HeatSource create(Settings settings) throws SettingException {
      try {
        Object outcome = Watchdog.call(progress -> attempt(settings), Progress.NONE);
        if (outcome instanceof SettingException objection) {
          throw objection;
        }
        return (HeatSource) outcome;
      } catch (TimeoutException e) {
        throw new PluginException(String.valueOf(e.getMessage()));
      }
    }

    private Object attempt(Settings settings) {
      try {
        return source.create(settings);
      } catch (SettingException e) {
        return e;
      }
    }
  }
}
