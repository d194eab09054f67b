/**
 * Runs a study's units on Apache Spark. It calls only what Spark 3.5 and 4 have in common under
 * Scala 2.12 and 2.13, so that one jar serves them all.
 */
@NullMarked
package org.hetsim.study.internal.spark;

import org.jspecify.annotations.NullMarked;
