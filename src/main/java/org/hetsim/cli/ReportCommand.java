package org.hetsim.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hetsim.report.Report;
import org.hetsim.study.internal.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Draw the report again from stored results.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "A folder that run, merge or paper wrote.")
  private Path folder;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Report.write(folder);
    terminal.print(folder.resolve(ResultFolder.REPORT).toString());
    return 0;
  }
}
