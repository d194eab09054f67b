/** Text and tables, read as people save them. Not for use outside hetsim. */
@NullMarked
package org.hetsim.input.internal;

import org.jspecify.annotations.NullMarked;
