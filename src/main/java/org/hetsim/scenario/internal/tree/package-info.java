/** YAML documents as immutable trees that know their lines. Not for use outside hetsim. */
@NullMarked
package org.hetsim.scenario.internal.tree;

import org.jspecify.annotations.NullMarked;
