/** Any maker's device, by its table of output against the sea's height and period. */
@NullMarked
package org.wavelift.converter.matrix;

import org.jspecify.annotations.NullMarked;
