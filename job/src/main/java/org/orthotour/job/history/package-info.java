/** Trends across finished runs. */
@NullMarked
package org.orthotour.job.history;

import org.jspecify.annotations.NullMarked;
