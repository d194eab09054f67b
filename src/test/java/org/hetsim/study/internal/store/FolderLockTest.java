package org.hetsim.study.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hetsim.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path folder;

  @Test
  void aFileSystemWithoutLocksGivesAWarningAndThisProcessStillKeepsOut() throws IOException {
    Files.createDirectory(folder.resolve("store"));
    FolderLock.Locker lustre =
        channel -> {
          throw new IOException("Function not implemented");
        };
    try (FolderLock lock = new FolderLock(folder, lustre)) {
      assertTrue(lock.warning().orElseThrow().contains("no locks (Function not implemented)"));
      assertThrows(BadInputException.class, () -> new FolderLock(folder, lustre));
    }
  }

  @Test
  void aLockThatAnotherProcessHoldsRefusesUntilItIsFree() throws IOException {
    Files.createDirectory(folder.resolve("store"));
    assertThrows(BadInputException.class, () -> new FolderLock(folder, channel -> null));
    try (FolderLock lock = new FolderLock(folder, FileChannel::tryLock)) {
      assertEquals(Optional.empty(), lock.warning());
    }
  }
}
