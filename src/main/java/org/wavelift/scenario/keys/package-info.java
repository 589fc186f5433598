/** How keys are declared and read. The schema and the manual's reference follow from the declarations. */
@NullMarked
package org.wavelift.scenario.keys;

import org.jspecify.annotations.NullMarked;
