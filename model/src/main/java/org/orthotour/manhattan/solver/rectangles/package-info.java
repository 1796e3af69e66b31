/** The linear-time solver for one box a region. */
@NullMarked
package org.orthotour.manhattan.solver.rectangles;

import org.jspecify.annotations.NullMarked;
