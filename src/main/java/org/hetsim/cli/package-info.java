/** The commands: each parses its flags, calls the library and prints. */
@NullMarked
package org.hetsim.cli;

import org.jspecify.annotations.NullMarked;
