/** Heaving floats as a converter: an array of them, dealt into the solvers' lanes. */
@NullMarked
package org.wavelift.converter.heave;

import org.jspecify.annotations.NullMarked;
