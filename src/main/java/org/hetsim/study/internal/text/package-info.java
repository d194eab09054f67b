/** The forms in which results are written: CSV, JSON and digits for people. */
@NullMarked
package org.hetsim.study.internal.text;

import org.jspecify.annotations.NullMarked;
