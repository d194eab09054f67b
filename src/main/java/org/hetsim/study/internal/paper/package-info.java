/** The studies behind the paper's figures. */
@NullMarked
package org.hetsim.study.internal.paper;

import org.jspecify.annotations.NullMarked;
