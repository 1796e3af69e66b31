/** Pictures of instances and their tours, as SVG. */
@NullMarked
package org.orthotour.job.draw;

import org.jspecify.annotations.NullMarked;
