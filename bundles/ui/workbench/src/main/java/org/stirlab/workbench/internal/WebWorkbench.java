package org.stirlab.workbench.internal;

import jakarta.servlet.Servlet;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Workbench;

/** Puts the workbench's servlet on the HTTP whiteboard. */
@Component
public final class WebWorkbench implements Workbench {
  private static final String SERVER = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  private final Lab lab;
  private final BundleContext context;

  @Activate
  public WebWorkbench(@Reference Lab lab, BundleContext context) {
    this.lab = lab;
    this.context = context;
  }

  @Override
  public URI serve(Path folder, Optional<String> token) {
    int port = Integer.parseInt(context.getProperty(PORT_PROPERTY));
    if (context.getServiceReference(SERVER) == null) {
      throw new IllegalStateException("the web server could not listen on port " + port);
    }
    context.registerService(
        Servlet.class,
        new WorkbenchServlet(lab, folder.toAbsolutePath(), new Guard(port, token)),
        FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
    return URI.create("http://" + HOST + ":" + port + "/");
  }
}
