/** One run held against another. */
@NullMarked
package org.orthotour.job.compare;

import org.jspecify.annotations.NullMarked;
