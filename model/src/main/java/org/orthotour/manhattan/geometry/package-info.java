/** Regions in integer coordinates, cut into boxes. */
@NullMarked
package org.orthotour.manhattan.geometry;

import org.jspecify.annotations.NullMarked;
