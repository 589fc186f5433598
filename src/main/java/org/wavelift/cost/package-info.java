/** Prices, and what they make of a run. */
@NullMarked
package org.wavelift.cost;

import org.jspecify.annotations.NullMarked;
