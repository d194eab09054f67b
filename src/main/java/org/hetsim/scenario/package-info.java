/** Scenario files, read and checked. */
@NullMarked
package org.hetsim.scenario;

import org.jspecify.annotations.NullMarked;
