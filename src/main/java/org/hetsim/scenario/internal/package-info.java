/** Binds a document to networks, and checks it. Not for use outside hetsim. */
@NullMarked
package org.hetsim.scenario.internal;

import org.jspecify.annotations.NullMarked;
