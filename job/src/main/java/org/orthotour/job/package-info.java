/** The batch job: what all of its packages share. */
@NullMarked
package org.orthotour.job;

import org.jspecify.annotations.NullMarked;
