/** A wave plant against solar, a battery and diesel, each sized for least cost. */
@NullMarked
package org.wavelift.study.compare;

import org.jspecify.annotations.NullMarked;
