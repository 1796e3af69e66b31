/** The paper's program over hubs, for few regions of many vertices. */
@NullMarked
package org.orthotour.manhattan.solver.hubs;

import org.jspecify.annotations.NullMarked;
