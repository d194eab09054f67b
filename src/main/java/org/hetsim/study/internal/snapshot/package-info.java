/** What the report shows of the first replication. */
@NullMarked
package org.hetsim.study.internal.snapshot;

import org.jspecify.annotations.NullMarked;
