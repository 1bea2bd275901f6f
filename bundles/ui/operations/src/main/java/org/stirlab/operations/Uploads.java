package org.stirlab.operations;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.stirlab.files.InputException;

/** Uploaded files, which stay in memory and are only ever read as data. Thread-safe. */
public final class Uploads {
  private static final long MOST_BYTES = 64 << 20;
  private static final int MOST_FILES = 100;

  /** The least recently used first. */
  private final Map<String, byte[]> contents = new LinkedHashMap<>(16, 0.75f, true);

  private long size;

  /**
   * Keeps the content, at the cost of the oldest if need be, and returns its id. The id depends on
   * the content alone, so that a client can restore what a restart has lost.
   */
  public synchronized String keep(byte[] content) {
    String id = UUID.nameUUIDFromBytes(content).toString();
    if (contents.put(id, content) == null) {
      size += content.length;
    }
    Iterator<byte[]> oldest = contents.values().iterator();
    while (size > MOST_BYTES || contents.size() > MOST_FILES) {
      size -= oldest.next().length;
      oldest.remove();
    }
    return id;
  }

  public synchronized byte[] get(String name, String id) throws InputException {
    byte[] content = contents.get(id);
    if (content == null) {
      throw new InputException(name, "is no longer held by the workbench; upload it again");
    }
    return content;
  }
}
