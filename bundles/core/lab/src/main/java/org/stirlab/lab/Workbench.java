package org.stirlab.lab;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service of the feature "workbench": the local web page and its JSON API. */
@ProviderType
public interface Workbench {
  String FEATURE = "workbench";

  /** The only address that it listens on. */
  String HOST = "127.0.0.1";

  /** The system property from which the web server takes its port, when the feature starts. */
  String PORT_PROPERTY = "org.osgi.service.http.port";

  /**
   * Starts answering, with the files of this folder and of no other.
   *
   * @param token if there is one, the API answers only the requests that carry it
   * @return the page's address
   * @throws IllegalStateException if the web server is not listening
   */
  URI serve(Path folder, Optional<String> token);
}
