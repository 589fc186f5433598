/** The loads that a storm puts on a float. */
@NullMarked
package org.wavelift.converter.heave.storm;

import org.jspecify.annotations.NullMarked;
