/** A float's forces, with the fixed-step solver and the adaptive reference solver that integrate them. */
@NullMarked
package org.wavelift.converter.heave.solver;

import org.jspecify.annotations.NullMarked;
