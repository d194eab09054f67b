package org.hetsim.cli;

import java.io.IOException;

/**
 * A command whose flags picocli has filled in. It fails by throwing, which {@link Main} explains.
 */
interface Subcommand {
  void run(Terminal terminal) throws IOException;
}
