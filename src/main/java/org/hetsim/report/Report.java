package org.hetsim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hetsim.study.internal.Paper;
import org.hetsim.study.internal.ResultFolder;
import org.hetsim.study.internal.StoredStudy;

/** Draws {@code report.html}: one file that works offline. */
public final class Report {
  private Report() {}

  /**
   * Draws the report of a finished study, or of the paper's studies, into their folder. It reads
   * only that folder, so it needs none of the scenario's input files or plugins.
   *
   * @throws org.hetsim.input.BadInputException if the folder holds no finished study, or a file in
   *     it is damaged
   * @throws UncheckedIOException if the report cannot be written
   */
  public static void write(Path folder) {
    Page page =
        Paper.isFolder(folder) ? PaperPage.of(folder) : StudyPage.of(StoredStudy.open(folder));
    try {
      save(page, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The report appears whole or not at all. */
  private static void save(Page page, Path folder) throws IOException {
    Path draft = folder.resolve("." + ResultFolder.REPORT + "." + System.nanoTime() + ".part");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        page.writeTo(out);
      }
      Files.move(draft, folder.resolve(ResultFolder.REPORT), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
