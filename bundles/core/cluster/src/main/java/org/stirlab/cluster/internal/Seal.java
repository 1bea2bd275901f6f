package org.stirlab.cluster.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Shows that a message comes, unaltered, from someone who knows the cluster's secret, by putting
 * its HMAC-SHA256 in front of it. It hides nothing. With no secret, the code is empty.
 */
final class Seal {
  private static final String ALGORITHM = "HmacSHA256";
  private static final String CLUSTER = "stirlab";

  private final Optional<SecretKeySpec> key;

  Seal(Optional<String> secret) {
    key = secret.map(text -> new SecretKeySpec(text.getBytes(UTF_8), ALGORITHM));
  }

  /** Hazelcast admits only those who give this name, which keeps strangers from even joining. */
  String clusterName() {
    return CLUSTER + code("cluster", "");
  }

  /**
   * @param purpose what the message is, and of which job, so that it cannot be passed off as
   *     another
   */
  String close(String purpose, String message) {
    return code(purpose, message) + ":" + message;
  }

  String open(String purpose, String sealed) throws BadMessageException {
    String[] parts = sealed.split(":", 2);
    if (parts.length < 2
        || !MessageDigest.isEqual(
            code(purpose, parts[1]).getBytes(UTF_8), parts[0].getBytes(UTF_8))) {
      throw new BadMessageException(
          "was not sent with this cluster's secret; give every machine the same one");
    }
    return parts[1];
  }

  private String code(String purpose, String message) {
    if (key.isEmpty()) {
      return "";
    }
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key.get());
      // The length fixes where the purpose ends and the message begins.
      return HexFormat.of()
          .formatHex(mac.doFinal((purpose.length() + ":" + purpose + message).getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
