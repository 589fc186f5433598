/** How floats in an array change the waves that reach one another. */
@NullMarked
package org.wavelift.converter.heave.array;

import org.jspecify.annotations.NullMarked;
