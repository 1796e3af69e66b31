/** What all solvers share: their interface, their budget and their clock. */
@NullMarked
package org.orthotour.solver;

import org.jspecify.annotations.NullMarked;
