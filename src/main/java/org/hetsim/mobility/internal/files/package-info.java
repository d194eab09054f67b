/** Readers of movement traces and site lists. Not for use outside hetsim. */
@NullMarked
package org.hetsim.mobility.internal.files;

import org.jspecify.annotations.NullMarked;
