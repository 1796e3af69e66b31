/** Geometry formats: WKB, WKT and JTS objects. */
@NullMarked
package org.orthotour.codec;

import org.jspecify.annotations.NullMarked;
