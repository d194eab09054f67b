/** Running a scenario's replications, and reading the results. */
@NullMarked
package org.hetsim.study;

import org.jspecify.annotations.NullMarked;
