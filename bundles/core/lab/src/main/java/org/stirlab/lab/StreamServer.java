package org.stirlab.lab;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** The service of the feature "operations": the workbench's operations, for one client program. */
@ProviderType
public interface StreamServer {
  String FEATURE = "operations";

  /** Answers lines of JSON with lines of JSON, until the input ends. */
  void serve(InputStream input, OutputStream output) throws IOException;
}
