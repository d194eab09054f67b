/** The result folder: a study's outline and its stored units of work. */
@NullMarked
package org.hetsim.study.internal.store;

import org.jspecify.annotations.NullMarked;
