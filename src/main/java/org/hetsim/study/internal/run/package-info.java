/** Runs the units that a result folder lacks, or merges shards, and finishes the folder. */
@NullMarked
package org.hetsim.study.internal.run;

import org.jspecify.annotations.NullMarked;
