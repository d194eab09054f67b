package org.hetsim.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.hetsim.study.internal.paper.Paper;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.WholeFile;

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
      WholeFile.write(folder.resolve(ResultFolder.REPORT), page::writeTo);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
