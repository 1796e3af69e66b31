/** The exact solvers of Manhattan tours in the open plane, in integers: one package each. */
@NullMarked
package org.orthotour.manhattan.solver;

import org.jspecify.annotations.NullMarked;
