package org.stirlab.files;

import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Provider;

/**
 * A provider, with the bundle that it came from.
 *
 * @param version the bundle's version, as major.minor.patch
 * @param origin "built in", or the plugin's file
 */
public record Installed(
    Kind kind,
    Provider provider,
    Descriptor descriptor,
    String version,
    String bundle,
    String origin) {
  public static final String BUILT_IN = "built in";

  public String id() {
    return descriptor.id();
  }

  /** The id and version as a command takes them: {@code mine@1.1.0}. */
  public String reference() {
    return id() + "@" + version;
  }

  public boolean isBuiltIn() {
    return origin.equals(BUILT_IN);
  }
}
