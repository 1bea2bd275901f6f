package org.stirlab.files;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.InputFile;

/** The content of an input, and where it came from. Immutable. */
public final class Source implements InputFile {
  private final String name;
  private final String address;
  private final @Nullable Path path;
  private final byte[] bytes;
  private final @Nullable String text;

  Source(String name, String address, @Nullable Path path, byte[] bytes) {
    this.name = name;
    this.address = address;
    this.path = path;
    this.bytes = bytes;
    this.text = TextDecoder.decode(bytes).orElse(null);
  }

  /** Text that is no file, such as an option's value. Paths in it start at the working folder. */
  public static Source of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Content in any usual encoding. */
  public static Source of(String name, byte[] content) {
    return new Source(name, "", null, content);
  }

  /** This file with edited text; the paths in it still start where the file is. */
  public Source edited(String newText) {
    return new Source(name, address, path, newText.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String name() {
    return name;
  }

  /** The chain of names by which it was reached, which means the same on every machine. */
  String address() {
    return address;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  /** The same whenever the bytes are. */
  public String stamp() {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }

  int size() {
    return bytes.length;
  }

  byte[] bytes() {
    return bytes;
  }

  public boolean isText() {
    return text != null;
  }

  /** Empty for a binary file: see {@link #requireText}. */
  @Override
  public String text() {
    return text == null ? "" : text;
  }

  /** Refuses an empty or binary file. */
  public Source requireText(String expected) throws InputException {
    if (text == null) {
      throw new InputException(name, "is a binary file; expected " + expected);
    }
    if (text.isBlank()) {
      throw new InputException(name, "is empty; expected " + expected);
    }
    return this;
  }
}
