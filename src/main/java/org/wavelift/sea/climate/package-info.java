/** Which sea comes in each hour: records, synthetic years, and the site's limits on them. */
@NullMarked
package org.wavelift.sea.climate;

import org.jspecify.annotations.NullMarked;
