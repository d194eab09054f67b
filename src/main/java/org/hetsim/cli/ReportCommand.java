package org.hetsim.cli;

import java.nio.file.Path;
import org.hetsim.report.Report;
import org.hetsim.study.internal.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Draw the report again from stored results.")
final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder that run, merge or paper wrote.")
  private Path folder;

  @Override
  public void run(Terminal terminal) {
    Report.write(folder);
    terminal.print(folder.resolve(ResultFolder.REPORT).toString());
  }
}
