package org.stirlab.workbench.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.stirlab.lab.Workbench;
import org.stirlab.operations.Refusal;

/**
 * Keeps out other sites' pages, which can reach loopback through the user's browser, and anyone who
 * lacks the token.
 */
final class Guard {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Set<String> hosts;
  private final Optional<String> token;

  Guard(int port, Optional<String> token) {
    this.token = token;
    String suffix = port == 80 ? "" : ":" + port;
    hosts = Set.of(Workbench.HOST + suffix, "localhost" + suffix);
  }

  void admit(HttpServletRequest request, HttpServletResponse response) {
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    response.setHeader("Cache-Control", "no-store");
    // A foreign name that resolves to loopback would make its site's pages same-origin.
    String host = String.valueOf(request.getHeader("Host")).toLowerCase(Locale.ROOT);
    if (!hosts.contains(host)) {
      throw new Refusal(403, "the Host must be 127.0.0.1 or localhost, with the workbench's port");
    }
    String origin = request.getHeader("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new Refusal(403, "the Origin must be the workbench's own page, or absent");
    }
    // The page's own files are the same for everyone, and a browser must load them to send a token.
    if (token.isPresent()
        && request.getRequestURI().startsWith("/api/")
        && !carries(request, token.get())) {
      response.setHeader("WWW-Authenticate", "Bearer");
      throw new Refusal(
          401,
          "this workbench needs its token: add #token=TOKEN to the page's address, or send the header Authorization: Bearer TOKEN");
    }
  }

  private static boolean carries(HttpServletRequest request, String token) {
    String[] words = String.valueOf(request.getHeader("Authorization")).split(" +", 2);
    return words.length == 2
        && words[0].equalsIgnoreCase("Bearer")
        && MessageDigest.isEqual(
            words[1].getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a body. Browsers let no other site send either of the types that the API takes. */
  static byte[] body(HttpServletRequest request, String type, int limit) throws IOException {
    if (!String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith(type)) {
      throw new Refusal(415, "send the body with Content-Type: " + type);
    }
    long declared = request.getContentLengthLong();
    if (declared <= limit) {
      byte[] body = request.getInputStream().readNBytes(declared < 0 ? limit + 1 : (int) declared);
      if (body.length <= limit) {
        return body;
      }
    }
    throw new Refusal(413, "the request is larger than the limit of " + (limit >> 20) + " MB");
  }
}
