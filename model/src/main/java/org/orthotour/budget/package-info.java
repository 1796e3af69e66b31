/** The time, work and memory that a solver may take, and the timing of its phases. */
@NullMarked
package org.orthotour.budget;

import org.jspecify.annotations.NullMarked;
