package org.stirlab.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.LoggerFactory;

/**
 * A temporary folder for one process: frameworks cannot share a cache. The process holds a lock in
 * it, so a folder whose lock is free belongs to one that was killed, and the next start removes it.
 */
final class ScratchFolder {
  private static final String PREFIX = "stirlab-run-";
  private static final String LOCK = "lock";

  /** Longer than any process takes between making its folder and locking it. */
  private static final long UNLOCKED_MILLISECONDS = 60_000;

  private ScratchFolder() {}

  static Path create() throws IOException {
    File temporary = new File(System.getProperty("java.io.tmpdir"));
    removeOrphans(temporary);
    File folder;
    try {
      folder = Files.createTempDirectory(temporary.toPath(), PREFIX).toFile();
    } catch (IOException e) {
      throw new IOException(
          "cannot write in "
              + temporary
              + "; free some space there, or point TMPDIR at another folder",
          e);
    }
    // The lock takes its name only once it is held, so no other start can find it free.
    Path pending = folder.toPath().resolve(LOCK + ".new");
    FileChannel lock =
        FileChannel.open(pending, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    lock.lock();
    Files.move(pending, pending.resolveSibling(LOCK));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> release(lock, folder)));
    return folder.toPath();
  }

  private static void release(FileChannel lock, File folder) {
    try (lock) {
      remove(folder);
    } catch (IOException e) {
      LoggerFactory.getLogger(ScratchFolder.class)
          .debug("{} is left for the next start", folder, e);
    }
  }

  private static void removeOrphans(File temporary) {
    String[] names = temporary.list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(PREFIX) && isOrphan(new File(temporary, name))) {
        remove(new File(temporary, name));
      }
    }
  }

  private static boolean isOrphan(File folder) {
    try (FileChannel lock =
        FileChannel.open(folder.toPath().resolve(LOCK), StandardOpenOption.WRITE)) {
      return lock.tryLock() != null;
    } catch (NoSuchFileException e) {
      return System.currentTimeMillis() - folder.lastModified() > UNLOCKED_MILLISECONDS;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private static void remove(File file) {
    File[] children =
        Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.listFiles() : null;
    for (File child : children == null ? new File[0] : children) {
      remove(child);
    }
    file.delete();
  }
}
