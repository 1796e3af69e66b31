/** Instances and tours in exact integer coordinates, and how input becomes them. */
@NullMarked
package org.orthotour.geometry;

import org.jspecify.annotations.NullMarked;
