package org.hetsim.study.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hetsim.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** Keeps other runs out of a result folder, as far as its file system can. */
final class FolderLock implements Closeable {
  /** Closing any channel on a file frees the process's lock on it, so this process keeps count. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path realPath;
  private @Nullable FileChannel channel;
  private @Nullable String warning;

  /** The file system's part, as {@link FileChannel#tryLock()}. */
  interface Locker {
    @Nullable FileLock tryLock(FileChannel channel) throws IOException;
  }

  /** Locks a folder that has its {@code store}, or refuses if another run has. */
  FolderLock(Path folder, Locker locker) throws IOException {
    realPath = folder.toRealPath();
    if (!HELD.add(realPath)) {
      throw taken(folder);
    }
    try {
      channel =
          FileChannel.open(
              folder.resolve(ResultFolder.LOCK),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      lock(folder, channel, locker);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void lock(Path folder, FileChannel file, Locker locker) throws ClosedChannelException {
    try {
      if (locker.tryLock(file) == null) {
        throw taken(folder);
      }
    } catch (ClosedChannelException interrupted) {
      throw interrupted;
    } catch (IOException | UnsupportedOperationException e) {
      // Lustre with noflock says ENOSYS, and NFS without lockd ENOLCK. Java gives only the text.
      warning =
          "The file system of "
              + folder
              + " has no locks ("
              + e.getMessage()
              + "), so hetsim cannot keep other runs out of it. Give each run its own folder.";
    }
  }

  private static BadInputException taken(Path folder) {
    return Occupancy.refusal(
        folder,
        "another run is writing to this folder",
        "Wait for it, or choose another folder with --out.");
  }

  Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(realPath);
    }
  }
}
