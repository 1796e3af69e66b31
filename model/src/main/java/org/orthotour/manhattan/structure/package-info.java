/** Data structures that the paper's solvers share. None knows of a solver. */
@NullMarked
package org.orthotour.manhattan.structure;

import org.jspecify.annotations.NullMarked;
