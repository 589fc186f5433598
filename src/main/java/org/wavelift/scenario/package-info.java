/** From a YAML file to a model. */
@NullMarked
package org.wavelift.scenario;

import org.jspecify.annotations.NullMarked;
