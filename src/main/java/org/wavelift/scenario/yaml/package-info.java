/** A scenario as text: parsed with its lines, overridden, and written again. */
@NullMarked
package org.wavelift.scenario.yaml;

import org.jspecify.annotations.NullMarked;
