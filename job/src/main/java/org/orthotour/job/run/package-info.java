/** The Spark jobs: solving in chunks, and generating. */
@NullMarked
package org.orthotour.job.run;

import org.jspecify.annotations.NullMarked;
