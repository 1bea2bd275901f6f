package org.stirlab.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts Apache Felix with the bundles of an installation. */
public final class Launcher {
  private static final String LOGGING_PACKAGES =
      "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20";

  private Launcher() {}

  /** Starts every jar in the installation's {@code bundles} folder. */
  public static Framework start(Path home) throws IOException, BundleException {
    File[] jars = home.resolve("bundles").toFile().listFiles();
    if (jars == null) {
      throw new IOException("there is no folder " + home.resolve("bundles"));
    }
    Arrays.sort(jars);
    Map<String, String> configuration = new HashMap<>();
    configuration.put("stirlab.home", home.toString());
    configuration.put(
        Constants.FRAMEWORK_STORAGE, ScratchFolder.create().resolve("felix").toString());
    configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, LOGGING_PACKAGES);
    // A replaced plugin lingers beside its successor, so that runs in flight can end.
    configuration.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    // Whatever starts Felix HTTP, it must never listen on every interface, as it would by default.
    configuration.put("org.apache.felix.http.host", "127.0.0.1");
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    configuration.put("ds.loglevel", Boolean.getBoolean(Main.VERBOSE) ? "warn" : "error");
    Framework framework = new Felix(configuration);
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : jars) {
      // Beside each file that it copies, macOS may leave a hidden one with the same ending.
      if (jar.getName().endsWith(".jar") && !jar.getName().startsWith(".")) {
        bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toURI()));
      }
    }
    // One resolution of them all is quicker than one for each.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);

    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
    return framework;
  }
}
