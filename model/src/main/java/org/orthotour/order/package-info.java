/** The search for the order of the visits, and the proof that none is shorter. */
@NullMarked
package org.orthotour.order;

import org.jspecify.annotations.NullMarked;
